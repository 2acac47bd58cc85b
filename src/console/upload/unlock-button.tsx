import { LockOpen } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { fetchFile } from '../api/download.js'
import { mutate } from '../api/use-action.js'
import { UploadDocumentDocument } from '../generated/operations.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { FormDialog } from '../ui/dialog.js'
import { announce } from '../ui/toasts.js'

/** Sends a locked file that the gateway holds to be read again, this time with its password. */
export function UnlockButton({ name, endpoint }: { name: string; endpoint: string }) {
  const key = useCaseKey()
  const [isAsking, setAsking] = useState(false)
  const unlock = async (field: (name: string) => string) => {
    const input = { ...key, file: await fetchFile(endpoint), password: field('password') }
    const { upload } = await mutate(UploadDocumentDocument, { input })
    if (upload?.documents.some(({ doubts }) => doubts.includes('LOCKED'))) {
      throw new Error('That password does not open it.')
    }
    announce(`Opened ${name}.`)
  }
  return (
    <>
      <Button icon={LockOpen} onClick={() => setAsking(true)}>
        Enter password
      </Button>
      {isAsking && (
        <FormDialog
          title={`Open ${name}`}
          submit="Open it"
          onSubmit={unlock}
          onClose={() => setAsking(false)}
        >
          <label class="field">
            Password
            <small class="muted">It is used once to read the file, and is not stored.</small>
            <input name="password" type="password" autocomplete="off" required />
          </label>
        </FormDialog>
      )}
    </>
  )
}
