import type { Standing } from '../../coverage/standing.js'
import type { TaxYear } from '../../values/tax-year.js'
import { type KeyColumns, keyColumns, rowsByKey } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import { isAbout } from '../sql/case-file-rows.js'
import type { Database } from '../sql/database.js'

interface Tables {
  standings: KeyColumns & { standing: string; closed: string }
}

export interface LastSeen {
  readonly standing: Standing
  /** Maps the id of each gap or question that has closed to the time when it closed. */
  readonly closed: ReadonlyMap<string, string>
}

/** `standings`: where each taxpayer stood when the watcher last looked. No report is ever served from it. */
export class Standings {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** Reads in one statement, and returns an answer for each key in order. */
  async load(tenant: string, keys: readonly CaseFileKey[]): Promise<(LastSeen | undefined)[]> {
    const rows = await this.#tables()
      .selectFrom('standings')
      .selectAll()
      .where(isAbout(this.#database, tenant, keys))
      .execute()
    return rowsByKey(keys, rows).map(
      ([row]) => row && { standing: JSON.parse(row.standing), closed: new Map(JSON.parse(row.closed)) },
    )
  }

  /** The taxpayers whose ids sort after `after` and, if it is given, no later than `last`. */
  async taxpayers(tenant: string, taxYear: TaxYear, after: string, last?: string): Promise<string[]> {
    let query = this.#tables()
      .selectFrom('standings')
      .select('taxpayer_id')
      .where('tenant_id', '=', tenant)
      .where('tax_year', '=', taxYear)
      .where('taxpayer_id', '>', after)
    if (last !== undefined) query = query.where('taxpayer_id', '<=', last)
    return (await query.execute()).map((row) => row.taxpayer_id)
  }

  /** Call it on a transaction. A key with nothing `seen` is forgotten. */
  async replace(tenant: string, entries: readonly { key: CaseFileKey; seen?: LastSeen }[]): Promise<void> {
    for (const taxYear of new Set(entries.map(({ key }) => key.taxYear))) {
      const keys = entries.map(({ key }) => key).filter((key) => key.taxYear === taxYear)
      await this.#tables()
        .deleteFrom('standings')
        .where(isAbout(this.#database, tenant, keys))
        .execute()
    }
    const rows = entries.flatMap(({ key, seen }) =>
      seen
        ? {
            ...keyColumns(tenant, key),
            standing: JSON.stringify(seen.standing),
            closed: JSON.stringify([...seen.closed]),
          }
        : [],
    )
    await this.#database.insert('standings', rows)
  }

  #tables() {
    return this.#database.tables<Tables>()
  }
}
