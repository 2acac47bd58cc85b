import type { ReadinessRules } from '../../policy/format/comparison.js'
import type { Policy } from '../../policy/policy.js'
import { digestOf } from '../case-file/entry-ids.js'
import { type CaseFile, CLIENT, type Document } from '../case-file/format.js'
import type { CaseIndex } from '../case-index/case-index.js'
import type { CaseLine } from '../case-index/sources.js'
import { unlistedSourceId } from '../documents/issuers.js'
import { type Screened, sourceIdsOf } from '../documents/screening.js'
import type { Finding, Requirement, SuppliedAmount } from '../report.js'
import { type ComparedAmounts, compareAmounts } from './amounts.js'
import { type Difference, type Discrepancy, withSettlement } from './discrepancy.js'
import { evidenceBySource } from './evidence.js'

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
  if (rules) addFalls(differences, rules, index, amounts?.confirmed)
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

/** A client's amount that fell sharply waits for staff, unless verified papers bear it out. */
function addFalls(
  differences: Difference[],
  rules: ReadinessRules,
  { taxpayer }: CaseIndex,
  confirmed: ComparedAmounts['confirmed'] | undefined,
): void {
  const add = (line: CaseLine) => {
    const { amount, previous_amount, stated_by, account } = line.entry ?? {}
    if (stated_by !== CLIENT || amount === undefined || previous_amount === undefined || previous_amount <= 0)
      return
    if (amount >= previous_amount * rules.least_part_of_last_year || confirmed?.includes(line)) return
    const { list, name, source } = line
    const key = line.entry?.id ?? account
    const id = `last-year:${list}:${name}${key ? `:${digestOf(key)}` : ''}${source ? `@${source.id}` : ''}`
    const twins = differences.filter((other) => other.id === id || other.id.startsWith(`${id}#`)).length
    differences.push({
      id: twins > 0 ? `${id}#${twins + 1}` : id,
      cause: 'below_last_year',
      source: source?.source,
      subject: { list, name, account },
      lines: [line],
      stated: amount,
      compared: previous_amount,
      documents: [],
      boxIds: [],
    })
  }
  for (const line of taxpayer.income) add(line)
  for (const line of taxpayer.expenses) add(line)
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
  const byId = new Map<string, Document[]>()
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
    const id = `paper:${kind.id}${source ? `@${source.id}` : ''}`
    const documents = byId.get(id) ?? []
    if (documents.push(document) > 1) continue
    byId.set(id, documents)
    const [usualIncome = ''] = kind.explainedBy
    const sourceType = policy.incomeTypes.get(usualIncome)?.source_type
    const cause = 'unexpected_paper'
    differences.push({ id, cause, source: source?.source, sourceType, documents, lines: [], boxIds: [] })
  }
}
