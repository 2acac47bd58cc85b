import { mutate, useAction } from '../api/use-action.js'
import {
  RejectDocumentDocument,
  RemoveDocumentDocument,
  ReopenDocumentDocument,
  type ReviewedDocumentFragment,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { Form } from '../ui/dialog.js'
import { ErrorNotice } from '../ui/loaded.js'
import { actorName, documentName } from '../ui/names.js'
import { announce } from '../ui/toasts.js'

interface Props {
  document: ReviewedDocumentFragment
  onCancel: () => void
  onDone: () => void
}

export function RejectForm({ document, onCancel, onDone }: Props) {
  const key = { ...useCaseKey(), documentId: document.id }
  const reject = async (field: (name: string) => string) => {
    const input = { ...key, reason: field('reason'), message: field('message').trim() || null }
    await mutate(RejectDocumentDocument, { input })
    announce(`Rejected ${documentName(document)}.`)
    onDone()
  }
  return (
    <Form submit="Reject" onSubmit={reject} onCancel={onCancel}>
      <p>A rejected paper stays in the case file and counts for nothing. You can take this back.</p>
      <label class="field">
        Note for the practice
        <small class="muted">The client never sees this.</small>
        <textarea name="reason" rows={3} required />
      </label>
      <label class="field">
        Words for the client
        <small class="muted">
          These go in the next request. Say what to send instead, or leave it blank.
        </small>
        <textarea name="message" rows={3} />
      </label>
    </Form>
  )
}

export function RemoveForm({ document, onCancel, onDone }: Props) {
  const input = { ...useCaseKey(), documentId: document.id }
  const remove = async () => {
    await mutate(RemoveDocumentDocument, { input })
    announce(`Deleted ${documentName(document)}.`)
    onDone()
  }
  return (
    <Form submit="Delete for good" onSubmit={remove} onCancel={onCancel}>
      <p>
        Delete a paper that does not belong in this client's file. Its file is erased too, and that cannot be
        undone. If it is theirs but no use, reject it instead.
      </p>
    </Form>
  )
}

/** Says who verified or rejected a paper, with the way to take that back. */
export function Verdict({ document }: Pick<Props, 'document'>) {
  const { id, verifiedBy, rejectedBy, rejectionReason, rejectionMessage } = document
  const input = { ...useCaseKey(), documentId: id }
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  const who = rejectedBy ?? verifiedBy
  if (!who) return null
  const reopen = () => mutate(ReopenDocumentDocument, { input }).then(() => announce('Verdict taken back.'))
  return (
    <>
      <div class="cluster spread">
        <div>
          <strong>
            {actorName(who)} {rejectedBy ? 'rejected' : 'verified'} it
          </strong>
          {rejectionReason && <p class="muted">Note: {rejectionReason}</p>}
          {rejectionMessage && <p class="muted">For the client: {rejectionMessage}</p>}
        </div>
        {canWrite && (
          <Button busy={busy} onClick={() => run(reopen)}>
            Take back
          </Button>
        )}
      </div>
      <ErrorNotice error={error} />
    </>
  )
}
