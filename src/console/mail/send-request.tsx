import { Mail, TriangleAlert } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  type PreviewFragment,
  RequestPreviewDocument,
  SendRequestDocument,
  SetEmailDocument,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { Dialog, Form } from '../ui/dialog.js'
import { Loaded } from '../ui/loaded.js'
import { announce } from '../ui/toasts.js'
import { NothingLeaves } from './notices.js'
import { Words } from './parts.js'

/** A button that previews the request to the page's client, and sends it. */
export function SendRequest() {
  const [isOpen, setOpen] = useState(false)
  if (!useSession().canWrite) return null
  return (
    <>
      <Button look="primary" icon={Mail} onClick={() => setOpen(true)}>
        Email the client
      </Button>
      {isOpen && <SendDialog onClose={() => setOpen(false)} />}
    </>
  )
}

function SendDialog({ onClose }: { onClose: () => void }) {
  const query = useQuery(RequestPreviewDocument, useCaseKey())
  return (
    <Dialog title="Email the client" onClose={onClose}>
      <Loaded query={query}>
        {({ requestPreview }) => <Preview preview={requestPreview} onClose={onClose} />}
      </Loaded>
    </Dialog>
  )
}

function Preview({ preview, onClose }: { preview: PreviewFragment; onClose: () => void }) {
  const key = useCaseKey()
  const { to, obstacle, obstacleText, canSend, content } = preview
  const [isEditing, setEditing] = useState(false)
  if (isEditing || obstacle === 'NO_ADDRESS') {
    const save = (email: string) => mutate(SetEmailDocument, { ...key, email }).then(() => setEditing(false))
    return (
      <Form
        key="address"
        submit="Save address"
        onSubmit={(field) => save(field('email'))}
        onCancel={to ? () => setEditing(false) : onClose}
      >
        <label class="field">
          The client's email address
          <input name="email" type="email" defaultValue={to ?? ''} required />
        </label>
      </Form>
    )
  }

  const send = async () => {
    const { message } = await mutate(SendRequestDocument, { ...key, anyway: obstacle !== null })
    announce(
      message?.status === 'HELD' ? 'The message is waiting in the outbox.' : 'The message is on its way.',
    )
    onClose()
  }
  const shown = (
    <>
      {to && (
        <div class="cluster spread">
          <span>To {to}</span>
          <Button look="quiet" onClick={() => setEditing(true)}>
            Change address
          </Button>
        </div>
      )}
      {obstacleText && (
        <div class="notice doubt">
          <TriangleAlert />
          <p>{obstacleText}</p>
        </div>
      )}
      <NothingLeaves />
      {content && <Words {...content} />}
    </>
  )
  if (!canSend) return shown
  return (
    <Form key="send" submit={obstacle ? 'Send anyway' : 'Send'} onSubmit={send} onCancel={onClose}>
      {shown}
    </Form>
  )
}
