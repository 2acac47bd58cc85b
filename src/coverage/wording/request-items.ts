import type { DocumentKind } from '../../policy/policy.js'
import { holesIn, type Period } from '../../values/period.js'
import type { OptionToProvide } from '../clarification.js'
import type { Task } from '../readiness/task.js'
import { taskText } from '../readiness/task-text.js'
import type { OpenQuestion, Report, Requirement } from '../report.js'
import { optionsToProvide } from './clarify.js'
import { gapCauseOf } from './gap-cause.js'
import { adviceOn, kindsToRequest, rejectionMessagesOf, whatWentWrong } from './gap-text.js'
import { phrasesOf } from './phrases.js'

/** One paper to send, one question to answer, or the year to confirm. */
export interface RequestItem {
  /** It counts from 1, as in the message. */
  readonly number: number
  readonly section: 'blocking' | 'other' | 'questions' | 'confirmation'
  readonly title: string
  readonly detail?: string
  readonly blocking: boolean
  /** The client's tasks that this item stands for. */
  readonly tasks: readonly Task[]
  /** Every gap that this paper would close. It is empty for anything but a paper. */
  readonly gaps: readonly Requirement[]
  readonly options: readonly OptionToProvide[]
  readonly question?: OpenQuestion
}

type Unnumbered = Omit<RequestItem, 'number'>
type PaperTask = Task & { readonly requirement: Requirement }
type Paper = [PaperTask, ...PaperTask[]]

/** Words the client's tasks, in the order that the message lists them. */
export function requestItems(report: Report): RequestItem[] {
  const tasks = report.readiness.tasks.filter(({ owner }) => owner === 'client')
  const papers = byPaper(tasks.filter(isForPaper))
  const others = tasks.filter((task) => !isForPaper(task) && task.cause !== 'confirm_year')
  const confirmation = tasks.filter(({ cause }) => cause === 'confirm_year')
  const advised = new Set<string>()
  return [
    ...papers.map((paper) => paperItem(report, paper, advised)),
    ...others.map((task) => questionItem(report, task)),
    ...confirmation.map((task) => confirmationItem(report, task)),
  ].map((item, at) => ({ number: at + 1, ...item }))
}

function isForPaper(task: Task): task is PaperTask {
  return task.cause === 'send_paper' || task.cause === 'resend_paper'
}

/** Tasks that call for the same kind from the same source are one paper. The most pressing stays first. */
function byPaper(tasks: readonly PaperTask[]): Paper[] {
  const papers = new Map<string, Paper>()
  for (const task of tasks) {
    const [kind] = kindsToRequest(task.requirement)
    const key = kind.servesAllSources ? kind.id : `${kind.id}@${task.requirement.source?.id ?? ''}`
    const paper = papers.get(key)
    if (paper) paper.push(task)
    else papers.set(key, [task])
  }
  return [...papers.values()]
}

/** `advised` holds the advice that earlier items gave, so that a second P60 does not repeat the first's. */
function paperItem(report: Report, tasks: Paper, advised: Set<string>): Unnumbered {
  const { policy } = report
  const say = phrasesOf(policy)
  const gap = asOneGap(report, tasks)
  const failed = gap.findings.find(({ document }) => document === tasks[0].document)
  const advice = adviceOn(policy, gap, failed ? gapCauseOf(failed) : 'missing').filter(
    (each) => !advised.has(each),
  )
  for (const sentence of advice) advised.add(sentence)
  const periods = say.periods(gap.missingPeriods)
  const isRestOfRun =
    !failed && gap.missingAccounts.length === 0 && gap.findings.some(({ counted }) => counted)
  const sentences = [
    ...(failed ? [whatWentWrong(policy, gap, failed)] : []),
    ...(periods && isRestOfRun ? [say.request('missing_periods', { periods })] : []),
    ...rejectionMessagesOf(gap),
    ...advice,
    ...(periods && !isRestOfRun ? [say.question('still_needed', { periods })] : []),
  ]
  const paper = { document: gap.kinds[0].label, source: say.ofSource(gap.source) }
  const accounts = say.all(gap.missingAccounts)
  return {
    section: gap.blocking ? 'blocking' : 'other',
    title: accounts ? say.request('paper_of_accounts', { ...paper, accounts }) : say.request('paper', paper),
    detail: sentences.join(' ') || undefined,
    blocking: gap.blocking,
    tasks,
    gaps: tasks.map(({ requirement }) => requirement),
    options: optionsToProvide(report, gap),
  }
}

/** The result lacks every day that any task lacks, and offers only the alternatives that would close them all. */
function asOneGap({ policy: { year } }: Report, tasks: Paper): Requirement {
  const [{ requirement: first }] = tasks
  const [kind, ...alternatives] = kindsToRequest(first)
  const servesAll = (other: DocumentKind) =>
    tasks.every(({ requirement }) => requirement.kinds.includes(other))
  const lacking: Period[] = tasks.flatMap(({ periods = [] }) => periods)
  return {
    ...first,
    source: kind.servesAllSources && tasks.length > 1 ? undefined : first.source,
    kinds: [kind, ...alternatives.filter(servesAll)],
    missingPeriods: holesIn(year, holesIn(year, lacking)),
    missingAccounts: [...new Set(tasks.flatMap(({ requirement }) => requirement.missingAccounts))],
  }
}

/** A question is either one that the report raised, or one that staff put about a discrepancy. */
function questionItem({ policy }: Report, task: Task): Unnumbered {
  const [title, { question }] = [taskText(policy, task), task]
  return { section: 'questions', title, blocking: false, tasks: [task], gaps: [], options: [], question }
}

/** It lists the income on file, since a client cannot say that nothing is missing without seeing it. */
function confirmationItem({ policy, caseFile, sources }: Report, task: Task): Unnumbered {
  const say = phrasesOf(policy)
  const ofSources = sources.map(({ name, type: id }) => {
    const type = policy.sourceTypes.get(id)?.label ?? id
    return name ? say.request('named_source', { type, name }) : say.request('unnamed_source', { type })
  })
  const atLarge = caseFile.income.flatMap(({ type }) => {
    const declared = policy.incomeTypes.get(type)
    return declared && !declared.source_type ? say.request('unnamed_source', { type: declared.label }) : []
  })
  const known = say.all([...new Set([...ofSources, ...atLarge])])
  const sentences = [
    ...(known ? [say.request('confirm_known', { known })] : []),
    say.request('confirm_help', {}),
  ]
  return {
    section: 'confirmation',
    title: say.request('confirm', { tax_year: policy.taxYear }),
    detail: sentences.join(' '),
    blocking: false,
    tasks: [task],
    gaps: [],
    options: [],
  }
}
