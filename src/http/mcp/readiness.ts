import { z } from 'zod'
import { choicesFor } from '../../coverage/casework/choices.js'
import { PARTIES, type Task } from '../../coverage/readiness/task.js'
import { taskText } from '../../coverage/readiness/task-text.js'
import type { Report, Requirement } from '../../coverage/report.js'
import { optionsToProvide } from '../../coverage/wording/clarify.js'
import { kindsToRequest } from '../../coverage/wording/gap-text.js'
import { gapName, gapNameFormat, uploadOption, uploadOptionFormat } from './formats.js'
import type { ToolContext } from './tool.js'

export const waitingOnFormat = z.array(z.enum(PARTIES))

export const turnFormat = z.object({
  ready: z.boolean().describe('Nothing is left for anyone. This is the goal, and "ok" alone is not.'),
  waiting_on: waitingOnFormat.describe('Whose turn it is. Without "client", do not write to the client.'),
})

export const taskFormat = z.object({
  id: z.string(),
  owner: z.enum(PARTIES).describe("Never pass a staff task's text on to the client."),
  cause: z.string(),
  text: z.string(),
  gap: gapNameFormat.optional().describe('For a paper: pass it as it is for the argument `gap`.'),
  options: z.array(uploadOptionFormat).optional().describe('For a paper to send. Any one will do.'),
  question_id: z.string().optional().describe('For an open question: pass it to AnswerQuestion.'),
  choices: z.array(z.string()).optional().describe('If given, the answer is one of these.'),
  discrepancy_id: z.string().optional().describe('For a query from staff: pass it to ReplyToQuery.'),
})

/** Each thing that is left appears once in this format, with all that an agent needs to act on it. */
export const readinessFormat = turnFormat.extend({ tasks: z.array(taskFormat) })

export function turnOf({ readiness }: Report): z.input<typeof turnFormat> {
  return { ready: readiness.ready, waiting_on: [...readiness.waitingOn] }
}

export function readinessOf(context: ToolContext, report: Report): z.input<typeof readinessFormat> {
  return { ...turnOf(report), tasks: describeTasks(context, report, report.readiness.tasks) }
}

/** A key that is tied to a taxpayer learns that staff have work to do, and not what it is. */
export function describeTasks(
  context: ToolContext,
  report: Report,
  tasks: readonly Task[],
): z.input<typeof taskFormat>[] {
  return tasks
    .filter(({ owner }) => owner === 'client' || context.caller.kind === 'staff')
    .map((task) => describeTask(context, report, task))
}

function describeTask(context: ToolContext, report: Report, task: Task): z.input<typeof taskFormat> {
  const { id, owner, cause, requirement, question, discrepancy } = task
  const described = {
    id,
    owner,
    cause,
    text: taskText(report.policy, task),
    gap: requirement && gapName(requirement),
  }
  if (owner === 'staff') return described
  const choices = question ? choicesFor(report.policy, report.caseFile, question) : []
  return {
    ...described,
    options: requirement && uploadOptions(context, report, requirement),
    question_id: question?.id,
    choices: choices.length > 0 ? choices.map(({ value }) => value) : undefined,
    discrepancy_id: discrepancy?.id,
  }
}

function uploadOptions(
  context: ToolContext,
  report: Report,
  gap: Requirement,
): z.input<typeof uploadOptionFormat>[] {
  const options = optionsToProvide(report, { ...gap, kinds: kindsToRequest(gap) })
  return options.map((option) => uploadOption(context, option))
}
