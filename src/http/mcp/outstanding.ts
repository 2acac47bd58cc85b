import { z } from 'zod'
import { choicesFor } from '../../coverage/casework/choices.js'
import { PARTIES, type Party, type Task } from '../../coverage/readiness/task.js'
import {
  gapsToChase,
  hasProposedWaiver,
  OVERALL_STATUSES,
  type Report,
  type Requirement,
  STATUSES,
} from '../../coverage/report.js'
import { openQuestionText } from '../../coverage/wording/open-question.js'
import { requirementReason } from '../../coverage/wording/reasons.js'
import { readQuestionsAsked } from '../../service/checks/read-questions-asked.js'
import { keyOf } from '../../store/case-file-key.js'
import { gapName, gapNameFormat } from './formats.js'
import { describeTasks, taskFormat, turnFormat, turnOf, waitingOnFormat } from './readiness.js'
import type { ToolContext } from './tool.js'

const lastAskedAt = z.string().optional().describe('Absent if the client was never asked.')

/** What an agent has yet to do for one taxpayer. */
export const outstandingFormat = z.object({
  readiness: turnFormat.extend({
    other_tasks: z.array(taskFormat).describe('What is left besides `gaps` and `open_questions`.'),
  }),
  overall_status: z.enum(OVERALL_STATUSES),
  gaps: z
    .array(
      gapNameFormat.extend({
        status: z.enum(STATUSES),
        blocking: z.boolean(),
        waiting_on: waitingOnFormat.describe('Ask the client for it only if this has "client".'),
        reason: z.string(),
        waiver_proposed: z.literal(true).optional().describe('Staff have yet to decide on it.'),
        last_asked_at: lastAskedAt,
      }),
    )
    .describe('What to chase, blocking first. Pass one as it is for the argument `gap`.'),
  open_questions: z.array(
    z.object({
      question_id: z.string(),
      cause: z.string(),
      text: z.string(),
      choices: z.array(z.string()).optional().describe('If given, the answer is one of these.'),
      last_asked_at: lastAskedAt,
    }),
  ),
})

export async function outstanding(
  context: ToolContext,
  report: Report,
): Promise<z.input<typeof outstandingFormat>> {
  const [asked = []] = await readQuestionsAsked(context, [keyOf(report.caseFile)])
  const lastAsked = new Map(asked.map(({ gapId, askedAt }) => [gapId, askedAt]))
  const { tasks } = report.readiness
  const gaps = gapsToChase(report)
  const isListed = ({ requirement, question }: Task) =>
    question || (requirement && gaps.includes(requirement))
  const otherTasks = describeTasks(
    context,
    report,
    tasks.filter((task) => !isListed(task)),
  )
  return {
    readiness: { ...turnOf(report), other_tasks: otherTasks },
    overall_status: report.status,
    gaps: gaps.map((gap) => ({
      ...gapName(gap),
      status: gap.status,
      blocking: gap.blocking,
      waiting_on: waitingOnFor(gap, tasks),
      reason: requirementReason(report.policy, gap),
      waiver_proposed: hasProposedWaiver(gap) || undefined,
      last_asked_at: lastAsked.get(gap.id),
    })),
    open_questions: report.openQuestions.map((question) => {
      const choices = choicesFor(report.policy, report.caseFile, question).map(({ value }) => value)
      return {
        question_id: question.id,
        cause: question.cause,
        text: openQuestionText(report.policy, question),
        choices: choices.length > 0 ? choices : undefined,
        last_asked_at: lastAsked.get(question.id),
      }
    }),
  }
}

/** A gap with no task of its own shares a paper with another gap, and staff check that paper once. */
function waitingOnFor(gap: Requirement, tasks: readonly Task[]): Party[] {
  const owners = PARTIES.filter((party) =>
    tasks.some(({ owner, requirement }) => owner === party && requirement === gap),
  )
  return owners.length > 0 ? owners : ['staff']
}
