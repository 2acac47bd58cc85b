import { Download } from 'lucide-preact'
import { request } from '../api/client.js'
import { saveFile } from '../api/download.js'
import { useAction } from '../api/use-action.js'
import { ClientsCsvDocument, type ClientsCsvQueryVariables } from '../generated/operations.js'
import { Button } from '../ui/button.js'
import { ErrorNotice } from '../ui/loaded.js'

/** A button that saves every client who passes the list's filter, on all its pages. */
export function ExportList({ list }: { list: ClientsCsvQueryVariables }) {
  const action = useAction()
  const save = async () => {
    const { portfolio } = await request(ClientsCsvDocument, list)
    saveFile(new File([portfolio.clientsCsv], `clients-${list.taxYear}.csv`, { type: 'text/csv' }))
  }
  return (
    <>
      <Button icon={Download} busy={action.busy} onClick={() => action.run(save)}>
        Export CSV
      </Button>
      <ErrorNotice error={action.error} />
    </>
  )
}
