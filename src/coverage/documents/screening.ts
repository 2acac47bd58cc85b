import type { DocumentKind, Policy } from '../../policy/policy.js'
import { sorted } from '../../values/sorted.js'
import type { Document } from '../case-file/format.js'
import { type Cause, DISMISSALS } from '../report.js'
import { type Placement, placementOf } from './placement.js'

/** What can be said of a document without knowing which requirement it is for. */
export interface Screened {
  readonly document: Document
  readonly kind?: DocumentKind
  readonly placement?: Placement
  readonly cause: Cause
  readonly other?: Document
  /** The source that its issuer names, where that is not the one it was filed under. */
  readonly sourceId?: string
  /** It is set where its issuer matches no source, and staff have accepted that. */
  readonly acceptedIssuer?: true
}

const DISMISSED: ReadonlySet<Cause> = new Set(DISMISSALS)

export function isCounted(cause: Cause): boolean {
  return !DISMISSED.has(cause)
}

/** The result is in order of id, so that the order in the case file cannot affect the report. */
export function screen(policy: Policy, documents: readonly Document[]): Screened[] {
  const replacements = new Map<string, Document>()
  const inOrder = sorted(documents, (a, b) => a.doc_id <= b.doc_id)
  for (const document of inOrder) {
    if (document.supersedes && !document.rejected_by) replacements.set(document.supersedes, document)
  }
  return countCopiesOnce(inOrder.map((document) => screenOne(policy, document, replacements)))
}

export function sourceIdsOf({ source, sources }: Document): readonly string[] {
  if (!sources) return source === undefined ? [] : [source]
  return source === undefined || sources.includes(source) ? sources : [source, ...sources]
}

function screenOne(
  policy: Policy,
  document: Document,
  replacements: ReadonlyMap<string, Document>,
): Screened {
  const replacement = replacements.size > 0 ? replacements.get(document.doc_id) : undefined
  const kind = policy.kinds.get(document.kind)
  const placement = kind && placementOf(policy, document, kind)
  const screened = (cause: Cause, other?: Document) => ({ document, kind, placement, cause, other })
  if (document.rejected_by) return screened('rejected')
  if (replacement) return screened('superseded', replacement)
  if (!kind) return screened('unknown_kind')
  if (document.problem === 'wrong_kind' && !document.verified_by) return screened('wrong_kind')
  if (placement === 'other_year') return screened('wrong_year')
  return screened(doubtAboutReading(policy, document) ?? (placement === 'undated' ? 'undated' : 'verified'))
}

function doubtAboutReading({ definition }: Policy, document: Document): Cause | undefined {
  const { verified_by, problem, ocr_confidence, extract_confidence } = document
  const { min_ocr_confidence, min_extract_confidence } = definition.status_classifier
  if (verified_by) return undefined
  if (problem === 'locked' || problem === 'unreadable') return problem
  if (ocr_confidence === undefined) return problem ?? 'no_confidence'
  if (ocr_confidence < min_ocr_confidence) return 'low_ocr_confidence'
  if (problem) return problem
  return (extract_confidence ?? 1) < min_extract_confidence ? 'low_extract_confidence' : undefined
}

/** Of the copies of one document the best stands, unless one of them was replaced or rejected. */
function countCopiesOnce(all: Screened[]): Screened[] {
  if (new Set(all.map(({ document }) => document.file_hash ?? identityOf(document))).size === all.length)
    return all
  const keyed = all.map((screened) => ({ screened, key: identityOf(screened.document) }))
  const leaders = new Map<string, Screened>()
  for (const { screened, key } of keyed) {
    const leader = leaders.get(key)
    if (!leader || copyRank(screened) > copyRank(leader)) leaders.set(key, screened)
  }
  return keyed.map(({ screened, key }) => {
    const leader = leaders.get(key) ?? screened
    if (leader === screened || !isCounted(screened.cause)) return screened
    if (isCounted(leader.cause)) return { ...screened, cause: 'duplicate', other: leader.document }
    // A person who vouches for a file outweighs the rejection of another copy.
    if (leader.cause === 'rejected' && screened.document.verified_by) return screened
    return { ...screened, cause: leader.cause, other: leader.other }
  })
}

/** Of several copies of a document, the one with the highest rank decides what becomes of the rest. */
function copyRank({ cause, document, other }: Screened): number {
  if (cause === 'superseded' && other && identityOf(other) !== identityOf(document)) return 6
  // With no hash, a paper sent again after a rejection looks just like the rejected one.
  if (cause === 'rejected' && document.file_hash) return 5
  if (!isCounted(cause)) return 0
  return (cause === 'verified' ? 3 : 1) + (sourceIdsOf(document).length > 0 ? 1 : 0)
}

function identityOf(document: Document): string {
  const { kind, file_hash, date, tax_year, period_start, period_end, periods, values, account, issuer } =
    document
  if (file_hash) return `${kind}\n${file_hash}\n${document.part}`
  const figures = values && Object.entries(values).map(([box, amount]) => `${box}\t${amount}`)
  const days = periods?.map(({ start, end }) => start + end)
  const sources = sourceIdsOf(document).toSorted().join('\t')
  return `${kind}\n${sources}\n${account}\n${issuer}\n${date}${tax_year}${period_start}${period_end}${days ?? ''}\n${figures?.sort().join('\t') ?? ''}`
}
