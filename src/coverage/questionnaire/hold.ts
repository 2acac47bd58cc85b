import type { FactValue } from '../../policy/conditions/value.js'
import type { HeldAnswer } from '../case-file/answers.js'
import type { CaseFile } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import { isOptional } from '../needs.js'
import type { Report } from '../report.js'
import type { AnswerSheet } from './answer-sheet.js'
import { type Question, questionId, splitId } from './question.js'
import { questionText } from './question-text.js'
import { withKey } from './records.js'

type Needs = Pick<Report, 'decisions' | 'requirements'>

/** One change that a client made, with the state of things on each side of it. */
interface ClientChange {
  readonly sheet: AnswerSheet
  readonly question: Question
  readonly to: FactValue | undefined
  readonly before: Needs
  readonly after: Needs & Pick<Report, 'caseFile'>
}

/**
 * Names the schedules that a report has not ruled out, and its needed papers as `P60@acme`.
 * A paper's name leaves out its schedule, since a business needs the same records on either of its two.
 */
export function needsOf({ decisions, requirements }: Needs): Set<string> {
  const needs = new Set<string>()
  for (const { schedule, outcome } of decisions) if (outcome !== 'not_required') needs.add(schedule.id)
  for (const each of requirements) if (!isOptional(each)) needs.add(questionId(each.item.id, each.source))
  return needs
}

/**
 * Holds a client's answer for staff if it changes a confirmed year, contradicts staff, or makes a schedule or
 * a paper of last year's unnecessary. The answer takes effect either way. Changing it back lifts the hold.
 */
export function withHold({ sheet, question, to, before, after }: ClientChange): CaseFile {
  const { id, answer, by, required } = question
  const file = after.caseFile
  const earlier = file.held_answers?.[id]
  const from = earlier ? earlier.from : answer
  const [had, has] = [needsOf(before), needsOf(after)]
  const removed = lastYearsNeeds(sheet).filter((need) => had.has(need))
  const removes = [...new Set([...(earlier?.removes ?? []), ...removed])].filter((need) => !has.has(need))

  // The first answer to a question that we put after the confirmation is not a change of mind.
  const isChange = to !== answer && (answer !== undefined || !required)
  const isBack = earlier !== undefined && to === from
  const afterConfirming =
    !isBack && (earlier?.after_confirming || (isChange && file.confirmed_by !== undefined))
  const overridesStaff =
    !isBack && (earlier?.overrides_staff || (isChange && by === 'staff' && !question.notSure))
  const held: HeldAnswer = {
    question: earlier?.question ?? questionText(sheet, question),
    from,
    to,
    after_confirming: afterConfirming || undefined,
    overrides_staff: overridesStaff || undefined,
    removes: removes.length > 0 ? removes : undefined,
  }
  const isHeld = afterConfirming || overridesStaff || removes.length > 0
  return { ...file, held_answers: withKey(file.held_answers, id, isHeld ? held : undefined) }
}

export function withoutHold(file: CaseFile, id: string): CaseFile {
  return { ...file, held_answers: withKey(file.held_answers, id, undefined) }
}

function lastYearsNeeds({ file, index }: AnswerSheet): string[] {
  return (file.last_year?.needs ?? []).map((need) => {
    const [paper, sourceId] = splitId(need)
    const source = sourceId && isImpliedSourceId(sourceId) && index.sources.find(sourceId)
    return source ? questionId(paper, source) : need
  })
}
