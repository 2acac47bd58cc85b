import { LoaderCircle } from 'lucide-preact'
import { Fragment } from 'preact'
import { DocumentLine } from '../taxpayer/document-line.js'
import { useReport } from '../taxpayer/report.js'
import { ErrorNotice } from '../ui/loaded.js'
import { isPending, type Upload } from './use-uploads.js'

interface Props {
  uploads: readonly Upload[]
  /** These documents are on the screen already, so they are not repeated. */
  shownIds?: readonly string[]
}

/** Shows what became of each file. The lines come from the report, so they stay true as papers are reviewed. */
export function UploadResults({ uploads, shownIds = [] }: Props) {
  const { findings } = useReport()
  const reading = uploads.find(isPending)
  return (
    <>
      {uploads.map((upload, at) => {
        const { files, result, error } = upload
        const name = files.map((file) => file.name).join(', ')
        const added = result?.documents.filter(({ duplicate }) => !duplicate) ?? []
        return (
          <Fragment key={at}>
            {isPending(upload) && (
              <div class="line" role="status">
                <LoaderCircle class="spin" />
                <div>
                  <strong>{name}</strong>
                  <p class="muted">{upload === reading ? 'Reading it' : 'Waiting its turn'}</p>
                </div>
              </div>
            )}
            <ErrorNotice error={error} title={`${name} was not added`} />
            {result && result.documents.length > 0 && added.length === 0 && (
              <p class="muted">{name} was here already.</p>
            )}
            {findings
              .filter(
                ({ document: { id } }) =>
                  !shownIds.includes(id) && added.some(({ document }) => document.id === id),
              )
              .map((finding) => (
                <DocumentLine key={finding.document.id} finding={finding} />
              ))}
            {result?.skipped.map((file) => (
              <ErrorNotice
                key={file.name}
                error={new Error(file.reason)}
                title={`${file.name} was left out`}
              />
            ))}
          </Fragment>
        )
      })}
    </>
  )
}
