import { useRef, useState } from 'preact/hooks'
import { mutate } from '../api/use-action.js'
import { UploadDocumentDocument, type UploadDocumentMutation } from '../generated/operations.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Dialog } from '../ui/dialog.js'
import { announce } from '../ui/toasts.js'

/** One request: a file, or several photos of one paper. It is pending until it has a result or an error. */
export interface Upload {
  readonly files: readonly [File, ...File[]]
  readonly result?: UploadDocumentMutation['payload']['upload']
  readonly error?: Error
}

/** The gateway tells each paper's kind and source from its content. A hint counts only where the content is unclear. */
interface Hint {
  readonly kind?: string
  readonly sourceId?: string
}

const PHOTO = /\.(jpe?g|png|hei[cf]|webp)$/i

/** Sends files one after another, so that each result shows as soon as it is known and one failure stops no other. */
export function useUploads(hint: Hint = {}) {
  const key = useCaseKey()
  const [uploads, setUploads] = useState<readonly Upload[]>([])
  const [photos, setPhotos] = useState<Upload['files']>()
  const queue = useRef(Promise.resolve())

  const send = (files: Upload['files']) => {
    const [file, ...moreFiles] = files
    const settle = (outcome: Partial<Upload>) =>
      setUploads((all) => all.map((upload) => (upload.files === files ? { files, ...outcome } : upload)))
    const input = { ...key, ...hint, file, ...(moreFiles.length > 0 && { moreFiles, onePaper: true }) }
    setUploads((all) => [...all, { files }])
    queue.current = queue.current.then(() =>
      mutate(UploadDocumentDocument, { input }).then(
        ({ upload }) => {
          settle({ result: upload })
          announce(`Received ${file.name}.`)
        },
        (error: Error) => settle({ error }),
      ),
    )
  }
  const sendEach = (files: readonly File[]) => {
    for (const file of files) send([file])
  }
  const take = (files: File[]) => {
    const [first, ...others] = files.filter(({ name }) => PHOTO.test(name))
    if (!first || others.length === 0) return sendEach(files)
    sendEach(files.filter(({ name }) => !PHOTO.test(name)))
    setPhotos([first, ...others])
  }

  const choice = (label: string, sendPhotos: (files: Upload['files']) => void) => (
    <button
      type="button"
      class="button"
      onClick={() => {
        if (photos) sendPhotos(photos)
        setPhotos(undefined)
      }}
    >
      {label}
    </button>
  )
  const dialog = photos && (
    <Dialog title={`Are these ${photos.length} photos one paper?`} onClose={() => setPhotos(undefined)}>
      <p class="muted">{photos.map(({ name }) => name).join(', ')}</p>
      <div class="options">
        {choice('They are pages of one paper', send)}
        {choice('They are different papers', sendEach)}
      </div>
    </Dialog>
  )

  const clear = () => setUploads((all) => all.filter(isPending))
  return { uploads, take, clear, dialog }
}

export type Uploads = ReturnType<typeof useUploads>

export const isPending = ({ result, error }: Upload): boolean => !result && !error
