import { z } from 'zod'
import {
  addIncomeSource,
  declareNoIncome,
  endSource,
  removeIncomeSource,
} from '../../../service/questionnaire/answer.js'
import { dayField, idField } from '../../../values/fields.js'
import { caseFileArguments } from '../formats.js'
import { fromClient, progressFormat, progressOf } from '../questionnaire.js'
import { defineTool } from '../tool.js'

// These tools take news that a client volunteers, whether or not a question has asked for it.

const sourceId = idField.describe('The `source_id` of a section of GetQuestionnaire.')

export const addIncomeSourceTool = defineTool({
  name: 'AddIncomeSource',
  title: 'Record "I also have a flat"',
  description:
    'Adds a job, business, property, account, pension, trust or sale that the client has told you of, at any time. ' +
    "Call it once for each. It writes to the case file, as the client's word, and gives the questions and papers " +
    'that follow.',
  effect: 'records',
  input: caseFileArguments.extend({
    income_type: idField.describe(
      "Such as Employment or UKPropertyRent. The questionnaire's `adds` list them.",
    ),
    name: z
      .string()
      .optional()
      .describe("The employer, bank or first line of the address, in the client's words."),
    start: dayField.optional().describe('Only if it began during the year.'),
    end: dayField.optional().describe('Only if it has ended.'),
  }),
  output: progressFormat,
  async handle({ income_type, name, start, end, ...key }, context) {
    const request = { ...fromClient(key), incomeType: income_type, name, start, end }
    return progressOf(context, await addIncomeSource(context, request))
  },
})

export const endSourceTool = defineTool({
  name: 'EndSource',
  title: 'Record "I left in June"',
  description:
    'Records the last day of a job, business, letting or pension. Ask the client for the day if they gave only a ' +
    "month. It writes to the case file, as the client's word, and can change which paper is needed.",
  effect: 'changes',
  input: caseFileArguments.extend({ source_id: sourceId, end: dayField }),
  output: progressFormat,
  async handle({ source_id, end, ...key }, context) {
    return progressOf(context, await endSource(context, { ...fromClient(key), sourceId: source_id, end }))
  },
})

export const removeIncomeSourceTool = defineTool({
  name: 'RemoveIncomeSource',
  title: 'Take back a source that was added by mistake',
  description:
    'Removes a source whose section is `removable`. For one that really existed and has ended, use EndSource. ' +
    'It writes to the case file.',
  effect: 'changes',
  input: caseFileArguments.extend({ source_id: sourceId }),
  output: progressFormat,
  async handle({ source_id, ...key }, context) {
    return progressOf(context, await removeIncomeSource(context, { ...fromClient(key), sourceId: source_id }))
  },
})

export const declareNoIncomeTool = defineTool({
  name: 'DeclareNoIncome',
  title: 'Record "I had no income"',
  description:
    "Records that the client had no income at all in the year. It writes to the case file, as the client's word.",
  effect: 'changes',
  input: caseFileArguments,
  output: progressFormat,
  handle: async (key, context) => progressOf(context, await declareNoIncome(context, fromClient(key))),
})
