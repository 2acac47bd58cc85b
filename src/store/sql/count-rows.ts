import { type SelectQueryBuilder, sql } from 'kysely'

/** Counts the rows that a query would give, in place of selecting them. It must have no order or limit. */
export async function countRows<Tables, Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
): Promise<number> {
  const counting = query.clearSelect().select(sql`count(*)`.as('count')).$castTo<{ count: unknown }>()
  const [row] = await counting.execute()
  // Postgres gives a count as text.
  return Number(row?.count)
}
