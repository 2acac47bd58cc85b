import type { FactValue } from '../../policy/conditions/value.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { Policy } from '../../policy/policy.js'
import type { Document } from '../case-file/format.js'
import { type Screened, sourceIdsOf } from '../documents/screening.js'
import type { ActiveSource, Sources } from './sources.js'

/**
 * Makes true each fact that a verified paper's figure shows, whatever the case file says of it. A client
 * can forget a student loan, but a P60 with repayments on it settles the matter.
 */
export function addShownFacts(
  policy: Policy,
  documents: readonly Screened[],
  taxpayerFacts: Map<string, FactValue>,
  sources: Sources,
): void {
  for (const fact of policy.shownFacts) {
    for (const { document, cause } of documents) {
      if (cause !== 'verified' || !shows(document, fact)) continue
      if (fact.of.length === 0) taxpayerFacts.set(fact.id, true)
      else for (const source of ownersOf(document, fact, sources)) source.facts.set(fact.id, true)
    }
  }
}

function shows({ kind, values }: Document, { shown_by }: Fact): boolean {
  if (!values || !shown_by || (shown_by.kinds && !shown_by.kinds.includes(kind))) return false
  // A paper has few figures, and looking up a box that it lacks is slow.
  for (const box in values) if (shown_by.boxes.includes(box) && (values[box] ?? 0) > 0) return true
  return false
}

/** A paper that names no source speaks for one only if no other source could have the fact. */
function ownersOf(document: Document, fact: Fact, sources: Sources): ActiveSource[] {
  const named = sourceIdsOf(document)
  const possible = fact.of.flatMap((type) => sources.ofType(type))
  if (named.length === 0) return possible.length === 1 ? possible : []
  return possible.filter((source) => named.some((id) => sources.find(id) === source))
}
