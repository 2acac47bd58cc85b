import { useState } from 'preact/hooks'
import type { RequirementFragment } from '../generated/operations.js'
import { Button } from '../ui/button.js'
import { FileButton } from '../ui/files.js'
import { UploadResults } from '../upload/upload-results.js'
import { type Uploads, useUploads } from '../upload/use-uploads.js'
import { WaiveDialog } from './waivers.js'

export function useGapUploads({ item, source, question }: RequirementFragment): Uploads {
  return useUploads({
    kind: (question?.options[0] ?? item).kind.id,
    sourceId: source?.implied ? undefined : source?.id,
  })
}

interface Props {
  requirement: RequirementFragment
  uploads: Uploads
  /** These documents are on the screen already. */
  shownIds: readonly string[]
}

/** The two ways to close a gap: upload the paper, or waive it. */
export function GapActions({ requirement, uploads, shownIds }: Props) {
  const [isWaiving, setWaiving] = useState(false)
  return (
    <>
      <div class="cluster actions">
        <FileButton onFiles={uploads.take}>Upload</FileButton>
        <small class="muted spare">or drop a file here</small>
        {requirement.item.role !== 'OPTIONAL' && (
          <Button look="quiet" onClick={() => setWaiving(true)}>
            Waive
          </Button>
        )}
      </div>
      <UploadResults uploads={uploads.uploads} shownIds={shownIds} />
      {uploads.dialog}
      {isWaiving && <WaiveDialog requirement={requirement} onClose={() => setWaiving(false)} />}
    </>
  )
}
