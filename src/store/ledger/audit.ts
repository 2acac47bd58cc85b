import type { Generated, Insertable, Selectable } from 'kysely'
import { blockingItems, type OverallStatus, type Report } from '../../coverage/report.js'
import type { TaxYear } from '../../values/tax-year.js'
import { countRows } from '../sql/count-rows.js'
import type { Database } from '../sql/database.js'
import { groupCommit } from '../sql/group-commit.js'
import { caseFileSnapshot, policySnapshot, type Snapshot, type Snapshots } from './snapshots.js'

interface Row {
  id: Generated<number>
  tenant_id: string
  taxpayer_id: string
  tax_year: string
  policy_version: string
  policy_hash: string
  case_file_hash: string
  overall_status: OverallStatus
  blocking_items: string
  checked_by: string
  created_at: string
  trace_id: string | null
}

interface Tables {
  coverage_audit: Row
}

export interface Check {
  readonly tenant: string
  readonly report: Report
  /** The person or key that the report is for. */
  readonly checkedBy: string
  readonly traceId?: string
}

export interface AuditEntry {
  readonly id: number
  readonly taxpayerId: string
  readonly taxYear: TaxYear
  readonly policyVersion: string
  readonly policyHash: string
  readonly caseFileHash: string
  readonly status: OverallStatus
  readonly blockingItems: readonly { readonly schedule_id: string; readonly evidence_id: string }[]
  readonly checkedBy: string
  readonly checkedAt: string
  readonly traceId?: string
}

export interface AuditFilter {
  readonly taxpayerId?: string
  readonly taxYear?: TaxYear
  readonly checkedBy?: string
}

interface AuditQuery extends AuditFilter {
  /** Only entries older than the one with this id. */
  readonly before?: number
  readonly limit: number
}

/** `coverage_audit`: every report handed to a caller, with what is needed to give it again. */
export class Audit {
  readonly #database: Database
  readonly #append: (entry: { row: Insertable<Row>; inputs: Snapshot[] }) => Promise<void>

  constructor(database: Database, snapshots: Snapshots) {
    this.#database = database
    this.#append = groupCommit((entries) => {
      const rows = entries.map(({ row }) => row)
      const inputs = entries.flatMap((entry) => entry.inputs)
      return snapshots.keepWith(inputs, (db) => db.insert('coverage_audit', rows))
    })
  }

  /** Resolves once the entry is on the disk. Wait for that before answering. */
  record({ tenant, report, checkedBy, traceId }: Check): Promise<void> {
    const caseFile = caseFileSnapshot(tenant, report.caseFile)
    const blocking = blockingItems(report)
    const row = {
      tenant_id: tenant,
      taxpayer_id: report.caseFile.taxpayer_id,
      tax_year: report.caseFile.tax_year,
      policy_version: report.policy.definition.version,
      policy_hash: report.policy.hash,
      case_file_hash: caseFile.hash,
      overall_status: report.status,
      blocking_items: JSON.stringify(
        blocking.map(({ item }) => ({ schedule_id: item.scheduleId, evidence_id: item.id })),
      ),
      checked_by: checkedBy,
      created_at: new Date().toISOString(),
      trace_id: traceId ?? null,
    }
    return this.#append({ row, inputs: [caseFile, policySnapshot(tenant, report.policy)] })
  }

  /** Newest first. */
  async list(tenant: string, { before, limit, ...filter }: AuditQuery): Promise<AuditEntry[]> {
    let query = this.#matching(tenant, filter).orderBy('id', 'desc').limit(limit)
    if (before !== undefined) query = query.where('id', '<', before)
    return (await query.execute()).map(entryOf)
  }

  count(tenant: string, filter: AuditFilter): Promise<number> {
    return countRows(this.#matching(tenant, filter))
  }

  async find(tenant: string, id: number): Promise<AuditEntry | undefined> {
    const row = await this.#of(tenant).where('id', '=', id).executeTakeFirst()
    return row && entryOf(row)
  }

  #of(tenant: string) {
    return this.#database
      .tables<Tables>()
      .selectFrom('coverage_audit')
      .selectAll()
      .where('tenant_id', '=', tenant)
  }

  #matching(tenant: string, { taxpayerId, taxYear, checkedBy }: AuditFilter) {
    let query = this.#of(tenant)
    if (taxpayerId !== undefined) query = query.where('taxpayer_id', '=', taxpayerId)
    if (taxYear !== undefined) query = query.where('tax_year', '=', taxYear)
    if (checkedBy !== undefined) query = query.where('checked_by', '=', checkedBy)
    return query
  }
}

function entryOf(row: Selectable<Row>): AuditEntry {
  return {
    id: row.id,
    taxpayerId: row.taxpayer_id,
    taxYear: row.tax_year,
    policyVersion: row.policy_version,
    policyHash: row.policy_hash,
    caseFileHash: row.case_file_hash,
    status: row.overall_status,
    blockingItems: JSON.parse(row.blocking_items),
    checkedBy: row.checked_by,
    checkedAt: row.created_at,
    traceId: row.trace_id ?? undefined,
  }
}
