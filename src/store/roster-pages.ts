import type { CaseFileStore, RosterEntry, RosterQuery } from './case-file-store.js'

/** Yields the taxpayers who match, in order of id, `query.limit` at a time. No page is empty. */
export async function* rosterPages(
  store: CaseFileStore,
  tenant: string,
  query: Omit<RosterQuery, 'after'>,
): AsyncGenerator<RosterEntry[]> {
  let after: string | undefined
  do {
    const page = await store.roster(tenant, { ...query, after })
    if (page.length > 0) yield page
    after = page[query.limit - 1]?.taxpayerId
  } while (after !== undefined)
}
