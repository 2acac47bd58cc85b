import { type Command, Option } from 'commander'
import { WAYS, type Way } from '../../coverage/discrepancies/discrepancy.js'
import type { Context } from '../../service/context.js'
import { printable, wrap } from '../layout.js'
import {
  type CaseFileOptions,
  dataOption,
  keyFrom,
  policyOption,
  requiredYearOption,
  taxpayerOption,
  tenantOption,
} from '../options.js'
import type { Terminal } from '../terminal.js'
import { withContext } from '../with-context.js'

interface Options extends CaseFileOptions {
  readonly way?: Way
  readonly reason?: string
  readonly question?: string
  readonly sourceName?: string
  readonly by?: string
}

export function settleCommand(program: Command, terminal: Terminal): void {
  program
    .command('settle')
    .description("list a taxpayer's discrepancies, or settle one")
    .argument('[discrepancy-id]', 'the one to settle')
    .addOption(new Option('--way <way>', 'how to settle it').choices(WAYS))
    .option('--reason <text>', 'for accept: why, which the client never sees')
    .option('--question <text>', "for ask_client: your own words, in place of the policy's")
    .option('--source-name <name>', "for add_source: its name, in place of the paper's issuer")
    .option('--by <name>', 'who decided')
    .addOption(taxpayerOption())
    .addOption(requiredYearOption())
    .addOption(dataOption())
    .addOption(policyOption())
    .addOption(tenantOption())
    .action((id: string | undefined, options: Options, command: Command) => {
      if (id !== undefined && !options.way)
        command.error(`Say how to settle it, with --way: ${WAYS.join(', ')}.`)
      if (id === undefined && options.way)
        command.error('Name the discrepancy. Without --way, this lists them.')
      return withContext(options, terminal, (context) => settle(context, id, options, terminal))
    })
}

async function settle(
  context: Context,
  discrepancyId: string | undefined,
  options: Options,
  terminal: Terminal,
): Promise<void> {
  const { settleDiscrepancy } = await import('../../service/casework/discrepancies.js')
  const { checkCoverage } = await import('../../service/checks/check-coverage.js')
  const { discrepanciesJson } = await import('../../service/json/readiness-json.js')
  const { turnText } = await import('../report-text.js')

  const key = keyFrom(options)
  const { way, reason, question, sourceName, by } = options
  const report =
    discrepancyId && way
      ? (await settleDiscrepancy(context, { ...key, discrepancyId, way, reason, question, sourceName, by }))
          .report
      : await checkCoverage(context, key)
  const lines = discrepanciesJson(report).flatMap(({ id, state, text, ways }) => [
    printable(`${id} (${state})`),
    wrap(text, '  '),
    `  Ways: ${ways.join(', ')}`,
  ])
  terminal.print(
    [...(lines.length > 0 ? lines : ['There are no discrepancies.']), `${turnText(report.readiness)}.`].join(
      '\n',
    ),
  )
}
