import { useState } from 'preact/hooks'
import { mutate, useAction } from '../api/use-action.js'
import {
  type FindingFragment,
  type RequirementFragment,
  UploadDocumentDocument,
} from '../generated/operations.js'
import { useOpenReview } from '../review/open-review.js'
import { Dialog } from '../ui/dialog.js'
import { capitalised } from '../ui/format.js'
import { announce } from '../ui/toasts.js'
import { useCaseKey } from './case-key.js'

/** Uploads files for a gap. Where several kinds of document would close it, `dialog` asks which they are. */
export function useUpload({ source, question }: RequirementFragment) {
  const key = useCaseKey()
  const { busy, error, run } = useAction()
  const [waiting, setWaiting] = useState<File[]>()
  const options = question?.options ?? []
  const sourceId = source?.implied ? undefined : source?.id

  const send = (files: File[], kind: string) => {
    setWaiting(undefined)
    run(async () => {
      const failures: string[] = []
      for (const file of files) {
        await mutate(UploadDocumentDocument, { input: { ...key, kind, sourceId, file } }).then(
          ({ upload }) =>
            announce(upload?.duplicate ? `${file.name} was here already.` : `Added ${file.name}.`),
          (failure: Error) => failures.push(`${file.name} was not added. ${failure.message}`),
        )
      }
      if (failures.length > 0) throw new Error(failures.join('\n'))
    })
  }

  const take = (files: File[]) => {
    const [only, another] = options
    if (busy) announce('Still reading the last file. Send this one again in a moment.')
    else if (only && !another) send(files, only.kind.id)
    else setWaiting(files)
  }

  const dialog = waiting && (
    <Dialog
      title={waiting.length > 1 ? 'What are these files?' : 'What is this file?'}
      onClose={() => setWaiting(undefined)}
    >
      <p class="muted">{waiting.map(({ name }) => name).join(', ')}</p>
      <div class="options">
        {options.map(({ kind, formats }, at) => (
          <button
            key={kind.id}
            type="button"
            class="button"
            autofocus={at === 0}
            onClick={() => send(waiting, kind.id)}
          >
            {capitalised(kind.label)} <small class="muted">{formats.join(', ').toUpperCase()}</small>
          </button>
        ))}
      </div>
    </Dialog>
  )

  return { take, busy, error, dialog }
}

/** Uploads a corrected paper, and opens its review with the old one offered for replacement. */
export function useReplacement(old: FindingFragment['document']) {
  const key = useCaseKey()
  const openReview = useOpenReview()
  const { busy, error, run } = useAction()
  const take = ([file]: File[]) =>
    run(async () => {
      if (!file) return
      const input = { ...key, kind: old.kindId, sourceId: old.sources[0]?.id, file }
      const documentId = (await mutate(UploadDocumentDocument, { input })).upload?.document.id
      if (documentId === old.id)
        throw new Error(`${file.name} is the same file as the one that it would replace.`)
      if (documentId) openReview({ documentId, replacesId: old.id })
    })
  return { take, busy, error }
}
