import type { Layout } from '../../policy/format/tables.js'
import { contains, lengthOf, overlap, type Period } from '../../values/period.js'
import { periodOfYear, yearOfDay } from '../../values/tax-year.js'
import type { Page } from '../pages/page.js'
import type { Recognised } from '../recognised.js'
import { says } from '../recognition/spans.js'
import { monthOf } from '../written/dates.js'
import { coverOf, joined } from './cover.js'
import { type DatedTable, dateTable, type Entry } from './entries.js'
import { figuresOf } from './figures.js'
import { findTables } from './find-tables.js'
import { hasEntries, hasLayout, type Profile, profileOf } from './layouts.js'
import { extentOf } from './stated-dates.js'
import { filledIn, type TableClaim, vocabularyOf } from './table.js'

/** A case file holds no more periods than this for one document. */
const MOST_PERIODS = 400

function profilesOf(pages: readonly Page[], claim: TableClaim): Profile[] {
  const words = vocabularyOf(claim)
  return findTables(pages, words).map((table) => profileOf(table, words))
}

/**
 * Reads an export as each kind that it could be, the likeliest first. Printed pages hold much besides
 * their table, so the caller classifies them, and they are read only as the kind in `claim.hint`.
 */
export function readTable(pages: readonly Page[], claim: TableClaim): Recognised[] {
  if (pages.every(({ grid }) => grid)) return readExport(pages, claim)
  const layouts = claim.tables?.layouts.filter(({ kind }) => kind === claim.hint) ?? []
  const profiles = layouts.length > 0 ? profilesOf(pages, claim) : []
  const listed = profiles.filter(hasEntries)
  const layout =
    layouts.find((each) => listed.some((profile) => hasLayout(profile, each, true))) ?? layouts.at(-1)
  if (!layout) return []
  // A month with no entries still has a statement, which says what period it is for.
  if (listed.length === 0)
    return layout.covers === 'statement' ? [readAs(layout, profiles.slice(0, 1), claim)] : []
  const matching = listed.filter((profile) => hasLayout(profile, layout, true))
  return [readAs(layout, matching.length > 0 ? matching : listed, claim)]
}

/** Reads pages that hold a list of entries and little else, as each kind that they could be. */
export function readExport(pages: readonly Page[], claim: TableClaim): Recognised[] {
  const profiles = profilesOf(pages, claim).filter(hasEntries)
  const matches = (claim.tables?.layouts ?? []).flatMap((layout) => {
    const tables = profiles.filter((profile) => hasLayout(profile, layout, layout.kind === claim.hint))
    return tables.length > 0 ? [{ layout, tables }] : []
  })
  const firstOfEachKind = matches.filter(
    ({ layout }, at) => matches.findIndex((other) => other.layout.kind === layout.kind) === at,
  )
  return firstOfEachKind
    .sort((a, b) => Number(b.layout.kind === claim.hint) - Number(a.layout.kind === claim.hint))
    .map(({ layout, tables }) => readAs(layout, tables, claim))
}

/** The days that some pages of entries are for, whatever their kind. It needs no `tables` in the policy. */
export function tablePeriod(
  pages: readonly Page[],
  claim: TableClaim,
): { periods: Period[]; confidence: number } | 'unclear' | undefined {
  const profiles = profilesOf(pages, claim)
  const listed = profiles.filter(hasEntries)
  const dated = dateAll(listed.length > 0 ? listed : profiles, claim, false)
  const periods = dated === 'unclear' ? dated : periodsOf(dated, [], 'months')
  if (dated === 'unclear' || periods === 'unclear') return 'unclear'
  return periods.length > 0 ? { periods, confidence: confidenceOf(dated, []) } : undefined
}

function dateAll(
  profiles: readonly Profile[],
  claim: TableClaim,
  oftenMonthFirst: boolean,
): DatedTable[] | 'unclear' {
  const dated = profiles.map(({ table, columns }) => dateTable(table, columns, claim, oftenMonthFirst))
  return dated.includes('unclear') ? 'unclear' : dated.filter((each) => each !== 'unclear')
}

function periodsOf(
  tables: readonly DatedTable[],
  profiles: readonly Profile[],
  covers: Layout['covers'],
): Period[] | 'unclear' {
  const parts = tables.map((table, at) => coverOf(table, covers, profiles[at]?.balance?.unbroken === true))
  const periods = joined(parts.flatMap((part) => (part === 'unclear' ? [] : part)))
  return parts.includes('unclear') || periods.length > MOST_PERIODS ? 'unclear' : periods
}

function readAs(layout: Layout, profiles: readonly Profile[], claim: TableClaim): Recognised {
  const { kind, covers } = layout
  const undated: Recognised = { kind, fields: {}, doubts: ['dates_unclear'], remarks: [] }
  const tables = dateAll(profiles, claim, layout.month_first === true)
  const periods = tables === 'unclear' ? tables : periodsOf(tables, profiles, covers)
  if (tables === 'unclear' || periods === 'unclear' || periods.length === 0) return undated

  const year = covers === 'events' ? claim.year : yearOfRecord(tables, claim)
  const figures = figuresOf(tables, layout, { ...claim, year })
  const remarks = [...figures.remarks, ...faultsOf(tables, profiles, layout)]
  const isStated = tables.some(({ stated }) => stated.periods.length > 0)
  // The totals are the year's, so the days that they are for stop where the year does.
  const cut = figures.fields.values ? periods.flatMap((period) => overlap(period, year) ?? []) : periods
  const own = isStated || covers === 'months' ? cut : notIntoNextYear(cut, tables, claim)
  const placed = covers === 'events' && !isStated ? placeEvents(tables, layout, claim) : periodFields(own)
  if (!placed) return undated
  return {
    kind,
    fields: { ...placed, ...figures.fields, extract_confidence: confidenceOf(tables, figures.entries) },
    doubts: figures.unclear || remarks.length > figures.remarks.length ? ['figures_unclear'] : [],
    remarks,
  }
}

/** Many people keep their records to the end of a month. Cut to the tax year, twelve payments would become eleven. */
function yearOfRecord(
  tables: readonly DatedTable[],
  { year, yearStarts, tables: rules }: TableClaim,
): Period {
  if (!rules?.early_year_starts) return year
  const early = periodOfYear(yearOfDay(year.start, yearStarts), rules.early_year_starts)
  const days = tables.flatMap(({ entries }) => entries.map(({ day }) => day))
  const fillsIt = days.some((day) => day < year.start) && days.some((day) => day >= monthOf(early.end).start)
  return fillsIt && days.every((day) => contains(early, day)) ? early : year
}

/** An export whose last entry is on 3 April does not show the rest of that month, which is in the next year. */
function notIntoNextYear(
  periods: readonly Period[],
  tables: readonly DatedTable[],
  { year }: TableClaim,
): readonly Period[] {
  const shown = tables.flatMap(({ entries, stated }) => [
    ...entries.map(({ day }) => day),
    stated.closing ?? '',
    stated.issued ?? '',
  ])
  if (shown.some((day) => day > year.end)) return periods
  return periods.flatMap((period) => overlap(period, { start: period.start, end: year.end }) ?? [])
}

function periodFields(periods: readonly Period[]): Recognised['fields'] | undefined {
  const [only, second] = periods
  if (!only) return undefined
  return second ? { periods: [...periods] } : { period_start: only.start, period_end: only.end }
}

/** A sale or a dividend is placed by its day: the year's last, or the last of all if the year has none. */
function placeEvents(
  tables: readonly DatedTable[],
  layout: Layout,
  claim: TableClaim,
): Recognised['fields'] | undefined {
  const days = tables
    .flatMap(({ entries }) => entries)
    .filter(
      (entry) =>
        entry.role === 'entry' && (!layout.entries || says(filledIn(entry).join('\n'), layout.entries)),
    )
    .map(({ day }) => day)
    .sort()
  const date = days.findLast((day) => day <= claim.year.end) ?? days[0]
  if (!date) return undefined
  const first = days.find((day) => contains(claim.year, day))
  const run = first && first < date ? { period_start: first, period_end: date } : {}
  return { date, tax_year: yearOfDay(date, claim.yearStarts), ...run }
}

/** Each is a sentence for staff, on a sign that entries are missing. */
function faultsOf(tables: readonly DatedTable[], profiles: readonly Profile[], { covers }: Layout): string[] {
  const isBroken = profiles.some(({ table, balance }) => table.printed && balance?.unbroken === false)
  const isThin = tables.some(({ entries, stated }) => {
    const [claimed, shown] = [stated.periods, entries.flatMap((entry) => entry.covers)].map(extentOf)
    return claimed && shown && lengthOf(shown) < lengthOf(claimed) / 2
  })
  return [
    ...(covers === 'statement' && isBroken
      ? ['The balance does not follow from the entries, so a page may be missing or misread.']
      : []),
    ...(covers === 'months' && isThin
      ? ['The entries cover less than half of the period that it states.']
      : []),
  ]
}

/** The result is rounded down, so that rounding never lifts a reading over a threshold. */
function confidenceOf(tables: readonly DatedTable[], counted: readonly Entry[]): number {
  const dating = tables.flatMap(({ stated, entries }) =>
    stated.periods.length > 0 ? [stated] : [stated, ...entries.slice(0, 1), ...entries.slice(-1)],
  )
  const least = [...dating, ...counted].reduce((lowest, { confidence }) => Math.min(lowest, confidence), 1)
  return Math.floor(least * 100 + 1e-9) / 100
}
