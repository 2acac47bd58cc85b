import { Info } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { useQuery } from '../api/use-query.js'
import {
  DocumentToReviewDocument,
  type ReportFragment,
  type ReviewedDocumentFragment,
} from '../generated/operations.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { Dialog } from '../ui/dialog.js'
import { Loaded } from '../ui/loaded.js'
import { documentName } from '../ui/names.js'
import { announce } from '../ui/toasts.js'
import { asRead } from './corrections.js'
import type { ReviewTarget } from './open-review.js'
import { PageViewer } from './page-viewer.js'
import { ProposedReading } from './proposed-reading.js'
import { ReviewForm } from './review-form.js'
import { RejectForm, RemoveForm, Verdict } from './verdicts.js'

interface Props {
  report: ReportFragment
  target: ReviewTarget
  onClose: () => void
}

/** Shows a paper beside what was read from it, with every verdict that a person can give. */
export function ReviewDialog(props: Props) {
  const { report, target, onClose } = props
  const query = useQuery(DocumentToReviewDocument, { ...useCaseKey(), documentId: target.documentId })
  const finding = report.findings.find(({ document }) => document.id === target.documentId)
  return (
    <Dialog wide title={finding ? documentName(finding.document) : 'Paper'} onClose={onClose}>
      <Loaded query={query}>
        {({ policy, taxpayer }) => {
          const document = taxpayer?.caseFile?.document
          if (!document) return <p>This paper is no longer in the case file.</p>
          return (
            <Review {...props} document={document} kinds={policy.documentKinds} reason={finding?.reason} />
          )
        }}
      </Loaded>
    </Dialog>
  )
}

type Step = 'check' | 'reject' | 'remove' | 'lacking'

function Review({
  reason,
  onClose,
  ...props
}: Props & { document: ReviewedDocumentFragment; kinds: { id: string; label: string }[]; reason?: string }) {
  const { document } = props
  const [page, setPage] = useState(document.pages[0] ?? 1)
  const [step, setStep] = useState<Step>('check')
  const [lacking, setLacking] = useState<string[]>([])
  const back = () => setStep('check')
  const onVerified = (stillLacking: string[]) => {
    setLacking(stillLacking)
    if (stillLacking.length > 0) return setStep('lacking')
    announce(`Verified ${documentName(document)}.`)
    onClose()
  }
  return (
    <div class="review">
      <PageViewer document={document} page={page} onPage={setPage} />
      {/* The form is hidden and not removed, so that it keeps what was typed. */}
      <div class="stack" hidden={step !== 'check'}>
        {!document.rejectedBy && <p class="muted">{reason}</p>}
        {document.remarks.map((remark) => (
          <div key={remark} class="notice doubt">
            <Info />
            <p>{remark}</p>
          </div>
        ))}
        <Verdict document={document} />
        <ProposedReading document={document} onVerified={onVerified} />
        <ReviewForm
          key={JSON.stringify(asRead(document, props.target))}
          {...props}
          page={page}
          onPage={setPage}
          onVerified={onVerified}
        >
          <Button look="quiet" onClick={() => setStep('remove')}>
            Delete
          </Button>
          {!document.rejectedBy && <Button onClick={() => setStep('reject')}>Reject</Button>}
        </ReviewForm>
      </div>
      {step === 'reject' && <RejectForm document={document} onCancel={back} onDone={onClose} />}
      {step === 'remove' && <RemoveForm document={document} onCancel={back} onDone={onClose} />}
      {step === 'lacking' && (
        <div class="stack">
          <div class="notice doubt" role="alert">
            <Info />
            <div>
              <strong>Your check is saved, but this is not settled yet</strong>
              {lacking.map((text) => (
                <p key={text}>{text}</p>
              ))}
            </div>
          </div>
          <footer>
            <Button onClick={back}>Correct it</Button>
            <Button look="primary" onClick={onClose}>
              Done
            </Button>
          </footer>
        </div>
      )}
    </div>
  )
}
