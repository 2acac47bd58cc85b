import { type Command, InvalidArgumentError, Option } from 'commander'
import type { SummaryFilter } from '../../coverage/portfolio/filter.js'
import { READINESS_GROUPS } from '../../coverage/readiness/task.js'
import { OVERALL_STATUSES } from '../../coverage/report.js'
import type { Context } from '../../service/context.js'
import { dayOf } from '../../values/day.js'
import { printable } from '../layout.js'
import { dataOption, policyOption, type SettingOptions, tenantOption, yearOption } from '../options.js'
import type { Terminal } from '../terminal.js'
import { withContext } from '../with-context.js'

interface Options extends SettingOptions, SummaryFilter {
  readonly year?: string
  readonly notAskedIn?: number
  readonly limit: number
  readonly csv?: boolean
}

export function portfolioCommand(program: Command, terminal: Terminal): void {
  program
    .command('portfolio')
    .description('show how every taxpayer stands, or export the list')
    .addOption(yearOption('such as 2024-25 (default: the latest that has ended)'))
    .addOption(
      new Option('--readiness <group...>', 'list only these, by whose turn it is').choices(READINESS_GROUPS),
    )
    .addOption(new Option('--status <status...>', 'list only these').choices(OVERALL_STATUSES))
    .option('--schedule <id>', 'list only those who need this schedule, such as SA105')
    .option('--gap <item>', 'list only those with a gap in this item, such as SA102/P60')
    .option('--missing', 'list only those with a missing paper: with --gap, that paper')
    .option(
      '--not-asked-in <days>',
      'list only those who owe something and were not asked lately',
      wholeNumber,
    )
    .option('--waiver-proposed', 'list only those with a proposed waiver for staff to decide')
    .option('--search <words>', 'list only those with these words in their id, name, UTR or NI number')
    .option('--limit <number>', 'how many to list, without --csv', wholeNumber, 50)
    .option('--csv', 'print the whole list as CSV')
    .addOption(dataOption())
    .addOption(policyOption())
    .addOption(tenantOption())
    .action((options: Options) =>
      withContext(options, terminal, (context) => show(context, options, terminal)),
    )
}

async function show(context: Context, options: Options, terminal: Terminal): Promise<void> {
  const { exportClients } = await import('../../service/portfolio/export-clients.js')
  const { sortClients, withLastAsked } = await import('../../service/portfolio/list-clients.js')
  const { readPortfolio } = await import('../../service/portfolio/read-portfolio.js')
  const { readCurrentPolicy } = await import('../../service/policy/read-policy.js')
  const { portfolioText } = await import('../portfolio-text.js')

  const taxYear = options.year ?? readCurrentPolicy(context).taxYear
  const survey = await readPortfolio(context, { taxYear })
  const filter = { ...options, notAskedInDays: options.notAskedIn }
  if (options.csv) {
    // Printing adds the last newline.
    terminal.print((await exportClients(context, survey, filter)).slice(0, -1))
  } else {
    const matches = (await sortClients(context, survey, filter)).map(({ summary }) => summary)
    const lines = await withLastAsked(context, taxYear, matches.slice(0, options.limit))
    terminal.print(portfolioText(survey, lines, matches.length, dayOf(context.now())))
  }
  for (const { taxpayerId, message } of survey.failures) {
    terminal.warn(printable(`${taxpayerId} is left out. ${message}`))
  }
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Expected a whole number.')
  return Number(text)
}
