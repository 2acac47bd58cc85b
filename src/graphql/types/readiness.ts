import type { Party, Task, TaskCause } from '../../coverage/readiness/task.js'
import { taskText } from '../../coverage/readiness/task-text.js'
import type { Report } from '../../coverage/report.js'
import { builder, defineEnum } from '../builder.js'
import { documentNode } from '../nodes.js'
import { DiscrepancyType } from './discrepancy.js'

export const PartyType = defineEnum<Party>('Party', 'Whose turn it is.', {
  client: 'The taxpayer.',
  staff: 'The practice.',
})

export const TaskCauseType = defineEnum<TaskCause>('TaskCause', 'What is to be done.', {
  send_paper: 'The client sends a missing paper, or the days or accounts that are lacking.',
  resend_paper:
    'The client sends a paper in place of one that is locked, unreadable, rejected or the wrong one.',
  answer_question: 'The client answers an open question, with `answerQuestion`.',
  answer_query: 'The client replies to what staff asked about a discrepancy, with `replyToDiscrepancy`.',
  finish_questions: 'The client answers the questions that have opened since the year was confirmed.',
  confirm_year: 'The client finishes the questionnaire, and confirms it with `confirmYear`.',
  sort_paper: 'Staff say what a paper is, or reject it.',
  check_paper: 'Staff check a paper that the reader left.',
  settle_conflict: 'Staff correct, replace or reject one of two papers that disagree.',
  settle_discrepancy: 'Staff settle a discrepancy, with `settleDiscrepancy`.',
  decide_waiver: 'Staff accept or decline a proposed waiver.',
  follow_up: 'Staff answer a question that the client was not sure of, with `answerQuestionnaire`.',
  review_answer: "Staff accept a client's answer with `acceptAnswer`, or answer the question themselves.",
  correct_record: 'Staff correct a name that the policy does not know, with `answerQuestion`.',
})

const TaskType = builder.objectRef<{ report: Report; task: Task }>('Task').implement({
  description: 'One thing that one party must do next.',
  fields: (t) => ({
    id: t.id({ description: 'It is the same from check to check.', resolve: ({ task }) => task.id }),
    owner: t.field({ type: PartyType, description: 'Who must do it.', resolve: ({ task }) => task.owner }),
    cause: t.field({
      type: TaskCauseType,
      description: 'What it is, for a program.',
      resolve: ({ task }) => task.cause,
    }),
    text: t.string({
      description: 'What it is, in words for its owner.',
      resolve: ({ report, task }) => taskText(report.policy, task),
    }),
    requirement: t.field({
      type: 'Requirement',
      nullable: true,
      description: 'The requirement that it is about, if one.',
      resolve: ({ report, task: { requirement } }) => requirement && { report, requirement },
    }),
    periods: t.field({
      type: ['Period'],
      description:
        'For papers that must cover a period: the days to send. Days that wait on staff are left out.',
      resolve: ({ task }) => task.periods ?? [],
    }),
    question: t.field({
      type: 'OpenQuestion',
      nullable: true,
      description: 'The open question that it is about, if one.',
      resolve: ({ report, task: { question } }) => question && { report, question },
    }),
    questionId: t.id({
      nullable: true,
      description: "The id of the questionnaire's question or the open question that it is about, if one.",
      resolve: ({ task }) => task.answer?.questionId ?? task.question?.id,
    }),
    document: t.field({
      type: 'Document',
      nullable: true,
      description: 'The document to sort or check, or the one that could not be used.',
      resolve: ({ report, task: { document } }) => document && documentNode(report, document),
    }),
    discrepancy: t.field({
      type: DiscrepancyType,
      nullable: true,
      description: 'The discrepancy that it is about, if one.',
      resolve: ({ report, task: { discrepancy } }) => discrepancy && { report, discrepancy },
    }),
  }),
})

const ReadinessType = builder.objectRef<Report>('Readiness').implement({
  description: 'Whether the return can be filed, and if not, whose turn it is.',
  fields: (t) => ({
    ready: t.boolean({
      description: 'Whether the report is `OK`, the year is confirmed, and nobody has a task.',
      resolve: ({ readiness }) => readiness.ready,
    }),
    waitingOn: t.field({
      type: [PartyType],
      description: 'Those who have a task. It is empty when the return is ready.',
      resolve: ({ readiness }) => readiness.waitingOn,
    }),
    tasks: t.field({
      type: [TaskType],
      description: "What is left to do. The client's tasks come first.",
      args: { owner: t.arg({ type: PartyType, description: 'Left out, those of both.' }) },
      resolve: (report, { owner }) =>
        report.readiness.tasks
          .filter((task) => !owner || task.owner === owner)
          .map((task) => ({ report, task })),
    }),
  }),
})

builder.objectField('Report', 'readiness', (t) =>
  t.field({
    type: ReadinessType,
    description: 'Whether the return can be filed. Show this to people before `overallStatus`.',
    resolve: (report) => report,
  }),
)
