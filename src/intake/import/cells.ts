import type { z } from 'zod'
import type { ImportWords } from '../../policy/format/importing.js'
import type { Policy } from '../../policy/policy.js'
import { addDays } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import { readTaxYear } from '../../values/tax-year.js'
import type { Cell } from '../sheets/sheet.js'
import { readPounds } from '../written/amounts.js'
import { isMonthFirst, readDay, readsBothWays } from '../written/dates.js'

/** The context that reading a cell may need. */
interface CellContext {
  readonly policy: Policy
  /** A date on the same sheet that can only have its month first, if there is one. */
  readonly monthFirst?: string
}

/** Why a cell was refused. */
export class Refusal {
  constructor(readonly message: string) {}
}

/** Reads a cell that is not blank. */
export type CellReader = (cell: Cell, context: CellContext) => string | number | boolean | Refusal

const expected = (what: string, cell: Cell, advice = '') =>
  new Refusal(`expected ${what}, got ${quote(cell)}${advice && `.${advice}`}`)

/** A cell is also blank if it has one of the words that exports write for no value. */
export function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && /^(|n\/a|null|\\N)$/i.test(cell)
}

/** Names are matched whatever their case, spaces and punctuation, but `b1.1` is not `b11`. */
export function plainName(name: Cell): string {
  return String(name)
    .toLowerCase()
    .replace(/(?!(?<=\d)\.\d)[^\p{L}\d]/gu, '')
}

export function text(cell: Cell): string | Refusal {
  const written = String(cell)
  if (/^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|#+)$/.test(written)) {
    return new Refusal(`${written} is a spreadsheet's error, not a value`)
  }
  return /^\d([.,]\d+)?E\+\d+$/i.test(written)
    ? new Refusal(`${written} is a number that a spreadsheet has shortened. Format the column as text`)
    : written
}

/** A column of Yes and No would otherwise verify every document, in the name of "No". */
export const personName: CellReader = (cell) =>
  yesOrNo(cell) instanceof Refusal && /\p{L}/u.test(String(cell))
    ? text(cell)
    : expected("a person's name", cell)

export const identifier =
  (field: z.ZodType<string>): CellReader =>
  (cell) => {
    const written = text(cell)
    if (written instanceof Refusal) return written
    const { data, error } = field.safeParse(written)
    return data ?? new Refusal(`${error?.issues[0]?.message}, got ${quote(written)}`)
  }

export function taxYear(cell: Cell): string | Refusal {
  const year = readTaxYear(String(cell).replace(/^(?=\d\d ?[-–/] ?\d\d$)/, '20'))
  const advice = /^\d{4}$/.test(String(cell)) ? ' That could be its start or its end' : ''
  return year ?? expected('a tax year such as 2024-25', cell, advice)
}

export const pounds: CellReader = (cell) =>
  (typeof cell === 'number' ? cell : readPounds(String(cell))) ?? expected('pounds, such as 1,234.50', cell)

export const confidence: CellReader = (cell) => {
  const [, digits, percent] = /^(\d*[.,]?\d+) ?(%)?$/.exec(String(cell)) ?? []
  const value = Number(`${digits?.replace(',', '.')}${percent ? 'e-2' : ''}`)
  return value <= 1 ? value : expected('a number from 0 to 1, or a percentage such as 97%', cell)
}

export const share: CellReader = (cell, around) => {
  const [, part, whole] = /^(\d+) ?\/ ?(\d+)$/.exec(String(cell)) ?? []
  const value = part ? Number(part) / Number(whole) : confidence(cell, around)
  return typeof value === 'number' && value > 0 && value <= 1
    ? value
    : expected('a share such as 50%, 0.5 or 1/2', cell)
}

/** Reads a column such as Employer or Salary, which may hold Yes or No, an amount, or a name. */
export const summary: CellReader = (cell, around) => {
  if (/^(none|nil|[-–—])$/i.test(String(cell))) return false
  const answer = yesOrNo(cell)
  if (!(answer instanceof Refusal)) return answer
  return /\p{L}/u.test(String(cell).replace(/^GBP/, '')) ? text(cell) : pounds(cell, around)
}

function yesOrNo(cell: Cell): boolean | Refusal {
  if (/^(y|yes|true|1)$/i.test(String(cell))) return true
  return /^(n|no|false|0)$/i.test(String(cell)) ? false : expected('Yes or No', cell)
}

/** A date cell that has lost its format shows the number of days since this day. */
const EXCEL_DAY_ZERO = '1899-12-30'
/** These day numbers run from 1954 to 2064. Any other number is something else, such as a year. */
const EXCEL_DAYS = { least: 20_000, most: 60_000 }

export const day: CellReader = (cell, { monthFirst }) => {
  const written = String(cell)
  const days = Math.floor(Number(written))
  if (days >= EXCEL_DAYS.least && days <= EXCEL_DAYS.most) return addDays(EXCEL_DAY_ZERO, days)
  if (isMonthFirst(written)) return expected('the day before the month', cell)
  if (monthFirst && readsBothWays(written)) {
    return new Refusal(`${quote(cell)} could be either of two dates, since ${monthFirst} has its month first`)
  }
  return (
    readDay(written.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')) ??
    expected('a date such as 06/04/2024', cell)
  )
}

type Vocabulary = ReadonlyMap<string, { readonly id: string; readonly label: string }>

/** Reads a cell that names one of the policy's words, by its id, its label or an everyday word for it. */
export const oneOf =
  (what: string, list: keyof ImportWords, vocabularyOf: (policy: Policy) => Vocabulary): CellReader =>
  (cell, { policy }) => {
    const vocabulary = vocabularyOf(policy)
    if (vocabulary.has(String(cell))) return cell
    const name = plainName(cell)
    const entries = [...vocabulary.values()]
    const everyday = new Map(Object.entries(policy.definition.importing?.[list] ?? {}))
    for (const key of ['id', 'label', 'everyday'] as const) {
      const [only, other] = entries.filter((entry) =>
        (key === 'everyday' ? everyday.get(entry.id) : [entry[key]])?.some(
          (word) => plainName(word) === name,
        ),
      )
      if (only && !other) return only.id
    }
    const suggestion = didYouMean(
      String(cell),
      entries.flatMap(({ id }) => [id, ...(everyday.get(id) ?? [])]),
    )
    return expected(
      what,
      cell,
      `${suggestion} The choices are: ${entries.map(({ label }) => label).join('; ')}`,
    )
  }

export const fact =
  (id: string): CellReader =>
  (cell, around) => {
    const { facts, taxYear: year } = around.policy
    const type = facts.get(id)?.type
    if (!type) return new Refusal(`the policy for ${year} has no such fact`)
    return { boolean: yesOrNo, number: pounds, text }[type](cell, around)
  }
