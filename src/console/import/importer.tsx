import { Download, FileSpreadsheet, Lock } from 'lucide-preact'
import { gatewayUrl } from '../api/client.js'
import { useQuery } from '../api/use-query.js'
import { ImportTemplatesDocument } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { FileButton, useDropTarget } from '../ui/files.js'
import { Loaded } from '../ui/loaded.js'
import { Card, Empty } from '../ui/page.js'
import { ImportOutcome } from './import-outcome.js'
import type { ImportState } from './use-import.js'

export function Importer({ state }: { state: ImportState }) {
  const { taxYear, canWrite } = useSession()
  const templates = useQuery(ImportTemplatesDocument, {})
  const dropTarget = useDropTarget(state.check)

  if (!canWrite) return <Empty icon={Lock} title="Importing needs write access" />
  return (
    <>
      <div class="halves">
        <Card title="1. Fill in a template">
          <div class="padded stack">
            <p class="muted">
              Or use your own export: one sheet with a row for each client is enough. Rows that give no year
              go into {taxYear}.
            </p>
            <Loaded query={templates}>
              {({ importTemplates }) => (
                <div class="cluster">
                  {importTemplates.map(({ name, downloadEndpoint }) => (
                    <a key={name} class="button" href={gatewayUrl(downloadEndpoint)} download>
                      <Download /> {name}
                    </a>
                  ))}
                </div>
              )}
            </Loaded>
          </div>
        </Card>
        <Card title="2. Check it, then import">
          <div class="empty drop-zone" {...dropTarget}>
            <FileSpreadsheet />
            <p>Drop CSV or XLSX files here. Nothing is stored until you confirm.</p>
            <FileButton onFiles={state.check} busy={state.busy}>
              Choose files
            </FileButton>
          </div>
        </Card>
      </div>
      <ImportOutcome state={state} />
    </>
  )
}
