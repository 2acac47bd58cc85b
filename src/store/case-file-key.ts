import type { CaseFile } from '../coverage/case-file/format.js'
import type { CaseFileKey } from './case-file-store.js'

/** Anything that has a case file's key in snake case: the case file itself, or a row about it. */
type Keyed = Pick<CaseFile, 'taxpayer_id' | 'tax_year'>

export function keyOf({ taxpayer_id, tax_year }: Keyed): CaseFileKey {
  return { taxpayerId: taxpayer_id, taxYear: tax_year }
}

/** A key as one string, for maps. */
export function keyText({ taxpayerId, taxYear }: CaseFileKey): string {
  return `${taxYear}\n${taxpayerId}`
}

/** The rows of each key, in the keys' order. */
export function rowsByKey<Row extends Keyed>(keys: readonly CaseFileKey[], rows: readonly Row[]): Row[][] {
  const groups = new Map(keys.map((key): [string, Row[]] => [keyText(key), []]))
  for (const row of rows) groups.get(keyText(keyOf(row)))?.push(row)
  return keys.map((key) => groups.get(keyText(key)) ?? [])
}

/** The columns that say which case file a row is about. */
export interface KeyColumns {
  tenant_id: string
  taxpayer_id: string
  tax_year: string
}

export function keyColumns(tenant: string, { taxpayerId, taxYear }: CaseFileKey): KeyColumns {
  return { tenant_id: tenant, taxpayer_id: taxpayerId, tax_year: taxYear }
}
