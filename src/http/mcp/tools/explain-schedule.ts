import { z } from 'zod'
import type { Report, ScheduleDecision } from '../../../coverage/report.js'
import { requirementExplanation, scheduleExplanation } from '../../../coverage/wording/explanation.js'
import { scheduleReason } from '../../../coverage/wording/reasons.js'
import { ROLES } from '../../../policy/format/schedules.js'
import { checkCoverage } from '../../../service/checks/check-coverage.js'
import { readSchedule } from '../../../service/policy/read-policy.js'
import { idField } from '../../../values/fields.js'
import { gapName, gapNameFormat, taxYearArgument } from '../formats.js'
import { defineTool } from '../tool.js'

export const explainSchedule = defineTool({
  name: 'ExplainSchedule',
  title: 'Explain a schedule',
  description:
    'Says in plain words when a schedule of the return is needed, what evidence it takes and why, with links to the ' +
    'guidance. Given a taxpayer, it also says why they do or do not need it. Use it when a client asks "why do you ' +
    'need this?". It changes nothing.',
  effect: 'reads',
  input: z.strictObject({
    tax_year: taxYearArgument,
    schedule_id: idField.describe('Such as SA105.'),
    taxpayer_id: idField.optional(),
  }),
  output: z.object({
    schedule_id: z.string(),
    title: z.string(),
    required_when: z.string(),
    for_taxpayer: z
      .object({
        outcome: z.enum(['required', 'not_required', 'undecided']),
        reason: z.string().describe('In plain words.'),
        detail: z
          .string()
          .describe("The clauses of the policy's conditions that decided it. Not for a client."),
        needs: z
          .array(gapNameFormat.extend({ reason: z.string() }))
          .describe('The papers on it that this taxpayer needs, and why.'),
      })
      .optional(),
    evidence: z.array(
      z.object({
        evidence_id: z.string(),
        role: z.enum(ROLES),
        applies: z.string().optional(),
        documents: z.array(z.string()).describe('Any one will do.'),
        why: z.string(),
        boxes: z.array(z.string()),
      }),
    ),
    guidance: z.array(z.object({ title: z.string(), locator: z.string(), url: z.string() })),
  }),
  async handle({ tax_year: taxYear, schedule_id, taxpayer_id: taxpayerId }, context) {
    const schedule = readSchedule(context, taxYear, schedule_id)
    const report =
      taxpayerId === undefined ? undefined : await checkCoverage(context, { taxpayerId, taxYear })
    const decision = report?.decisions.find((each) => each.schedule.id === schedule.id)
    return {
      schedule_id,
      title: schedule.title,
      required_when: schedule.trigger.description,
      for_taxpayer: report && decision && forTaxpayer(report, decision),
      evidence: schedule.items.map((item) => ({
        evidence_id: item.id,
        role: item.role,
        applies: item.applies,
        documents: [item.kind, ...item.alternatives].map(({ label }) => label),
        why: item.why,
        boxes: item.boxes.map(({ id }) => id),
      })),
      guidance: schedule.guidance.map(({ title, locator, url }) => ({ title, locator, url })),
    }
  },
})

function forTaxpayer({ policy, requirements }: Report, decision: ScheduleDecision) {
  return {
    outcome: decision.outcome,
    reason: scheduleExplanation(policy, decision),
    detail: scheduleReason(policy, decision),
    needs: requirements
      .filter(({ item }) => decision.neededItems.includes(item))
      .map((requirement) => ({
        ...gapName(requirement),
        reason: requirementExplanation(policy, requirement),
      })),
  }
}
