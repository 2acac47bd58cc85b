import type { Command } from 'commander'
import { z } from 'zod'
import type { CaseworkResult } from '../../service/casework/casework.js'
import type { DocumentRequest } from '../../service/casework/documents.js'
import type * as UseCases from '../../service/casework/review-documents.js'
import type { Context } from '../../service/context.js'
import { dayField, taxYearField } from '../../values/fields.js'
import { parseInput } from '../../values/parse-input.js'
import { asJson, printable, wrap } from '../layout.js'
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
  readonly by?: string
  readonly json?: boolean
}

type Verdict = (
  useCases: typeof UseCases,
  context: Context,
  request: DocumentRequest,
) => Promise<CaseworkResult>

const figure = z
  .string()
  .regex(/^[^=]+=-?\d+(\.\d{1,2})?$/, 'expected a box and pounds, such as SA102_b1=42000.50')
  .transform((text) => {
    const [boxId = '', amount] = text.split('=')
    return { boxId, amount: Number(amount) }
  })

const correctionsFormat = z.object({
  kind: z.string().optional(),
  source: z.array(z.string()).optional(),
  forYear: taxYearField.optional(),
  date: dayField.optional(),
  from: dayField.optional(),
  to: dayField.optional(),
  issuer: z.string().optional(),
  account: z.string().optional(),
  value: z.array(figure).optional(),
  replaces: z.string().optional(),
})

const collect = (value: string, before: string[] = []) => [...before, value]

export function reviewCommands(program: Command, terminal: Terminal): void {
  const onDocument = (name: string) =>
    program
      .command(name)
      .argument('<doc-id>', 'the document')
      .addOption(taxpayerOption())
      .addOption(requiredYearOption())
      .addOption(dataOption())
      .addOption(policyOption())
      .addOption(tenantOption())
      .option('--json', 'print the answer as REST gives it')

  const give = async (docId: string, options: Options, done: string, verdict: Verdict) => {
    const useCases = await import('../../service/casework/review-documents.js')
    const { verdictJson } = await import('../../http/rest/review.js')
    const request = { ...keyFrom(options), documentId: docId }
    const result = await withContext(options, terminal, (context) => verdict(useCases, context, request))
    const answer = verdictJson(result, docId)
    if (options.json) return terminal.print(asJson(answer))
    const lines = [
      printable(`${done} ${docId}.`),
      ...(answer.lacking ?? []).map((text) => wrap(text, '  Still lacking: ')),
      `The case file is now ${answer.overall_status}.`,
    ]
    terminal.print(lines.join('\n'))
  }

  onDocument('review')
    .description('correct what a document says, and verify it')
    .option('--kind <kind>', 'what it is, such as P60')
    .option('--source <id>', 'a source that it is for; repeat for more', collect)
    .option('--for-year <tax-year>', 'the year that it says it is for')
    .option('--date <day>', 'when it was issued')
    .option('--from <day>', 'the first day that it covers')
    .option('--to <day>', 'the last day that it covers')
    .option('--issuer <name>', 'who it is from')
    .option('--account <name>', 'the account or loan that it is for')
    .option('--value <box=pounds>', 'a figure; repeat for more. These replace all that it had', collect)
    .option('--replaces <doc-id>', 'the document that it replaces')
    .option('--by <name>', 'who checked it')
    .action((docId: string, options: Options) => {
      const { source, forYear, from, to, value, replaces, ...same } = parseInput(
        correctionsFormat,
        options,
        'The review',
      )
      return give(docId, options, 'Verified', ({ reviewDocument }, context, request) =>
        reviewDocument(context, {
          ...request,
          ...same,
          by: options.by,
          sourceIds: source,
          statedTaxYear: forYear,
          periodStart: from,
          periodEnd: to,
          values: value,
          replacesId: replaces,
        }),
      )
    })

  onDocument('reject')
    .description('turn a document down')
    .requiredOption('--reason <text>', 'a private note of why')
    .option('--message <text>', 'what the next request tells the client')
    .option('--by <name>', 'who checked it')
    .action((docId: string, options: Options & { reason: string; message?: string }) => {
      const { reason, message, by } = options
      return give(docId, options, 'Rejected', ({ rejectDocument }, context, request) =>
        rejectDocument(context, { ...request, reason, message, by }),
      )
    })

  onDocument('reopen')
    .description('take back a verification or a rejection')
    .action((docId: string, options: Options) =>
      give(docId, options, 'Reopened', ({ reopenDocument }, context, request) =>
        reopenDocument(context, request),
      ),
    )
}
