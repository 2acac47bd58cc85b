import { nameOfItem } from '../../policy/analysis/paths.js'
import type { Report } from '../report.js'
import type { Expectation } from './format.js'

/** One way in which a report is not what its scenario expects. */
export interface Mismatch {
  readonly subject: string
  readonly expected: string
  readonly actual: string
}

export function mismatchesOf(report: Report, expect: Expectation): Mismatch[] {
  const mismatches: Mismatch[] = []
  const check = (subject: string, expected: string, actual: string) => {
    if (expected !== actual) mismatches.push({ subject, expected, actual })
  }
  const required = report.schedules.map(({ schedule }) => schedule.id)
  const items = report.schedules.flatMap((schedule) => schedule.items)
  const requirement = (id: string) => report.requirements.find((each) => each.id === id)
  const listing = (id: string) => (required.includes(id) ? 'required' : 'not required')

  const acceptable = [expect.overall ?? report.status].flat()
  if (!acceptable.includes(report.status)) check('overall', acceptable.join(' or '), report.status)
  if (expect.schedules) check('schedules', listOf(expect.schedules), listOf(required))
  for (const id of expect.includes ?? []) check(id, 'required', listing(id))
  for (const id of expect.excludes ?? []) check(id, 'not required', listing(id))
  if (expect.blocking) {
    const blocking = items.filter((item) => item.blocking).map(({ item }) => nameOfItem(item))
    check('blocking', listOf(expect.blocking), listOf(blocking))
  }
  for (const [id, status] of Object.entries(expect.status ?? {})) {
    const found = items.find(({ item }) => nameOfItem(item) === id) ?? requirement(id)
    check(`status of ${id}`, status, found?.status ?? 'absent')
  }
  for (const [id, periods] of Object.entries(expect.periods ?? {})) {
    const missing = requirement(id)?.missingPeriods.map(({ start, end }) => `${start} to ${end}`)
    const expected = periods.map((period) => period.join(' to '))
    check(`missing periods of ${id}`, listOf(expected), missing ? listOf(missing) : 'absent')
  }
  for (const [id, boxIds] of Object.entries(expect.boxes ?? {})) {
    const boxes = requirement(id)?.boxes.map((box) => box.id)
    check(`boxes of ${id}`, listOf(boxIds), boxes ? listOf(boxes) : 'absent')
  }
  const questions = report.openQuestions.map(({ id }) => id)
  if (expect.asks !== undefined && expect.asks !== questions.length > 0) {
    check('open questions', expect.asks ? 'some' : 'none', listOf(questions))
  }
  const { ready, waitingOn } = report.readiness
  if (expect.ready !== undefined) check('ready', String(expect.ready), String(ready))
  if (expect.waiting_on) check('waiting on', listOf(expect.waiting_on), listOf(waitingOn))
  if (expect.waits_for && !waitingOn.includes(expect.waits_for)) {
    check('waiting on', `at least ${expect.waits_for}`, listOf(waitingOn))
  }
  return mismatches
}

function listOf(entries: readonly string[]): string {
  return entries.toSorted().join(', ') || 'none'
}
