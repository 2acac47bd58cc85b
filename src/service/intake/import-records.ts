import { setImmediate } from 'node:timers/promises'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { isClientRow } from '../../intake/import/identities.js'
import { type Merged, mergeRows, type Placed, traceFault } from '../../intake/import/merge.js'
import type { Row, RowFault } from '../../intake/import/rows.js'
import type { SentFile } from '../../intake/sent-file.js'
import type { Policy } from '../../policy/policy.js'
import { keyText } from '../../store/case-file-key.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { CHANGES_PER_WRITE } from '../../store/changes/case-file-writer.js'
import type { Changed } from '../../store/changes/change.js'
import { chunks } from '../../values/chunks.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import { changeCaseFiles, type Edit, RefusedEdit } from '../case-files/change-case-files.js'
import type { Context } from '../context.js'
import { readPolicies, readPolicy } from '../policy/read-policy.js'
import { identifyRows } from './identify-rows.js'
import {
  type ClientResult,
  clientResults,
  ROW_OUTCOMES,
  type RowOutcome,
  type RowResult,
} from './import-summary.js'
import { type PlacedRow, placeOf, readImportFiles } from './read-import-files.js'

/** The count is limited because each file is read in a child process. */
export const MOST_IMPORT_FILES = 20

export interface ImportRequest {
  readonly files: readonly SentFile[]
  /** The tax year of rows that give none. */
  readonly taxYear?: TaxYear
  readonly dryRun?: boolean
  /** The clients whose rows are meant as written, though they look like another person's. */
  readonly confirmedIds?: readonly string[]
  /** Called after each run of case files, with the rows that are settled so far. */
  readonly onProgress?: (progress: { done: number; total: number }) => void
}

export interface Imported {
  readonly dryRun: boolean
  /** The rows are in the order of the files. */
  readonly rows: readonly RowResult[]
  readonly counts: Readonly<Record<RowOutcome, number>>
  readonly clients: readonly ClientResult[]
  readonly newCaseFiles: number
  readonly notes: readonly string[]
}

/** The rows of one case file. */
interface Batch {
  readonly key: CaseFileKey
  readonly rows: Row[]
}

type Settled = Map<Row, Pick<RowResult, 'outcome' | 'faults'> & Pick<Placed, 'displaced'>>

/**
 * Imports clients, sources, income, expenses and document lists from CSV and XLSX files. A case file
 * takes all of its rows or none, since one that lacked a job could wrongly be `ok`.
 */
export async function importRecords(context: Context, request: ImportRequest): Promise<Imported> {
  authoriseStaff(context.caller, 'write')
  const { files, taxYear, dryRun = false, confirmedIds = [], onProgress } = request
  if (files.length === 0 || files.length > MOST_IMPORT_FILES) {
    throw new GatewayError(
      'invalid-input',
      `Expected from 1 to ${MOST_IMPORT_FILES} files, got ${files.length}.`,
    )
  }
  if (taxYear) readPolicy(context, taxYear)
  const options = { policies: readPolicies(context), taxYear }
  const read = await readImportFiles(context.services.fileReader, files, options)
  const { rows, notes, names } = await identifyRows(context, read.rows, confirmedIds)

  const settled: Settled = new Map()
  const started = new Set<string>()
  for (const run of chunks(batchesOf(rows, settled), CHANGES_PER_WRITE)) {
    const changes = run.map((batch) => ({
      key: batch.key,
      action: 'import_records',
      openTo: 'staff' as const,
      apply: (current?: CaseFile) => merge(readPolicy(context, batch.key.taxYear), batch, current),
    }))
    for (const [at, result] of (await changeCaseFiles(context, changes, { dryRun })).entries()) {
      const batch = run[at] as Batch
      settle(batch, result, settled)
      if (!(result instanceof GatewayError) && result.outcome === 'created') started.add(keyText(batch.key))
    }
    onProgress?.({ done: settled.size, total: rows.length })
    await setImmediate()
  }

  const results = rows.map((row) => resultOf(row, settled))
  const counts = ROW_OUTCOMES.map((each) => [each, results.filter(({ outcome }) => outcome === each).length])
  const lost = rows.find((row) => !row.taxpayerId && !isNamedClient(row))
  return {
    dryRun,
    rows: results,
    counts: Object.fromEntries(counts),
    clients: clientResults(results, started, names),
    newCaseFiles: started.size,
    notes: [
      ...read.notes,
      ...notes,
      ...(lost
        ? [`${placeOf(lost)}: It could be any client's, so all are held back until it says whose it is.`]
        : []),
      ...repeats(rows),
      ...rows.flatMap((row) => displacement(row, settled)),
    ],
  }
}

const isNamedClient = (row: Row) => isClientRow(row) && row.entry.name !== undefined

/**
 * A row that cannot be read holds back its taxpayer's other rows for that year, or for every year if its own
 * is unclear. One with no id holds back everyone whose it could be.
 */
function batchesOf(rows: readonly Row[], settled: Settled): Batch[] {
  const nameOf = ({ taxpayerId = '', taxYear = '' }: Partial<CaseFileKey>) => keyText({ taxpayerId, taxYear })
  const held = new Set(rows.filter(({ faults }) => faults.length > 0).map(nameOf))
  const lost = rows.filter(({ taxpayerId }) => !taxpayerId)
  const listed = new Set(rows.filter(isClientRow).map(nameOf))
  const heldYears = (each: readonly Row[]) => new Set(each.map(({ taxYear }) => taxYear))
  const forAnyone = heldYears(lost.filter((row) => !isNamedClient(row)))
  const forUnlisted = heldYears(lost.filter(isNamedClient))
  for (const row of rows) {
    const mayOwn = (years: ReadonlySet<TaxYear | undefined>) => years.has(row.taxYear) || years.has(undefined)
    if (mayOwn(forAnyone) || (mayOwn(forUnlisted) && !listed.has(nameOf(row)))) held.add(nameOf(row))
  }
  const batches = new Map<string, Batch>()
  for (const row of rows) {
    const { taxpayerId, taxYear, faults } = row
    if (!taxpayerId || !taxYear || held.has(nameOf(row)) || held.has(nameOf({ taxpayerId }))) {
      settled.set(row, refusal(faults))
    } else if (!batches.get(nameOf(row))?.rows.push(row)) {
      batches.set(nameOf(row), { key: { taxpayerId, taxYear }, rows: [row] })
    }
  }
  return [...batches.values()]
}

function merge(policy: Policy, batch: Batch, current: CaseFile | undefined): Edit<Merged> {
  const merged = mergeRows(policy, current, batch.rows)
  if ([...merged.placed.values()].some(({ faults }) => faults.length > 0)) {
    throw new RefusedEdit(new GatewayError('conflict', 'A row contradicts another, or is ambiguous.'), merged)
  }
  return { caseFile: merged.caseFile, result: merged }
}

function settle({ rows }: Batch, changed: Changed<Merged> | GatewayError, settled: Settled): void {
  if (changed instanceof GatewayError) refuse(rows, changed, settled)
  else for (const [row, placed] of changed.result?.placed ?? []) settled.set(row, placed)
}

function refuse(rows: readonly Row[], error: GatewayError, settled: Settled): void {
  const merged: Merged | undefined = error instanceof RefusedEdit ? error.result : undefined
  const faults = new Map(rows.map((row) => [row, [...(merged?.placed.get(row)?.faults ?? [])]]))
  for (const fault of error.faults) {
    const [row, traced] = (merged && traceFault(merged, fault)) ?? []
    if (row && traced) faults.get(row)?.push(traced)
  }
  // What is wrong with the stored case file belongs to no row, so the first one carries it.
  const lists = [...faults.values()]
  if (lists.every((list) => list.length === 0)) lists[0]?.push({ message: error.message })
  for (const [row, list] of faults) settled.set(row, refusal(list))
}

const refusal = (faults: readonly RowFault[]) =>
  ({ outcome: faults.length > 0 ? 'refused' : 'held_back', faults }) as const

function displacement(row: PlacedRow, settled: Settled): string[] {
  const before = settled.get(row)?.displaced
  if (before === undefined) return []
  return [
    `${placeOf(row)}: ${row.entry.amount} takes the place of the stored ${before}. To keep both, give each a line_id.`,
  ]
}

/** Two payments may be alike, so a repeated line is queried and not refused. */
function repeats(rows: readonly PlacedRow[]): string[] {
  const alike = new Map<string, PlacedRow[]>()
  for (const row of rows) {
    const { id, type, category, source, account, amount } = row.entry
    if (!row.taxpayerId || id !== undefined || amount === undefined) continue
    const key = JSON.stringify([row.taxpayerId, row.taxYear, type, category, source, account, amount])
    if (!alike.get(key)?.push(row)) alike.set(key, [row])
  }
  return [...alike.values()].flatMap(([first, second, ...more]) =>
    first && second
      ? `${placeOf(second)}: Is it meant to repeat ${placeOf(first)}? There are ${more.length + 2} such rows, and each counts. Delete a copy, or give each a line_id.`
      : [],
  )
}

function resultOf(row: PlacedRow, settled: Settled): RowResult {
  const { file, sheet, number, cells, header, taxpayerId, taxYear, needsConfirmation = false } = row
  const { outcome, faults } = settled.get(row) ?? refusal([])
  return {
    file,
    sheet,
    row: number,
    cells,
    table: header.table,
    taxpayerId,
    taxYear,
    outcome,
    faults,
    needsConfirmation,
  }
}
