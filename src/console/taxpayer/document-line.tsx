import { FileCheck, FileQuestionMark, FileX } from 'lucide-preact'
import type { FindingCause, FindingFragment } from '../generated/operations.js'
import { useOpenReview } from '../review/open-review.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { FileButton } from '../ui/files.js'
import { period } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { documentName, kindName, sourceName } from '../ui/names.js'
import { useReplacement } from './upload.js'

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
  const replacement = useReplacement(document)
  const Icon = cause === 'VERIFIED' ? FileCheck : counted ? FileQuestionMark : FileX
  const needsReview = canWrite && !SETTLED.includes(cause)
  const details = [
    ...(document.fileName && document.kind ? [kindName(document)] : []),
    ...document.sources.map(sourceName),
    ...document.periods.map(period),
  ]
  return (
    <>
      <div class="line">
        <Icon />
        <div>
          <strong>{documentName(document)}</strong> <span class="muted">{details.join(' · ')}</span>
          <p class="muted">{reason}</p>
        </div>
        <div class="cluster">
          {canWrite && cause === 'VERIFIED' && (
            <FileButton look="quiet" single onFiles={replacement.take} busy={replacement.busy}>
              Replace
            </FileButton>
          )}
          <Button
            look={needsReview ? 'plain' : 'quiet'}
            onClick={() => openReview({ documentId: document.id, sourceId })}
          >
            {needsReview ? 'Review' : 'View'}
          </Button>
        </div>
      </div>
      <ErrorNotice error={replacement.error} />
    </>
  )
}
