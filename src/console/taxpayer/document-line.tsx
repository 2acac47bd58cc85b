import { FileCheck, FileQuestionMark, FileX } from 'lucide-preact'
import type { FindingCause, FindingFragment } from '../generated/operations.js'
import { useOpenReview } from '../review/open-review.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { period } from '../ui/format.js'
import { documentName, kindName, sourceName } from '../ui/names.js'
import { ReplaceButton } from '../upload/replace-button.js'
import { UnlockButton } from '../upload/unlock-button.js'
import { useReport } from './report.js'

/** A document with one of these causes needs nothing from a reviewer. */
const SETTLED: readonly FindingCause[] = ['VERIFIED', 'REJECTED', 'SUPERSEDED', 'DUPLICATE']

interface Props {
  finding: FindingFragment
  /** The source of the requirement that the line is shown under. */
  sourceId?: string
}

/** Shows a document and why it did or did not count, and opens its review. */
export function DocumentLine({ finding: { document, cause, counted, reason }, sourceId }: Props) {
  const { canWrite } = useSession()
  const openReview = useOpenReview()
  const Icon = cause === 'VERIFIED' ? FileCheck : counted ? FileQuestionMark : FileX
  const needsReview = canWrite && !SETTLED.includes(cause)
  const details = [
    ...(document.fileName && document.kind ? [kindName(document)] : []),
    ...document.sources.map(sourceName),
    ...document.periods.map(period),
  ]
  return (
    <div class="line">
      <Icon />
      <div>
        <strong>{documentName(document)}</strong> <span class="muted">{details.join(' · ')}</span>
        <p class="muted">{reason}</p>
        {document.proposedReading && <span class="badge accent">An agent proposes a reading</span>}
      </div>
      <div class="cluster">
        {canWrite && cause === 'VERIFIED' && <ReplaceButton old={document} />}
        {needsReview && document.locked && document.downloadEndpoint && (
          <UnlockButton name={documentName(document)} endpoint={document.downloadEndpoint} />
        )}
        <Button
          look={needsReview ? 'plain' : 'quiet'}
          onClick={() => openReview({ documentId: document.id, sourceId })}
        >
          {needsReview ? 'Review' : 'View'}
        </Button>
      </div>
    </div>
  )
}

export function DocumentLines({ ids, sourceId }: { ids: readonly string[]; sourceId?: string }) {
  const findings = useReport().findings.filter(({ document }) => ids.includes(document.id))
  return (
    <>
      {findings.map((finding) => (
        <DocumentLine key={finding.document.id} finding={finding} sourceId={sourceId} />
      ))}
    </>
  )
}
