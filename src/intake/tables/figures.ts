import type { Layout } from '../../policy/format/tables.js'
import { contains } from '../../values/period.js'
import type { Recognised } from '../recognised.js'
import { compile, says } from '../recognition/spans.js'
import type { DatedTable, Entry } from './entries.js'
import { lineOf, type TableClaim, vocabularyOf } from './table.js'
import { type NoTotal, type Total, totalOf } from './totals.js'

interface Figures {
  readonly fields: Pick<Recognised['fields'], 'values' | 'value_pages'>
  /** These are the entries that were added up. */
  readonly entries: readonly Entry[]
  /** Whether a total that the layout should give was left to a person. */
  readonly unclear: boolean
  readonly remarks: readonly string[]
}

const REMARKS: Readonly<Record<NoTotal | 'several', string>> = {
  absent: 'No column could be told to hold the total.',
  foreign: 'Some amounts are in another currency, so no total was taken.',
  unclear: 'It is not clear which entries make the total, or they do not add up to the total that it states.',
  several: 'It is for more than one property, so no total was taken.',
}

/** The layout's totals for the year, by box, over all of a file's tables. */
export function figuresOf(all: readonly DatedTable[], layout: Layout, claim: TableClaim): Figures {
  const tables = all.filter(({ entries }) => entries.some(({ day }) => contains(claim.year, day)))
  const results =
    tables.length === 0
      ? []
      : layout.totals.map((rule) => ({
          rule,
          total: combined(tables.map((table) => totalOf(table, rule, claim))),
        }))
  const taken = results.flatMap(({ rule, total }) =>
    typeof total === 'string' ? [] : rule.boxes.map((box) => ({ box, ...total })),
  )
  const entries = taken.flatMap((total) => total.entries)
  if (layout.one_property && propertiesIn(tables, new Set(entries), claim) > 1) {
    return { fields: {}, entries: [], unclear: true, remarks: [REMARKS.several] }
  }
  const missed = results.flatMap(({ rule, total }) =>
    typeof total !== 'string' || (rule.optional && total === 'absent')
      ? []
      : [{ total, optional: rule.optional }],
  )
  const fields = {
    values: Object.fromEntries(taken.map(({ box, pence }) => [box, pence / 100])),
    value_pages: Object.fromEntries(taken.map(({ box, entries }) => [box, entries[0]?.page ?? 1])),
  }
  return {
    fields: taken.length > 0 ? fields : {},
    entries,
    unclear: missed.some(({ total, optional }) => !optional || total === 'unclear'),
    remarks: [...new Set(missed.map(({ total }) => REMARKS[total]))],
  }
}

/** A workbook may have a tab for each quarter, which add up, or a summary tab, which would count the same money twice. */
function combined(results: readonly (Total | NoTotal)[]): Total | NoTotal {
  const failure = results.find((result) => result === 'unclear' || result === 'foreign')
  if (failure) return failure
  const totals = results
    .filter((result) => typeof result !== 'string')
    .filter(({ entries }) => entries.length > 0)
  if (totals.length === 0) return 'absent'
  const spans = totals
    .map(({ entries }) => entries.map(({ day }) => day).sort())
    .sort(([a = ''], [b = '']) => a.localeCompare(b))
  if (spans.some((days, at) => at > 0 && (days[0] ?? '') <= (spans[at - 1]?.at(-1) ?? ''))) return 'unclear'
  const pence = totals.reduce((sum, total) => sum + total.pence, 0)
  return Math.abs(pence) < MOST_PENCE
    ? { pence, entries: totals.flatMap(({ entries }) => entries) }
    : 'unclear'
}

/** A sum of a billion pounds is a reference that was taken for an amount. */
const MOST_PENCE = 1e11

/** Counts the properties that the added entries name, in a column of their own or by a street address. */
function propertiesIn(tables: readonly DatedTable[], added: ReadonlySet<Entry>, claim: TableClaim): number {
  const { property_heading: heading, address } = vocabularyOf(claim)
  // "12 Mill Ln" and "12 Mill Lane" are one house, so the last word is dropped.
  const addressIn = (text: string) =>
    address ? [...text.matchAll(compile(address))][0]?.[0].replace(/ \S+$/, '') : undefined
  const names = tables.flatMap(({ columns, entries }) => {
    const column = columns.find((each) => says(each.heading, heading))
    return entries
      .filter((entry) => added.has(entry))
      .flatMap((entry) => addressIn(lineOf(entry)) ?? (entry.cells[column?.at ?? -1] || []))
  })
  return new Set(names.map((name) => name.toLowerCase())).size
}
