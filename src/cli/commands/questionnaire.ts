import type { Command } from 'commander'
import type { Report } from '../../coverage/report.js'
import { GatewayError } from '../../errors.js'
import type { Context } from '../../service/context.js'
import type { ReplyRequest } from '../../service/questionnaire/answer.js'
import { quote } from '../../values/faults.js'
import {
  type CaseFileOptions,
  dataOption,
  keyFrom,
  policyOption,
  requiredYearOption,
  taxpayerOption,
  tenantOption,
} from '../options.js'
import { questionnaireText, typedAnswer } from '../questionnaire-text.js'
import type { Terminal } from '../terminal.js'
import { withContext } from '../with-context.js'

interface Options extends CaseFileOptions {
  readonly json?: boolean
  readonly fromClient?: boolean
  readonly start?: string
  readonly end?: string
  readonly by?: string
}

const answers = () => import('../../service/questionnaire/answer.js')
const confirming = () => import('../../service/questionnaire/confirm.js')
const describing = () => import('../../coverage/questionnaire/describe.js')

async function check(context: Context, request: ReplyRequest): Promise<{ report: Report }> {
  const { checkCoverage } = await import('../../service/checks/check-coverage.js')
  return { report: await checkCoverage(context, request) }
}

export function questionnaireCommand(program: Command, terminal: Terminal): void {
  const parent = program
    .command('questionnaire')
    .description("show and fill in a client's questions for a year")

  /** Declares a subcommand, which prints the questionnaire as it is afterwards. */
  function declare(
    usage: string,
    description: string,
    run: (
      context: Context,
      request: ReplyRequest,
      args: string[],
      options: Options,
    ) => Promise<{ report: Report }>,
  ): Command {
    const command = parent
      .command(usage)
      .description(description)
      .addOption(taxpayerOption())
      .addOption(requiredYearOption())
      .option('--json', 'print the questionnaire as JSON')
      .addOption(dataOption())
      .addOption(policyOption())
      .addOption(tenantOption())
    return command.action(() => {
      const options = command.opts<Options>()
      return withContext(options, terminal, async (context) => {
        const request = { ...keyFrom(options), fromClient: options.fromClient }
        const { report } = await run(context, request, command.args, options)
        const { questionnaireJson } = await import('../../service/json/questionnaire-json.js')
        const { describeQuestionnaire } = await describing()
        terminal.print(
          options.json
            ? JSON.stringify(questionnaireJson(report), null, 2)
            : questionnaireText(describeQuestionnaire(report)),
        )
      })
    })
  }
  const declareReply: typeof declare = (...args) =>
    declare(...args).option('--from-client', "these are the client's own words, to be checked as theirs are")

  declare('show', 'list the questions and the answers so far', check)
  declareReply(
    'answer <id=answer...>',
    'answer with yes, no, not-sure, a number, a date or text',
    async (context, request, args) => {
      const { questions } = (await describing()).describeQuestionnaire((await check(context, request)).report)
      const given = args.map((arg) => {
        // A source's id, and so a question's, may itself contain "=".
        const known = questions.find(({ id }) => arg.startsWith(`${id}=`))
        const at = known?.id.length ?? arg.indexOf('=')
        if (at < 1)
          throw new GatewayError(
            'invalid-input',
            `Expected a question's id, "=" and an answer, got ${quote(arg)}.`,
          )
        return { questionId: arg.slice(0, at), ...typedAnswer(arg.slice(at + 1), known?.answerType) }
      })
      return (await answers()).answerQuestionnaire(context, { ...request, answers: given })
    },
  )
  declareReply(
    'add <income-type> [name]',
    'add a source, such as: Employment "Acme Ltd"',
    async (context, request, [incomeType = '', name], { start, end }) =>
      (await answers()).addIncomeSource(context, { ...request, incomeType, name, start, end }),
  )
    .option('--start <day>', 'when it began')
    .option('--end <day>', 'when it ended')
  declareReply(
    'remove <source>',
    'remove a source that was added by mistake',
    async (context, request, [sourceId = '']) =>
      (await answers()).removeIncomeSource(context, { ...request, sourceId }),
  )
  declareReply(
    'end <source> <day>',
    'say when a source ended',
    async (context, request, [sourceId = '', end = '']) =>
      (await answers()).endSource(context, { ...request, sourceId, end }),
  )
  declareReply('no-income', 'say that there was no income in the year', async (context, request) =>
    (await answers()).declareNoIncome(context, request),
  )
  declareReply('confirm', 'say that the answers are the whole year', async (context, request, _, { by }) =>
    (await confirming()).confirmYear(context, { ...request, by }),
  ).option('--by <name>', 'the member of staff who confirms')
  declare(
    'accept <question>',
    "let a client's answer that waits for staff stand",
    async (context, request, [questionId = '']) =>
      (await confirming()).acceptAnswer(context, { ...request, questionId }),
  )
}
