import { PageHead } from '../ui/page.js'
import { Importer } from './importer.js'
import { useImport } from './use-import.js'

export function ImportPage() {
  const state = useImport()
  return (
    <>
      <PageHead
        title="Import"
        lede="Bring in clients, their sources, income and document lists. A second run adds no duplicates."
      />
      <Importer state={state} />
    </>
  )
}
