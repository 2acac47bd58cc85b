import { isDeepStrictEqual } from 'node:util'
import type { Waiver } from '../../coverage/case-file/format.js'
import { type SettledPaper, settledPapers, wantedPapers } from '../../coverage/checklist/papers.js'
import { evaluate } from '../../coverage/evaluate.js'
import { isLinkHolder } from '../caller.js'
import { workOn } from '../casework/casework.js'
import { proposeWaiver } from '../casework/waivers.js'
import type { Context } from '../context.js'
import { linkOf } from '../links/link-caller.js'
import { type Checklist, checklistOf, readChecklist } from './read-checklist.js'

interface Excuse {
  readonly paperId: string
  readonly ground: NonNullable<Waiver['ground']>
  readonly reason: string
}

/**
 * Proposes a waiver for each gap that a paper is wanted for, and only for the days that are lacking.
 * A paper that is no longer wanted is left alone, so that a request is safe to repeat.
 */
export async function excusePaper(context: Context, { paperId, ...excuse }: Excuse): Promise<Checklist> {
  const { key } = linkOf(context)
  let checklist = await readChecklist(context)
  const tasks = checklist.wanted.find(({ id }) => id === paperId)?.tasks ?? []
  for (const { requirement, periods } of tasks) {
    if (!requirement) continue
    const isWhole = !periods || isDeepStrictEqual(periods, [requirement.span])
    for (const days of isWhole ? [{}] : periods) {
      const { report } = await proposeWaiver(context, { ...key, ...excuse, ...days, gapId: requirement.id })
      checklist = checklistOf(context, report)
    }
  }
  return checklist
}

export function canWithdraw(paper: SettledPaper): boolean {
  return excusesFor(paper).length > 0
}

function excusesFor({ requirements }: SettledPaper): Waiver[] {
  return requirements
    .flatMap(({ waivers }) => waivers)
    .filter(({ proposed, by }) => proposed && isLinkHolder(by))
}

/** Takes back what the client proposed for a paper, unless staff have decided it. */
export async function withdrawExcuse(context: Context, paperId: string): Promise<Checklist> {
  const { report } = await workOn(context, linkOf(context).key, {
    action: 'withdraw_waiver',
    openTo: 'taxpayer',
    edit(caseFile, policy) {
      const before = evaluate(policy, caseFile)
      const papers = settledPapers(before, wantedPapers(before))
      const withdrawn = papers.filter(({ id }) => id === paperId).flatMap(excusesFor)
      return { ...caseFile, waivers: caseFile.waivers.filter((waiver) => !withdrawn.includes(waiver)) }
    },
  })
  return checklistOf(context, report)
}
