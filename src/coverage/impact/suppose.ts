import { type Fault, invalidInput } from '../../errors.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import type { Day } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import type { CaseFile } from '../case-file/format.js'
import { parseCaseFile } from '../case-file/parse.js'

/** These are the facts and documents that a what-if supposes. With no source, a fact is the taxpayer's and a document is unassigned. */
export interface Supposition {
  readonly facts: readonly {
    readonly id: string
    readonly value: FactValue
    readonly sourceId?: string | null
  }[]
  /** Each is taken to be verified and for this year: all of it, unless it has a period. */
  readonly documents: readonly {
    readonly kind: string
    readonly sourceId?: string | null
    readonly periodStart?: Day | null
    readonly periodEnd?: Day | null
  }[]
}

/** @throws GatewayError `invalid-input` for a name that is unknown, and so would quietly change nothing. */
export function suppose(policy: Policy, caseFile: CaseFile, { facts, documents }: Supposition): CaseFile {
  const sourceIds = caseFile.sources.map(({ id }) => id)
  const unknown = (field: string, what: string, name: string | null | undefined, known: string[]): Fault[] =>
    typeof name !== 'string' || known.includes(name)
      ? []
      : [{ field, message: `unknown ${what} ${quote(name)}.${didYouMean(name, known)}` }]
  const faults = [
    ...facts.flatMap(({ id, sourceId }, at) => [
      ...unknown(`facts[${at}].id`, 'fact', id, [...policy.facts.keys()]),
      ...unknown(`facts[${at}].sourceId`, 'source', sourceId, sourceIds),
    ]),
    ...documents.flatMap(({ kind, sourceId }, at) => [
      ...unknown(`documents[${at}].kind`, 'document kind', kind, [...policy.kinds.keys()]),
      ...unknown(`documents[${at}].sourceId`, 'source', sourceId, sourceIds),
    ]),
  ]
  if (faults.length > 0) throw invalidInput('The supposition', faults)

  const factsOf = (holder?: string) =>
    Object.fromEntries(
      facts.filter(({ sourceId }) => (sourceId ?? undefined) === holder).map((it) => [it.id, it.value]),
    )
  const arrivals = documents.map(({ kind, sourceId, periodStart, periodEnd }, at) => ({
    doc_id: `supposed-${at + 1}`,
    // A hash of its own keeps it from being taken for a copy of a poor scan already held.
    file_hash: `supposed-${at + 1}`,
    kind,
    source: sourceId,
    tax_year: caseFile.tax_year,
    period_start: periodStart,
    period_end: periodEnd,
    verified_by: 'supposition',
  }))
  return parseCaseFile({
    ...caseFile,
    facts: { ...caseFile.facts, ...factsOf() },
    sources: caseFile.sources.map((source) => ({
      ...source,
      facts: { ...source.facts, ...factsOf(source.id) },
    })),
    documents: [...caseFile.documents, ...arrivals],
  })
}
