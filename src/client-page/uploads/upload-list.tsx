import { useLayoutEffect, useRef } from 'preact/hooks'
import { Form } from '../ui/form.js'
import type { Upload, UploadQueue } from './queue.js'

/** Shows each file's progress and outcome. A screen reader announces them as they change. */
export function UploadList({ queue }: { queue: UploadQueue }) {
  return (
    <div role="log" aria-label="Files that you have sent">
      {queue.uploads.map((upload) => (
        <UploadNote key={upload.id} upload={upload} queue={queue} />
      ))}
    </div>
  )
}

function UploadNote({ upload, queue }: { upload: Upload; queue: UploadQueue }) {
  const { id, name, files, state, progress = 0, failure, receipts = [] } = upload
  const note = useRef<HTMLDivElement>(null)
  // The button that was pressed may be far down the page, and its paper may be about to leave the list.
  useLayoutEffect(() => {
    if (state === 'waiting' || state === 'sending') note.current?.scrollIntoView({ block: 'center' })
  }, [])

  const tone = toneOf(upload)
  const isLocked = receipts.some(({ outcome }) => outcome === 'LOCKED')
  return (
    <div class={`note ${tone}`} ref={note}>
      <p class="file-name">{name}</p>
      {state === 'waiting' && <p>Waiting to send…</p>}
      {state === 'sending' && <p>{progress < 1 ? 'Sending…' : 'Reading it…'}</p>}
      {state === 'sending' && <progress value={progress} aria-label={`Sending ${name}`} />}
      {state === 'offline' && (
        <p>The connection dropped. Keep this page open, and we will send it when we can.</p>
      )}
      {failure && (
        <p>
          <strong>Not sent.</strong> {failure}
        </p>
      )}
      {receipts.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      {isLocked && !files && <p>Choose the file again, and we will ask for its password.</p>}
      {isLocked && files && (
        <Form
          submit="Open it"
          secondary
          onSubmit={async (values) => queue.retry(id, String(values.get('password')))}
        >
          {upload.password && (
            <p>
              <strong>That password did not open it.</strong>
            </p>
          )}
          <label class="field">
            The file's password
            <input name="password" autocomplete="off" autocapitalize="none" spellcheck={false} />
          </label>
        </Form>
      )}
      <div class="links">
        {state === 'failed' && files && (
          <button type="button" class="link" onClick={() => queue.retry(id)}>
            Try again<span class="visually-hidden">: {name}</span>
          </button>
        )}
        {(tone === 'warn' || tone === 'bad' || (state !== 'done' && progress < 1)) && (
          <button type="button" class="link" onClick={() => queue.dismiss(id)}>
            {state === 'done' || state === 'failed' ? 'Hide' : 'Cancel'}
            <span class="visually-hidden">: {name}</span>
          </button>
        )}
      </div>
    </div>
  )
}

function toneOf({ state, receipts = [] }: Upload): 'good' | 'warn' | 'bad' | '' {
  if (state === 'failed') return 'bad'
  if (state === 'offline') return 'warn'
  if (state !== 'done') return ''
  return receipts.every(({ outcome }) => outcome === 'ACCEPTED' || outcome === 'CHECKING') ? 'good' : 'warn'
}
