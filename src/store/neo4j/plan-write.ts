import { isDeepStrictEqual } from 'node:util'
import type { CaseFile } from '../../coverage/case-file/format.js'
import type { TaxYear } from '../../values/tax-year.js'
import { type Amendments, type ListAmendments, patchBetween } from './amendments.js'
import type { NodeRow, Properties, Subgraph } from './case-file-query.js'
import { writeFacts } from './node-facts.js'
import { type Entry, PROFILE_NAMES, readProfile } from './read-nodes.js'
import { byKey, LISTS, type List, readEntry, storedEntries, withoutBlanks } from './stored-entries.js'
import { propertiesOf, typeLabels } from './write-nodes.js'

/** What to do to the graph so that it reads as a case file. Nodes are named by their element ids. */
export interface WritePlan {
  /** The profile that new nodes hang from; null to make one. */
  readonly profileId: string | null
  /** The properties to set on the profile. There are none unless the gateway made it. */
  readonly profile: Properties
  readonly created: Record<List, { properties: Properties; labels: string[] }[]>
  readonly changed: { id: string | null; properties: Properties; labels: string[]; oldLabels: string[] }[]
  readonly deleted: (string | null)[]
  readonly amendments: Amendments
}

/**
 * Changes only nodes that are ours. Whatever the nodes will then not say, as judged by the same
 * readers that a load uses, goes in the amendments: so every case file comes back as it was saved.
 */
export function planWrite(file: CaseFile, subgraph: Subgraph): WritePlan {
  const { taxpayer_id: _id, tax_year: year, sources, income, expenses, documents, ...profile } = file
  const lists = { sources, income, expenses, documents }
  const own = subgraph.profiles.find(([node]) => node.gateway_year === year)
  const anchor = own ?? subgraph.profiles.at(-1)
  const facts = own || !anchor ? writeFacts(file.facts, own?.[0] ?? {}, PROFILE_NAMES) : {}
  const profiles = anchor
    ? subgraph.profiles.map((row) => (row === own ? afterWriting(row, facts) : row))
    : [afterWriting([{ gateway_year: year }, null], facts)]

  const plan: WritePlan = {
    profileId: anchor?.[1] ?? null,
    profile: facts,
    created: { sources: [], income: [], expenses: [], documents: [] },
    changed: [],
    deleted: [],
    amendments: { profile: patchBetween({ ...readProfile(profiles, year), waivers: [] }, profile) },
  }
  for (const list of LISTS) plan.amendments[list] = planList(plan, list, lists[list], subgraph, year)
  return plan
}

function planList(plan: WritePlan, list: List, entries: Entry[], subgraph: Subgraph, year: TaxYear) {
  const stored = storedEntries(subgraph, list, year)
  const wanted = byKey(entries)
  const amendments: ListAmendments = { order: [...wanted.keys()] }

  for (const [key, { own }] of stored) {
    if (wanted.has(key)) continue
    if (own && !hasEvidence(list, own)) plan.deleted.push(own[1])
    else {
      amendments.hidden ??= []
      amendments.hidden.push(key)
    }
  }
  // Other services add amounts up, and would count a new line as well as the one that it replaces.
  const wouldCountTwice = amendments.hidden && (list === 'income' || list === 'expenses')

  for (const [key, entry] of wanted) {
    const found = stored.get(key)
    if (!found && wouldCountTwice) {
      amendments.added ??= {}
      amendments.added[key] = entry
      continue
    }
    const willRead = found && !found.own ? found.entry : planNode(plan, list, entry, found?.own, year)
    const patch = patchBetween(willRead ?? {}, entry)
    if (!patch) continue
    amendments.patched ??= {}
    amendments.patched[key] = patch
  }
  return amendments
}

/** Plans to make or change a node of ours, and gives what it will then read as. */
function planNode(plan: WritePlan, list: List, entry: Entry, own: NodeRow | undefined, year: TaxYear) {
  const labels = typeLabels(list, entry)
  const row: NodeRow = own ?? [{ gateway_year: year }, null, [], 1]
  const properties = propertiesOf(list, entry, row[0], year)
  const after = afterWriting(row, properties)
  if (!own) plan.created[list].push({ properties: withoutBlanks(properties), labels })
  else if (!isDeepStrictEqual(own[0], after[0])) {
    plan.changed.push({ id: own[1], properties, labels, oldLabels: typeLabels(list, own[0]) })
  }
  return readEntry(list, after, year)
}

function afterWriting([node, ...rest]: NodeRow, properties: Properties): NodeRow {
  return [withoutBlanks({ ...node, ...properties }), ...rest]
}

/** A document that has Evidence nodes is kept, because another service made them and they depend on it. */
function hasEvidence(list: List, [, , evidence]: NodeRow): boolean {
  return list === 'documents' && Array.isArray(evidence) && evidence.length > 0
}
