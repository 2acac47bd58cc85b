import { RefreshCw, TriangleAlert, Users } from 'lucide-preact'
import { request } from '../api/client.js'
import { useAction } from '../api/use-action.js'
import { refreshQueries, useQuery } from '../api/use-query.js'
import { AddClient } from '../client/client-details.js'
import { PortfolioDocument } from '../generated/operations.js'
import { ImportOutcome } from '../import/import-outcome.js'
import { Importer } from '../import/importer.js'
import { useImport } from '../import/use-import.js'
import { MailNotices } from '../mail/notices.js'
import type { Params } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { count } from '../ui/format.js'
import { Live } from '../ui/live.js'
import { ErrorNotice, Loaded } from '../ui/loaded.js'
import { Empty, PageHead } from '../ui/page.js'
import { announce } from '../ui/toasts.js'
import { ClientList } from './client-list.js'
import { Deadline } from './deadline.js'
import { MostMissed, type Portfolio, Readiness } from './summary.js'

export function PortfolioPage({ params }: { params: Params }) {
  const { taxYear } = useSession()
  const query = useQuery(PortfolioDocument, { taxYear })
  // The page holds the import, so that its outcome stays when the first clients take the importer's place.
  const importing = useImport()
  const recheck = useAction()
  const readEveryone = async () => {
    const { portfolio } = await request(PortfolioDocument, { taxYear, maxAgeSeconds: 0 })
    await refreshQueries()
    announce(`Rechecked ${count(portfolio.counts.total, 'client')}.`)
  }
  return (
    <>
      <PageHead
        title="Clients"
        lede={`Which ${taxYear} returns are ready to file, and whose turn it is on the rest.`}
      >
        <Live />
        <AddClient />
        <Button icon={RefreshCw} busy={recheck.busy} onClick={() => recheck.run(readEveryone)}>
          Recheck all
        </Button>
      </PageHead>
      <ErrorNotice error={recheck.error} />
      <MailNotices />
      <Loaded query={query}>
        {({ portfolio }) =>
          portfolio.counts.total + portfolio.failureCount === 0 ? (
            <>
              <Empty icon={Users} title={`No clients for ${taxYear} yet`}>
                Import a spreadsheet of them, or add them one at a time.
              </Empty>
              <Importer state={importing} />
            </>
          ) : (
            <>
              <ImportOutcome state={importing} />
              <Failures {...portfolio} />
              <div class="summary">
                <Readiness {...portfolio} />
                <MostMissed {...portfolio} />
                <Deadline {...portfolio} />
              </div>
              <ClientList portfolio={portfolio} params={params} />
            </>
          )
        }
      </Loaded>
    </>
  )
}

function Failures({ failureCount, failures }: Portfolio) {
  if (failureCount === 0) return null
  return (
    <div class="notice doubt">
      <TriangleAlert />
      <details>
        <summary>
          {count(failureCount, 'case file')} could not be checked, and the figures leave them out
        </summary>
        <ul>
          {failures.map(({ taxpayerId, message }) => (
            <li key={taxpayerId}>
              <strong>{taxpayerId}</strong> {message}
            </li>
          ))}
        </ul>
      </details>
    </div>
  )
}
