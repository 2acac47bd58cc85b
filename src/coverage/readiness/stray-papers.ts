import type { Document } from '../case-file/format.js'
import type { CaseIndex } from '../case-index/case-index.js'
import { named } from '../documents/accounts.js'
import { isCounted, type Screened } from '../documents/screening.js'
import type { Cause, Report } from '../report.js'

type Judged = Pick<Report, 'policy' | 'caseFile' | 'findings' | 'discrepancies'>

/** What was read from a paper with one of these causes says nothing of whether it is a copy. */
const POORLY_READ: ReadonlySet<Cause> = new Set(['locked', 'unreadable', 'low_ocr_confidence'])

/**
 * Gives the papers that no requirement relies on, and that may show income or an account which the case
 * file lacks. Staff must check each. `screened` has one entry for each of the report's findings, in order.
 */
export function strayPapers(report: Judged, screened: readonly Screened[], index: CaseIndex): Document[] {
  const { policy, caseFile, findings, discrepancies } = report
  const isDisputed = (document: Document) =>
    discrepancies.some(({ documents }) => documents.includes(document))

  const isStray = ({ document, kind, cause, placement }: Screened, outcome?: Cause): boolean => {
    if (outcome === 'other_account') return true
    if (!kind?.explainedBy || placement === 'fringe') return false
    if (outcome === 'unassigned') return !POORLY_READ.has(cause) && !repeatsFigures(document, report)
    // Its figures count only once it is verified, and they may be what shows a stated amount to be too low.
    if (outcome === 'not_needed')
      return cause !== 'verified' && caseFile.confirmed_by !== undefined && !isDisputed(document)
    // An issuer reveals a source only for this year, so somebody must say which year an undated paper is for.
    if (placement !== 'undated' || !document.issuer || !kind.issuedBy?.always) return false
    const sources = index.sources.ofType(kind.issuedBy.sourceType).map(({ source }) => source)
    return (
      isCounted(cause) &&
      sources.every(({ name }) => name) &&
      named(policy, document.issuer, sources, ({ name }) => name).length === 0
    )
  }
  return screened.filter((each, at) => isStray(each, findings[at]?.cause)).map(({ document }) => document)
}

function repeatsFigures({ kind, values = {} }: Document, { findings }: Judged): boolean {
  const figures = Object.entries(values)
  return (
    figures.length > 0 &&
    findings.some(
      ({ cause, document }) =>
        cause === 'verified' &&
        document.kind === kind &&
        figures.every(([box, amount]) => document.values?.[box] === amount),
    )
  )
}
