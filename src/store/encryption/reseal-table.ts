import { sql } from 'kysely'
import { GatewayError } from '../../errors.js'
import type { Database } from '../sql/database.js'
import type { Codec } from './codec.js'
import type { SealedTable } from './sealed-columns.js'

type Row = Record<string, string | number>
type Tables = Record<string, Row>

const ROWS_PER_PAGE = 200

/** A prefix of this length includes a sealed value's random nonce, so it tells that value from any later one. */
const TELLTALE_LENGTH = 40

export interface Resealed {
  resealed: number
  /** Values that did not open, and were left as they are. */
  unreadable: number
}

/** Seals afresh each value that is under an older data key, a page at a time, while the table is in use. */
export async function resealTable(
  database: Database,
  codec: Codec,
  table: string,
  { key, sealed, rowsPerPage = ROWS_PER_PAGE }: SealedTable,
): Promise<Resealed> {
  const counts = { resealed: 0, unreadable: 0 }
  const keyColumns = sql`(${sql.join(key.map((column) => sql.ref(column)))})`
  const keyOf = (row: Row) => sql`(${sql.join(key.map((column) => row[column]))})`

  const pageAfter = (last?: Row): Promise<Row[]> => {
    let page = database.tables<Tables>().selectFrom(table).selectAll().limit(rowsPerPage)
    if (last) page = page.where(keyColumns, '>', keyOf(last))
    return key.reduce((query, column) => query.orderBy(column), page).execute()
  }

  const renewed = async (row: Row, column: string) => {
    const [tenant, field, was] = [String(row.tenant_id), `${table}.${column}`, String(row[column])]
    if (was.startsWith(codec.currentPrefix())) return []
    try {
      return [
        { row, column, was, value: codec.seal(tenant, field, await codec.openBytes(tenant, field, was)) },
      ]
    } catch (error) {
      if (!(error instanceof GatewayError && error.code === 'key-unavailable')) throw error
      counts.unreadable++
      return []
    }
  }

  for (let rows = await pageAfter(); rows.length > 0; rows = await pageAfter(rows.at(-1))) {
    const values = await Promise.all(rows.flatMap((row) => sealed.map((column) => renewed(row, column))))
    await database.transaction(async (transaction) => {
      for (const { row, column, was, value } of values.flat()) {
        // A row that was written since it was read is left as written.
        const { numUpdatedRows } = await transaction
          .tables<Tables>()
          .updateTable(table)
          .set({ [column]: value })
          .where(keyColumns, '=', keyOf(row))
          .where(
            sql`substr(${sql.ref(column)}, 1, ${sql.lit(TELLTALE_LENGTH)})`,
            '=',
            was.slice(0, TELLTALE_LENGTH),
          )
          .executeTakeFirstOrThrow()
        counts.resealed += Number(numUpdatedRows)
      }
    })
  }
  return counts
}
