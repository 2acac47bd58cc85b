import { Copy, Link } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate, useAction } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  ClientLinksDocument,
  CreateClientLinkDocument,
  RevokeClientLinksDocument,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { copy } from '../ui/clipboard.js'
import { dayOf, moment } from '../ui/format.js'
import { ErrorNotice, Loaded } from '../ui/loaded.js'
import { Card } from '../ui/page.js'
import { announce } from '../ui/toasts.js'

/** Lists the links that open this client's page. Only a hash of each is stored, so a URL is shown once. */
export function ClientLink() {
  const key = useCaseKey()
  const { taxpayerId } = key
  const { canWrite } = useSession()
  const query = useQuery(ClientLinksDocument, { taxpayerId })
  const { busy, error, run } = useAction()
  const [issued, setIssued] = useState<{ url: string; link: { id: string } } | null>()
  const create = async () => setIssued((await mutate(CreateClientLinkDocument, key)).issued)
  const revoke = (linkId?: string) =>
    mutate(RevokeClientLinksDocument, { taxpayerId, linkId }).then(() =>
      announce(linkId ? 'That link no longer works.' : 'None of their links works now.'),
    )
  return (
    <Card title="The client's link">
      <Loaded query={query}>
        {({ clientLinks }) => {
          const active = clientLinks.filter(({ status }) => status === 'ACTIVE')
          const url = active.some(({ id }) => id === issued?.link.id) && issued?.url
          return (
            <div class="padded stack">
              {url ? (
                <label class="field">
                  New link
                  <small class="muted">Send it to the client alone. It is not shown again.</small>
                  <input readOnly value={url} onFocus={(event) => event.currentTarget.select()} />
                </label>
              ) : (
                <p class="muted">
                  {active.length === 0 && 'No link is active. '}A link opens a page where they answer
                  questions and send papers, with no password.
                </p>
              )}
              {canWrite && (
                <div class="cluster">
                  {url && (
                    <Button look="primary" icon={Copy} onClick={() => run(() => copy('Link', { text: url }))}>
                      Copy link
                    </Button>
                  )}
                  <Button icon={Link} busy={busy} onClick={() => run(create)}>
                    Make a link
                  </Button>
                  {active.length > 1 && (
                    <Button look="quiet" onClick={() => run(() => revoke())}>
                      Revoke all
                    </Button>
                  )}
                </div>
              )}
              <ErrorNotice error={error} />
              {active.map(({ id, taxYear, createdAt, expiresAt, openedAt }) => (
                <div key={id} class="line">
                  <Link />
                  <div>
                    <strong>
                      Made {moment(createdAt)}
                      {taxYear !== key.taxYear && `, for ${taxYear}`}
                    </strong>
                    <p class="muted">
                      {openedAt ? `Last opened ${moment(openedAt)}` : 'Not opened yet'} · works until{' '}
                      {dayOf(expiresAt)}
                    </p>
                  </div>
                  {canWrite && (
                    <Button look="quiet" onClick={() => run(() => revoke(id))}>
                      Revoke
                    </Button>
                  )}
                </div>
              ))}
            </div>
          )
        }}
      </Loaded>
    </Card>
  )
}
