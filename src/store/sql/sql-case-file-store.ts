import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { chunks } from '../../values/chunks.js'
import { quote } from '../../values/faults.js'
import { keyOf, keyText, rowsByKey } from '../case-file-key.js'
import type {
  CaseFileKey,
  CaseFileStore,
  RosterEntry,
  RosterFilter,
  RosterQuery,
} from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { isAbout } from './case-file-rows.js'
import { type Database, ROWS_PER_INSERT } from './database.js'

interface Tables {
  case_files: {
    tenant_id: string
    taxpayer_id: string
    tax_year: string
    archived: 0 | 1
    body: string
    updated_at: string
  }
}

const FIELD = 'case_files.body'

/** Each case file is one row, sealed whole. The seal vouches for it, so it is not checked again when read. */
export class SqlCaseFileStore implements CaseFileStore {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  readonly inTransaction = (transaction: Database): CaseFileStore =>
    new SqlCaseFileStore(transaction, this.#codec)

  async load(tenant: string, keys: readonly CaseFileKey[]): Promise<(CaseFile | GatewayError | undefined)[]> {
    const rows = await this.#database
      .tables<Tables>()
      .selectFrom('case_files')
      .select(['taxpayer_id', 'tax_year', 'body'])
      .where(isAbout(this.#database, tenant, keys))
      .execute()
    return Promise.all(rowsByKey(keys, rows).map(([row]) => row && this.#open(tenant, keyOf(row), row.body)))
  }

  async roster(tenant: string, query: RosterQuery): Promise<RosterEntry[]> {
    const { after, limit } = query
    let page = this.#matching(tenant, query)
      .select('taxpayer_id')
      .distinct()
      .orderBy('taxpayer_id')
      .limit(limit)
    if (after !== undefined) page = page.where('taxpayer_id', '>', after)
    const rows = await this.#matching(tenant, {})
      .select(['taxpayer_id', 'tax_year'])
      .where('taxpayer_id', 'in', page)
      .orderBy('taxpayer_id')
      .orderBy('tax_year')
      .execute()
    const years = new Map<string, string[]>()
    for (const row of rows) years.set(row.taxpayer_id, [...(years.get(row.taxpayer_id) ?? []), row.tax_year])
    return Array.from(years, ([taxpayerId, taxYears]) => ({ taxpayerId, taxYears }))
  }

  async countTaxpayers(tenant: string, filter: RosterFilter): Promise<number> {
    const query = this.#matching(tenant, filter).select(({ fn }) =>
      fn.count('taxpayer_id').distinct().as('count'),
    )
    return Number((await query.executeTakeFirstOrThrow()).count)
  }

  #matching(tenant: string, { taxYear, archived, taxpayerIds }: RosterFilter) {
    let query = this.#database.tables<Tables>().selectFrom('case_files').where('tenant_id', '=', tenant)
    if (taxYear !== undefined) query = query.where('tax_year', '=', taxYear)
    if (archived !== undefined) query = query.where('archived', '=', archived ? 1 : 0)
    if (taxpayerIds) query = query.where(this.#database.isAmong('taxpayer_id', taxpayerIds))
    return query
  }

  async save(tenant: string, caseFiles: readonly CaseFile[]): Promise<void> {
    // Postgres refuses to write one row twice in a statement. The last one given wins.
    const latest = [...new Map(caseFiles.map((caseFile) => [keyText(keyOf(caseFile)), caseFile])).values()]
    await this.#database.transaction(async (transaction) => {
      for (const run of chunks(latest, ROWS_PER_INSERT)) await this.#write(transaction, tenant, run)
    })
  }

  async #write(transaction: Database, tenant: string, caseFiles: readonly CaseFile[]): Promise<void> {
    const now = new Date().toISOString()
    const rows = caseFiles.map((caseFile) => ({
      tenant_id: tenant,
      taxpayer_id: caseFile.taxpayer_id,
      tax_year: caseFile.tax_year,
      archived: caseFile.archived ? (1 as const) : (0 as const),
      body: this.#codec.seal(tenant, FIELD, JSON.stringify(caseFile)),
      updated_at: now,
    }))
    await transaction
      .tables<Tables>()
      .insertInto('case_files')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['tenant_id', 'taxpayer_id', 'tax_year']).doUpdateSet((row) => ({
          archived: row.ref('excluded.archived'),
          body: row.ref('excluded.body'),
          updated_at: now,
        })),
      )
      .execute()
  }

  async #open(tenant: string, key: CaseFileKey, body: string): Promise<CaseFile | GatewayError> {
    const unreadable = (reason: string) =>
      new GatewayError(
        'key-unavailable',
        `The ${key.taxYear} case file of ${quote(key.taxpayerId)} cannot be read. ${reason}`,
      )
    try {
      const caseFile: CaseFile = JSON.parse((await this.#codec.openBytes(tenant, FIELD, body)).toString())
      const isInItsRow = caseFile.taxpayer_id === key.taxpayerId && caseFile.tax_year === key.taxYear
      return isInItsRow ? caseFile : unreadable('Its row holds another case file.')
    } catch (error) {
      if (error instanceof GatewayError && error.code === 'key-unavailable') return unreadable(error.message)
      throw error
    }
  }
}
