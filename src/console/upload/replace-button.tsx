import { mutate, useAction } from '../api/use-action.js'
import { type FindingFragment, UploadDocumentDocument } from '../generated/operations.js'
import { useOpenReview } from '../review/open-review.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { FileButton } from '../ui/files.js'
import { ErrorNotice } from '../ui/loaded.js'

/** Uploads a corrected paper, and opens its review with the old one offered for replacement. */
export function ReplaceButton({ old }: { old: FindingFragment['document'] }) {
  const key = useCaseKey()
  const openReview = useOpenReview()
  const { busy, error, run } = useAction()
  const replace = async (file: File) => {
    const input = { ...key, kind: old.kindId, sourceId: old.sources[0]?.id, file }
    const { upload } = await mutate(UploadDocumentDocument, { input })
    const added = upload?.documents.find(({ document }) => document.id !== old.id)
    if (!added) throw new Error(`${file.name} is the same file as the one that it would replace.`)
    openReview({ documentId: added.document.id, replacesId: old.id })
  }
  return (
    <>
      <FileButton look="quiet" single busy={busy} onFiles={([file]) => file && run(() => replace(file))}>
        Replace
      </FileButton>
      <ErrorNotice error={error} />
    </>
  )
}
