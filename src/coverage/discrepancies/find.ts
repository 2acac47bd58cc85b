import type { Policy } from '../../policy/policy.js'
import { digestOf } from '../case-file/entry-ids.js'
import type { CaseFile, Document } from '../case-file/format.js'
import type { CaseIndex } from '../case-index/case-index.js'
import type { CaseLine } from '../case-index/sources.js'
import { unlistedSourceId } from '../documents/issuers.js'
import { type Screened, sourceIdsOf } from '../documents/screening.js'
import type { Finding, Requirement, SuppliedAmount } from '../report.js'
import { compareAmounts } from './amounts.js'
import { type Difference, type Discrepancy, withSettlement } from './discrepancy.js'
import { evidenceBySource } from './evidence.js'
import { fallsSinceLastYear } from './falls.js'

/** What the evaluator has worked out so far. `findings` has one entry for each of `screened`, in order. */
export interface Assessment {
  readonly index: CaseIndex
  readonly requirements: readonly Requirement[]
  readonly screened: readonly Screened[]
  readonly findings: readonly Finding[]
}

/** Finds where the papers, the stated amounts and last year disagree, and which amounts the papers supply. */
export function findDiscrepancies(
  policy: Policy,
  file: CaseFile,
  assessment: Assessment,
): { discrepancies: Discrepancy[]; supplied: SuppliedAmount[]; unproven: CaseLine[] } {
  const { index, requirements, screened, findings } = assessment
  const rules = policy.definition.readiness
  const amounts =
    rules && file.documents.some(({ values }) => values)
      ? compareAmounts(
          policy,
          rules,
          index,
          evidenceBySource(policy, index, requirements, screened, findings),
        )
      : undefined
  const differences = amounts?.differences ?? []
  if (rules) differences.push(...fallsSinceLastYear(policy, rules, file, index, amounts?.confirmed))
  addUnlistedSources(differences, policy, screened)
  // Until the year is confirmed, the client may yet tell us of the income that a paper shows.
  if (file.confirmed_by) addUnexpectedPapers(differences, policy, assessment)
  return {
    discrepancies: differences.map((each) => withSettlement(each, file)),
    supplied: amounts?.supplied ?? [],
    // Before the year is confirmed, the questionnaire still asks for these amounts.
    unproven: file.confirmed_by ? (amounts?.unproven ?? []) : [],
  }
}

function addUnlistedSources(differences: Difference[], policy: Policy, screened: readonly Screened[]): void {
  let byId: Map<string, Document[]> | undefined
  for (const { document, kind, cause, acceptedIssuer } of screened) {
    if (!document.issuer || !kind?.issuedBy || (cause !== 'unlisted_source' && !acceptedIssuer)) continue
    const { sourceType } = kind.issuedBy
    const id = unlistedSourceId(policy, sourceType, document.issuer)
    byId ??= new Map()
    const documents = byId.get(id) ?? []
    if (documents.push(document) > 1) continue
    byId.set(id, documents)
    differences.push({ id, cause: 'unlisted_source', sourceType, documents, lines: [], boxIds: [] })
  }
}

/** A paper that shows income, when nothing on file calls for it, suggests income that nobody listed. */
function addUnexpectedPapers(
  differences: Difference[],
  policy: Policy,
  { index, screened, findings }: Assessment,
): void {
  const groups = new Map<string, Pick<Difference, 'source' | 'sourceType'> & { documents: Document[] }>()
  for (const [
    at,
    { document, kind, cause: verdict, placement, sourceId, acceptedIssuer },
  ] of screened.entries()) {
    if (findings[at]?.cause !== 'not_needed' || !kind?.explainedBy) continue
    if (placement === 'fringe' || acceptedIssuer) continue
    const source = index.sources.find(sourceId ?? sourceIdsOf(document)[0] ?? '')
    const lines = (source ?? index.taxpayer).income.filter(({ name }) => kind.explainedBy?.includes(name))
    // Income of nothing explains no paper, unless the paper has verified figures that can be compared with it.
    const isComparable = verdict === 'verified' && Object.keys(document.values ?? {}).length > 0
    if (lines.some(({ amount }) => isComparable || amount.low !== 0 || amount.high !== 0)) continue
    const key = `${kind.id}${source ? `@${source.id}` : ''}`
    const [usualIncome = ''] = kind.explainedBy
    const sourceType = policy.incomeTypes.get(usualIncome)?.source_type
    const group = groups.get(key) ?? { source: source?.source, sourceType, documents: [] }
    group.documents.push(document)
    groups.set(key, group)
  }
  for (const [key, group] of groups) {
    // The id names the papers, so that accepting one sale's contract does not accept the next that arrives.
    const id = `paper:${digestOf(group.documents.map(({ doc_id }) => doc_id))}:${key}`
    differences.push({ id, cause: 'unexpected_paper', ...group, lines: [], boxIds: [] })
  }
}
