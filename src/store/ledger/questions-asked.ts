import { type Generated, sql } from 'kysely'
import type { TaxYear } from '../../values/tax-year.js'
import { rowsByKey } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import { isAbout } from '../sql/case-file-rows.js'
import type { Database } from '../sql/database.js'

interface Tables {
  questions_asked: {
    id: Generated<number>
    tenant_id: string
    taxpayer_id: string
    tax_year: string
    gap_id: string
    asked_by: string
    asked_at: string
  }
}

export interface Asking extends CaseFileKey {
  readonly tenant: string
  readonly gapIds: readonly string[]
  readonly askedBy: string
}

export interface QuestionAsked {
  readonly gapId: string
  readonly askedBy: string
  readonly askedAt: string
}

/** `questions_asked`: each time that a client was asked about a gap or an open question. */
export class QuestionsAsked {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** Returns the time that it recorded. */
  async record(
    { tenant, taxpayerId, taxYear, gapIds, askedBy }: Asking,
    askedAt = new Date().toISOString(),
  ): Promise<string> {
    const rows = gapIds.map((gapId) => ({
      tenant_id: tenant,
      taxpayer_id: taxpayerId,
      tax_year: taxYear,
      gap_id: gapId,
      asked_by: askedBy,
      asked_at: askedAt,
    }))
    await this.#database.transaction((transaction) => transaction.insert('questions_asked', rows))
    return askedAt
  }

  /** The taxpayers who were asked anything after a time or, given `SA102/P60`, about that item. */
  async askedSince(
    tenant: string,
    { taxYear, since, item }: { taxYear: TaxYear; since: Date; item?: string },
  ): Promise<Set<string>> {
    let query = this.#database
      .tables<Tables>()
      .selectFrom('questions_asked')
      .select('taxpayer_id')
      .distinct()
      .where('tenant_id', '=', tenant)
      .where('tax_year', '=', taxYear)
      .where('asked_at', '>', since.toISOString())
    if (item !== undefined) {
      // A gap's id is its item, alone or followed by @ and a source.
      query = query.where(sql`substr(gap_id, 1, ${item.length + 1})`, 'in', [item, `${item}@`])
    }
    return new Set((await query.execute()).map((row) => row.taxpayer_id))
  }

  /** Maps each taxpayer who has been asked anything about a year to the latest time. */
  async lastAsked(tenant: string, taxYear: TaxYear): Promise<Map<string, string>> {
    const rows = await this.#database
      .tables<Tables>()
      .selectFrom('questions_asked')
      .select(({ fn }) => ['taxpayer_id' as const, fn.max('asked_at').as('asked_at')])
      .where('tenant_id', '=', tenant)
      .where('tax_year', '=', taxYear)
      .groupBy('taxpayer_id')
      .execute()
    return new Map(rows.map((row) => [row.taxpayer_id, row.asked_at]))
  }

  /** Reads in one statement, and returns a list for each key in order, with its oldest question first. */
  async load(tenant: string, keys: readonly CaseFileKey[]): Promise<QuestionAsked[][]> {
    const rows = await this.#database
      .tables<Tables>()
      .selectFrom('questions_asked')
      .select(['taxpayer_id', 'tax_year', 'gap_id', 'asked_by', 'asked_at'])
      .where(isAbout(this.#database, tenant, keys))
      .orderBy('id')
      .execute()
    return rowsByKey(keys, rows).map((asked) =>
      asked.map((row) => ({ gapId: row.gap_id, askedBy: row.asked_by, askedAt: row.asked_at })),
    )
  }
}
