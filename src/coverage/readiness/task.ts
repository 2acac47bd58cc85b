import type { Period } from '../../values/period.js'
import type { Document } from '../case-file/format.js'
import type { Discrepancy } from '../discrepancies/discrepancy.js'
import type { OpenQuestion, Requirement } from '../report-parts.js'

export const PARTIES = ['client', 'staff'] as const
export type Party = (typeof PARTIES)[number]

/** Every task has one owner, which its cause decides. */
const OWNERS = {
  send_paper: 'client',
  resend_paper: 'client',
  answer_question: 'client',
  answer_query: 'client',
  finish_questions: 'client',
  confirm_year: 'client',
  sort_paper: 'staff',
  check_paper: 'staff',
  settle_conflict: 'staff',
  settle_discrepancy: 'staff',
  decide_waiver: 'staff',
  correct_record: 'staff',
  follow_up: 'staff',
  review_answer: 'staff',
} as const satisfies Record<string, Party>

export type TaskCause = keyof typeof OWNERS

/** What a task is about. Its cause says which of these it has. */
export interface TaskSubject {
  readonly requirement?: Requirement
  /** The days to ask for, where papers must cover a whole period. Days that wait on staff are left out. */
  readonly periods?: readonly Period[]
  readonly question?: OpenQuestion
  readonly document?: Document
  readonly discrepancy?: Discrepancy
  /** The questionnaire's question that it is about, and the task in words. */
  readonly answer?: { readonly questionId: string; text(): string }
}

/** One thing that one party must do next. Its id is the same from check to check. */
export interface Task extends TaskSubject {
  readonly id: string
  readonly owner: Party
  readonly cause: TaskCause
}

export interface Readiness {
  /** Whether the report is `ok`, the year is confirmed, and nobody has a task. */
  readonly ready: boolean
  readonly waitingOn: readonly Party[]
  /** The client's come first, and of those the papers that block. */
  readonly tasks: readonly Task[]
}

/** `key` tells the task from others with the same cause. */
export function task(cause: TaskCause, key: string, subject: TaskSubject = {}): Task {
  const { requirement, periods, question, document, discrepancy, answer } = subject
  const id = `${cause}:${key}`
  return { id, owner: OWNERS[cause], cause, requirement, periods, question, document, discrepancy, answer }
}

/** How a practice sorts its clients. One who waits on both parties is in both of the last two. */
export const READINESS_GROUPS = ['ready', 'waiting_on_client', 'waiting_on_staff'] as const
export type ReadinessGroup = (typeof READINESS_GROUPS)[number]

export function groupsOf({ ready, waitingOn }: Pick<Readiness, 'ready' | 'waitingOn'>): ReadinessGroup[] {
  return ready ? ['ready'] : waitingOn.map((party) => `waiting_on_${party}` as const)
}

/** Until staff sort a file, it may be any of the papers that the client is asked for. */
export function hasUnsortedFile({ tasks }: Readiness): boolean {
  return tasks.some(({ cause }) => cause === 'sort_paper')
}
