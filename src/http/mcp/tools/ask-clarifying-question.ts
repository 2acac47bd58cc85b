import { clarifyGap } from '../../../service/checks/clarify-gap.js'
import { clarificationFormat } from '../../../service/json/formats.js'
import { clarificationJson } from '../../../service/json/report-json.js'
import { clarifyRequestFormat, gapToAskAbout } from '../../rest/clarify.js'
import { uploadUrl } from '../formats.js'
import { defineTool } from '../tool.js'

const option = clarificationFormat.shape.options_to_provide.element

export const askClarifyingQuestion = defineTool({
  name: 'AskClarifyingQuestion',
  title: 'Write the question for one gap',
  description:
    'Writes a ready-to-send question about one gap from CheckDocumentCoverage, with why it is needed, citations ' +
    'and where to upload. Name the taxpayer and year in `context`. ' +
    'Use it to follow up a single gap; to ask for several, use AskClient, so that the client ' +
    'gets one message. It writes: the gap is recorded as asked. It sends nothing: that is for you to do.',
  effect: 'records',
  input: clarifyRequestFormat,
  output: clarificationFormat.extend({
    options_to_provide: option.extend({ upload_url: uploadUrl }).array(),
  }),
  async handle(request, context) {
    const question = clarificationJson((await clarifyGap(context, gapToAskAbout(request))).clarification)
    return {
      ...question,
      options_to_provide: question.options_to_provide.map((each) => ({
        ...each,
        upload_url: context.baseUrl + each.upload_endpoint,
      })),
    }
  },
})
