import { Inbox, Info, TriangleAlert } from 'lucide-preact'
import { useQuery } from '../api/use-query.js'
import { InboxDocument, MailStatusDocument } from '../generated/operations.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { count } from '../ui/format.js'

/** Tells staff of mail that needs them. It shows nothing while all is well, or while mail is not in use. */
export function MailNotices() {
  const { taxYear } = useSession()
  const status = useQuery(MailStatusDocument, {}).data?.mailStatus
  if (!status) return null
  const { sends, receives, problems, stuck, held, inboxWaiting } = status
  const link = (text: string, tab: string) => <a href={href([taxYear, 'mail', tab])}>{text}</a>
  return (
    <>
      {(sends || receives || held > 0) &&
        problems.map((problem) => (
          <div key={problem} class="notice bad">
            <TriangleAlert />
            <p>{problem}</p>
          </div>
        ))}
      {stuck + held + inboxWaiting > 0 && (
        <div class="notice doubt">
          <Inbox />
          <div>
            {stuck > 0 && <p>Not delivered: {link(count(stuck, 'message'), 'unsent')}</p>}
            {held > 0 && <p>Waiting for you to send: {link(count(held, 'message'), 'unsent')}</p>}
            {inboxWaiting > 0 && <p>Waiting in the inbox: {link(count(inboxWaiting, 'email'), 'inbox')}</p>}
          </div>
        </div>
      )}
    </>
  )
}

export function NothingLeaves() {
  if (useQuery(MailStatusDocument, {}).data?.mailStatus.sends !== false) return null
  return (
    <div class="notice plain">
      <Info />
      <p>
        This gateway sends no mail. Messages wait in the outbox, where you can download them and send them
        yourself.
      </p>
    </div>
  )
}

/** A reply can say something that the report does not know, so it is pointed out on every tab of its client. */
export function UnreadReplies() {
  const key = useCaseKey()
  const waiting = useQuery(InboxDocument, { ...key, status: ['WAITING'] }).data?.inbox.nodes.length ?? 0
  if (waiting === 0) return null
  return (
    <div class="notice doubt">
      <Inbox />
      <p>
        Waiting for you to read:{' '}
        <a href={href([key.taxYear, 'clients', key.taxpayerId, 'mail'])}>{count(waiting, 'email')}</a>
      </p>
    </div>
  )
}
