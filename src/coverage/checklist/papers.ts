import type { Task } from '../readiness/task.js'
import { isGap, type Report, type Requirement } from '../report.js'
import { phrasesOf } from '../wording/phrases.js'
import { requestItems } from '../wording/request-items.js'

/** A paper that the client has yet to send, in the words of the request that they were mailed. */
export interface WantedPaper {
  /** The id of its first task's requirement. */
  readonly id: string
  readonly title: string
  readonly detail?: string
  /** Whether something came for it that was not enough, in which case `detail` starts by saying so. */
  readonly again: boolean
  readonly tasks: readonly Task[]
}

export type PaperState = 'received' | 'checking' | 'excuse_proposed' | 'excused'

/** A paper that asks nothing more of the client. */
export interface SettledPaper {
  /** The id of the first of its requirements. */
  readonly id: string
  readonly title: string
  readonly state: PaperState
  readonly requirements: Requirement[]
}

export function wantedPapers(report: Report): WantedPaper[] {
  return requestItems(report).flatMap(({ title, detail, gaps, tasks }) => {
    const [first] = gaps
    return first ? { id: first.id, title, detail, tasks, again: first.findings.length > 0 } : []
  })
}

/** One paper can meet several requirements, and is listed once. */
export function settledPapers(report: Report, wanted: readonly WantedPaper[]): SettledPaper[] {
  const say = phrasesOf(report.policy)
  const open = new Set(wanted.flatMap(({ tasks }) => tasks.map(({ requirement }) => requirement)))
  const papers = new Map<string, SettledPaper>()
  for (const requirement of report.requirements) {
    const { id, item, source, kinds, likeliestKind = kinds[0], findings } = requirement
    const sent = findings.find(({ counted }) => counted)?.document
    if (open.has(requirement) || (item.role === 'OPTIONAL' && !sent)) continue
    const document = sent ? say.kindOf(sent) : likeliestKind.label
    const title = say.request('paper', { document, source: say.ofSource(source) })
    const state = stateOf(requirement)
    const paper = papers.get(title + state)
    if (paper) paper.requirements.push(requirement)
    else papers.set(title + state, { id, title, state, requirements: [requirement] })
  }
  return [...papers.values()]
}

function stateOf(requirement: Requirement): PaperState {
  if (!isGap(requirement)) return 'received'
  if (requirement.waived) return 'excused'
  return requirement.waivers.some(({ proposed }) => proposed) ? 'excuse_proposed' : 'checking'
}
