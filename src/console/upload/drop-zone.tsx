import { Button } from '../ui/button.js'
import { FileButton, useDropTarget } from '../ui/files.js'
import { UploadResults } from './upload-results.js'
import { isPending, type Uploads } from './use-uploads.js'

/** The one place to drop papers of any kind. The gateway says what each is, and whose. */
export function DropZone({ uploads, take, clear }: Uploads) {
  return (
    <section class="card add-papers" aria-label="Add papers" {...useDropTarget(take)}>
      <div class="cluster spread">
        <div>
          <strong>Drop papers here, in any order</strong>
          <p class="muted">Each is read and sorted. PDFs, photos, spreadsheets, ZIPs and emails all work.</p>
        </div>
        <div class="cluster">
          {!uploads.every(isPending) && (
            <Button look="quiet" onClick={clear}>
              Clear this list
            </Button>
          )}
          <FileButton onFiles={take}>Choose files</FileButton>
        </div>
      </div>
      <UploadResults uploads={uploads} />
    </section>
  )
}
