import { policyCitations } from '../coverage/citations.js'
import type { Citation } from '../coverage/clarification.js'
import { GatewayError } from '../errors.js'
import type { EvidenceItem, Policy } from '../policy/policy.js'
import type { TaxYear } from '../values/tax-year.js'
import type { GuidanceSearch } from './passages.js'
import { searchCitations } from './search-citations.js'

export interface CitationSources {
  /** Gives the graph's rules by box id. It is absent where there is no graph. */
  readonly graph?: (taxYear: TaxYear, boxIds: readonly string[]) => Promise<ReadonlyMap<string, Citation[]>>
  readonly search: GuidanceSearch
}

export interface Cited {
  readonly citations: readonly Citation[]
  /** A source that should have been tried for this item failed. */
  readonly warning?: GatewayError
}

/** The limit is as many citations as a client will read in the sentence that says why a paper is needed. */
const MOST_FOUND = 3

/** Cites every item of a policy, by rule id, with at most one graph query and one search. */
export async function lookUp(
  { graph, search }: CitationSources,
  policy: Policy,
): Promise<Map<string, Cited>> {
  const items = policy.schedules.flatMap((schedule) => schedule.items)
  const inGraph = await attempt(items, async () => (graph ? fromGraph(graph, policy, items) : []))
  const rest = items.filter((item) => !inGraph.found.get(item)?.length)
  const inSearch = await attempt(rest, async () => (rest.length ? searchCitations(search, policy, rest) : []))
  return new Map(
    items.map((item) => {
      const searched = inSearch.found.get(item)
      const found = distinct(searched ?? inGraph.found.get(item) ?? []).slice(0, MOST_FOUND)
      const warning = (searched && inSearch.failure) ?? inGraph.failure
      return [item.ruleId, { citations: withPolicysOwn(item, found), warning }]
    }),
  )
}

/** If a source is down, the report goes out without its citations. */
async function attempt(
  items: readonly EvidenceItem[],
  find: () => Promise<Citation[][]>,
): Promise<{ found: Map<EvidenceItem, Citation[]>; failure?: GatewayError }> {
  const byItem = (lists: Citation[][]) => new Map(items.map((item, at) => [item, lists[at] ?? []]))
  try {
    return { found: byItem(await find()) }
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error
    return { found: byItem([]), failure: error }
  }
}

/** Items share boxes, so a box also leads to the rules of other items, which say nothing of this one. */
async function fromGraph(
  graph: NonNullable<CitationSources['graph']>,
  { taxYear, kinds }: Policy,
  items: readonly EvidenceItem[],
): Promise<Citation[][]> {
  const boxIds = new Set(items.flatMap(({ boxes }) => boxes.map(({ id }) => id)))
  const byBox = await graph(taxYear, [...boxIds])
  return items.map((item) => {
    const prefix = item.ruleId.slice(0, -item.id.length)
    const isAnothers = (ruleId: string) =>
      ruleId !== item.ruleId && ruleId.startsWith(prefix) && kinds.has(ruleId.slice(prefix.length))
    return item.boxes.flatMap(({ id }) => byBox.get(id) ?? []).filter(({ ruleId }) => !isAnothers(ruleId))
  })
}

/**
 * A rule that another service put in the graph replaces the policy's references. Otherwise the policy's references follow what was
 * found, so that one which an analyst has just added is never hidden by an older index.
 */
function withPolicysOwn(item: EvidenceItem, found: readonly Citation[]): readonly Citation[] {
  if (found.some(({ ruleId }) => ruleId !== item.ruleId)) return found
  return distinct([...found, ...policyCitations(item)])
}

function distinct(citations: readonly Citation[]): Citation[] {
  return citations.filter(
    ({ docId, locator }, at) =>
      citations.findIndex((other) => other.docId === docId && other.locator === locator) === at,
  )
}
