import { z } from 'zod'
import { askClient, draftRequest } from '../../../service/checks/ask-client.js'
import { caseFileArguments, gapName, gapNameFormat, uploadOption, uploadOptionFormat } from '../formats.js'
import { defineTool } from '../tool.js'

export const askClientTool = defineTool({
  name: 'AskClient',
  title: 'Write one request for everything',
  description:
    "Writes one ready-to-send message with all of the client's own tasks, blocking first, and the " +
    'deadline. Prefer it to several AskClarifyingQuestion calls. It writes: everything in it is recorded as asked, ' +
    'unless `preview` is true. It sends nothing: that is for you to do. Keep `items` to match the reply by number.',
  effect: 'records',
  input: caseFileArguments.extend({
    format: z.enum(['text', 'html']).default('text'),
    preview: z.boolean().default(false).describe('Only show the message, and record nothing.'),
  }),
  output: z.object({
    subject: z.string(),
    message: z.string(),
    items: z.array(
      z.object({
        number: z.int(),
        title: z.string(),
        blocking: z.boolean(),
        gaps: z.array(gapNameFormat).optional().describe('For a paper: the gaps that it would close.'),
        options: z.array(uploadOptionFormat).optional().describe('Any one will do.'),
        question_id: z.string().optional().describe('For a question: pass it to AnswerQuestion.'),
        discrepancy_id: z.string().optional().describe('For a query from staff: pass it to ReplyToQuery.'),
        confirmation: z.literal(true).optional().describe('Go through GetQuestionnaire, then ConfirmYear.'),
      }),
    ),
  }),
  async handle({ taxpayer_id, tax_year, format, preview }, context) {
    const key = { taxpayerId: taxpayer_id, taxYear: tax_year }
    const { request } = await (preview ? draftRequest : askClient)(context, key)
    return {
      subject: request.subject,
      message: request[format],
      items: request.items.map(({ number, title, blocking, gaps, options, question, section, tasks }) => ({
        number,
        title,
        blocking,
        discrepancy_id: tasks[0]?.discrepancy?.id,
        confirmation: section === 'confirmation' || undefined,
        ...(question
          ? { question_id: question.id }
          : { gaps: gaps.map(gapName), options: options.map((each) => uploadOption(context, each)) }),
      })),
    }
  },
})
