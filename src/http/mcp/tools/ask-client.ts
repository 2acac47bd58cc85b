import { z } from 'zod'
import { askClient, draftRequest } from '../../../service/checks/ask-client.js'
import { uploadEndpoint } from '../../../service/json/upload-endpoint.js'
import { caseFileArguments, gapName, gapNameFormat, uploadUrl } from '../formats.js'
import { defineTool } from '../tool.js'

export const askClientTool = defineTool({
  name: 'AskClient',
  title: 'Write one request for everything',
  description:
    "Writes one ready-to-send message with all of a taxpayer's open gaps and questions, blocking first, and the " +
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
        options: z
          .array(z.object({ label: z.string(), upload_url: uploadUrl }))
          .optional()
          .describe('Any one will do.'),
        question_id: z.string().optional().describe('For a question: pass it to AnswerQuestion.'),
      }),
    ),
  }),
  async handle({ taxpayer_id, tax_year, format, preview }, context) {
    const key = { taxpayerId: taxpayer_id, taxYear: tax_year }
    const { request } = await (preview ? draftRequest : askClient)(context, key)
    return {
      subject: request.subject,
      message: request[format],
      items: request.items.map(({ number, title, blocking, gaps, options, question }) => ({
        number,
        title,
        blocking,
        ...(question
          ? { question_id: question.id }
          : {
              gaps: gaps.map(gapName),
              options: options.map((each) => ({
                label: each.label,
                upload_url: context.baseUrl + uploadEndpoint(each),
              })),
            }),
      })),
    }
  },
})
