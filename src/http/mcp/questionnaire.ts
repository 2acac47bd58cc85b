import type { z } from 'zod'
import type { Report } from '../../coverage/report.js'
import type { CaseworkResult } from '../../service/casework/casework.js'
import { questionnaireFormat, questionnaireJson } from '../../service/json/questionnaire-json.js'
import type { ReplyRequest } from '../../service/questionnaire/answer.js'
import type { caseFileArguments } from './formats.js'
import { readinessFormat, readinessOf } from './readiness.js'
import type { ToolContext } from './tool.js'

/** Every tool that takes a client's word gives this, so that the agent knows what to ask for next. */
export const progressFormat = readinessFormat.extend({
  questionnaire: questionnaireFormat.describe(
    'Only the questions not yet answered. GetQuestionnaire has them all.',
  ),
})

/** An agent only relays a client's words, so they have the client's standing whatever the key's scope. */
export function fromClient({ taxpayer_id, tax_year }: z.output<typeof caseFileArguments>): ReplyRequest {
  return { taxpayerId: taxpayer_id, taxYear: tax_year, fromClient: true }
}

export function progressOf(context: ToolContext, { report }: CaseworkResult): z.input<typeof progressFormat> {
  return { ...readinessOf(context, report), questionnaire: unansweredOf(report) }
}

function unansweredOf(report: Report): z.input<typeof questionnaireFormat> {
  const questionnaire = questionnaireJson(report)
  const sections = questionnaire.sections.flatMap((section) => {
    const questions = section.questions.filter(({ answered, needs_source }) => !answered || needs_source)
    return questions.length > 0 ? { ...section, questions } : []
  })
  return { ...questionnaire, sections }
}
