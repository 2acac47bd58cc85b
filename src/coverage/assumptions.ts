import type { Explanation } from '../policy/conditions/condition.js'
import type { Fact } from '../policy/format/vocabulary.js'
import type { Policy } from '../policy/policy.js'
import type { CaseFile } from './case-file/format.js'
import type { CaseIndex } from './case-index/case-index.js'
import { statesWholePeriod } from './documents/placement.js'
import type { Tally } from './documents/tally.js'
import type { Assumption, SuppliedAmount } from './report.js'
import { phrasesOf } from './wording/phrases.js'

/** Everything that had a say in a report without being stated in the case file, each once. */
export function assumptionsOf(
  policy: Policy,
  file: CaseFile,
  index: CaseIndex,
  explanations: readonly Explanation[],
  tallies: readonly Tally[],
  supplied: readonly SuppliedAmount[],
): Assumption[] {
  const defaults = [...new Set(explanations.flatMap(({ facts }) => facts))]
    .filter(({ assumed, fact }) => assumed && !isConfirmed(policy, file, fact))
    .map(
      ({ fact, source }): Assumption => ({
        cause: 'fact_default',
        fact,
        source: source && index.sources.find(source.id)?.source,
      }),
    )
  const all = [
    ...index.remarks.assumptions,
    ...tallies.flatMap((tally) => aboutDocuments(policy, tally)),
    ...supplied.map((each) => aboutAmount(policy, each)),
    ...defaults,
  ]
  return [...new Map(all.map((assumption) => [keyOf(assumption), assumption])).values()]
}

/**
 * Confirming writes down most of the defaults that gates cover. It cannot for an implied source, and does not
 * for a fact with `ask_when`, but those are answers too, unless the client is still unsure of something.
 */
function isConfirmed({ definition }: Policy, { confirmed_by, answers }: CaseFile, { id }: Fact): boolean {
  if (!confirmed_by || !answers || Object.values(answers).some(({ not_sure }) => not_sure)) return false
  return definition.questionnaire?.gates.some(({ facts }) => facts.includes(id)) ?? false
}

function aboutAmount(policy: Policy, { line, source, amount }: SuppliedAmount): Assumption {
  const label = phrasesOf(policy).lineLabel(line.list, line.name)
  return { cause: 'amount_from_papers', source, label, amount }
}

function aboutDocuments(policy: Policy, { need: { item, subject }, counted }: Tally): Assumption[] {
  const source = subject.source?.source
  const assumptions: Assumption[] = []
  for (const { document } of counted) {
    if (item.wholePeriod && !statesWholePeriod(document))
      assumptions.push({ cause: 'whole_period', document, source })
    const countsWhen = policy.kinds.get(document.kind)?.countsWhen
    if (source && countsWhen && countsWhen.test(subject) === undefined) {
      assumptions.push({ cause: 'kind_applies', document, source })
    }
  }
  return assumptions
}

function keyOf(assumption: Assumption): string {
  const about = `${assumption.cause}\n${assumption.source?.id}\n`
  if ('fact' in assumption) return about + assumption.fact.id
  if ('document' in assumption) return about + assumption.document.doc_id
  if ('waiver' in assumption) return about + assumption.waiver.evidence
  return 'label' in assumption ? about + assumption.label : about
}
