import { Mails } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  MailingPreviewDocument,
  type MailingPreviewQuery,
  type PortfolioFilter,
  SendRequestsDocument,
} from '../generated/operations.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { Dialog, Form } from '../ui/dialog.js'
import { count, number } from '../ui/format.js'
import { Loaded } from '../ui/loaded.js'
import { announce } from '../ui/toasts.js'
import { NothingLeaves } from './notices.js'
import { Words } from './parts.js'

/** A button that previews a request to every client who passes the list's filter, on all its pages, and sends them. */
export function SendToList({ filter }: { filter: PortfolioFilter }) {
  const [isOpen, setOpen] = useState(false)
  if (!useSession().canWrite) return null
  return (
    <>
      <Button icon={Mails} onClick={() => setOpen(true)}>
        Email this list
      </Button>
      {isOpen && <MailingDialog filter={filter} onClose={() => setOpen(false)} />}
    </>
  )
}

function MailingDialog({ filter, onClose }: { filter: PortfolioFilter; onClose: () => void }) {
  const list = { taxYear: useSession().taxYear, filter }
  // Each preview reads every case file, and a mailing's own events would ask for it again and again.
  const query = useQuery(MailingPreviewDocument, list, { live: false })
  const send = async () => {
    const { mailing } = await mutate(SendRequestsDocument, list)
    announce(`Put ${count(mailing?.count ?? 0, 'message')} in the outbox.`)
    onClose()
  }
  return (
    <Dialog title="Email this list" onClose={onClose}>
      <Loaded query={query}>
        {({ mailingPreview: { count: total, sample, skipped } }) =>
          sample?.content ? (
            <Form submit={`Send to ${count(total, 'client')}`} onSubmit={send} onCancel={onClose}>
              <p>Each client gets their own list and link. This is the first, to {sample.to}.</p>
              <Skipped groups={skipped} />
              <NothingLeaves />
              <Words {...sample.content} />
            </Form>
          ) : (
            <>
              <p>Nobody on this list can be emailed now.</p>
              <Skipped groups={skipped} />
            </>
          )
        }
      </Loaded>
    </Dialog>
  )
}

function Skipped({ groups }: { groups: MailingPreviewQuery['mailingPreview']['skipped'] }) {
  const { taxYear } = useSession()
  return groups.map(({ obstacleText, count: total, examples }) => (
    <details key={obstacleText}>
      <summary>
        {count(total, 'client')} left out. {obstacleText}
      </summary>
      <ul class="bullets">
        {examples.map(({ taxpayerId, clientName }) => (
          <li key={taxpayerId}>
            <a href={href([taxYear, 'clients', taxpayerId, 'mail'])}>{clientName ?? taxpayerId}</a>
          </li>
        ))}
        {total > examples.length && <li>and {number(total - examples.length)} more</li>}
      </ul>
    </details>
  ))
}
