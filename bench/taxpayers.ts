import type { CaseFile } from '../src/coverage/case-file/format.js'
import { parseCaseFile } from '../src/coverage/case-file/parse.js'
import { SeededRandom } from './random.js'
import { anySource, type Draft, letting, STATEMENT_MONTHS, TAX_YEAR } from './sources.js'

export { TAX_YEAR }

const SEED = 2025

export function taxpayerId(nth: number): string {
  return `B-${String(nth).padStart(6, '0')}`
}

/** The same case file for the same number and seed: about 3 sources and 15 documents, with a long tail. */
export function taxpayer(nth: number, seed = SEED): CaseFile {
  const random = new SeededRandom(seed, nth)
  let sources = 1
  while (random.chance(0.62)) sources++
  // One in a hundred has a portfolio of lettings, shares or trades.
  if (random.chance(0.01)) sources += random.between(10, 40)
  return finish(draft(nth, sources, random), random)
}

/** The taxpayers numbered from `from`, made one at a time. */
export function* taxpayers(count: number, from = 0, seed = SEED): Generator<CaseFile> {
  for (let nth = from; nth < from + count; nth++) yield taxpayer(nth, seed)
}

/** Builds a case file of exactly this size: the usual mix of sources, topped up with statements and receipts. */
export function largeCaseFile(size: { sources: number; documents: number }, seed = SEED): CaseFile {
  const random = new SeededRandom(seed, 0)
  const file = draft(0, size.sources - 1, random)
  letting(file, `s${size.sources}`, random)
  const owners = file.sources.filter(({ type }) => type === 'PropertyAsset' || type === 'Business')
  while (file.documents.length < size.documents) {
    const { start, end } = random.pick(STATEMENT_MONTHS)
    const paper = random.chance(0.5)
      ? { kind: 'BankStatements', period_start: start, period_end: end }
      : { kind: 'ExpenseReceipts', date: random.pick(STATEMENT_MONTHS.slice(0, -1)).end }
    file.documents.push({ ...paper, source: random.pick(owners).id })
  }
  file.documents.length = size.documents
  return finish(file, random)
}

function draft(nth: number, sources: number, random: SeededRandom): Draft {
  const file: Draft = {
    taxpayer_id: taxpayerId(nth),
    tax_year: TAX_YEAR,
    name: `Sample Taxpayer ${nth}`,
    address: `${1 + (nth % 200)} Sample Street, Sampleton`,
    facts: random.chance(0.15) ? { has_student_loan: true } : {},
    sources: [],
    income: [],
    expenses: [],
    documents: [],
  }
  for (let at = 1; at <= sources; at++) anySource(file, `s${at}`, random)
  return file
}

/** Half the clients are careless: some papers are not sent, are poor scans, are last year's or name no source. */
function finish(file: Draft, random: SeededRandom): CaseFile {
  const isLarge = file.sources.length >= 20
  const slips = isLarge || random.chance(0.5) ? 1 : 0
  const sent = file.documents.filter(() => isLarge || !random.chance(slips * 0.1))
  const documents = sent.map((paper, at) => ({
    doc_id: `DOC-${at + 1}`,
    ...paper,
    ...(random.chance(slips * 0.02) && { tax_year: '2023-24' }),
    ...(random.chance(slips * 0.05) && { source: undefined }),
    ocr_confidence: (random.chance(slips * 0.1) ? random.between(40, 81) : random.between(86, 99)) / 100,
    pages: [1],
    file_hash: random.hex(64),
  }))
  return parseCaseFile({ ...file, documents })
}
