import { Download, Send } from 'lucide-preact'
import { saveFile } from '../api/download.js'
import { mutate, useAction } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  CancelMessageDocument,
  DownloadMessageDocument,
  MailStatusDocument,
  MarkMessageSentDocument,
  type MessageFragment,
  type MessageStatus,
  OutboxDocument,
  RetryMessageDocument,
  RetryMessagesDocument,
  type UnsentStatus,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { count, moment } from '../ui/format.js'
import { ErrorNotice, Loaded } from '../ui/loaded.js'
import { Card, Empty } from '../ui/page.js'
import { announce } from '../ui/toasts.js'
import { ClientName, KINDS, usePaging, type Whose, Words } from './parts.js'

const STATUSES: Record<MessageStatus, { label: string; tone: string }> = {
  PENDING: { label: 'Sending', tone: 'plain' },
  HELD: { label: 'Waiting for you', tone: 'doubt' },
  SENT: { label: 'Sent', tone: 'good' },
  UNCERTAIN: { label: 'May have been sent', tone: 'doubt' },
  FAILED: { label: 'Failed', tone: 'bad' },
  BOUNCED: { label: 'Bounced', tone: 'bad' },
  CANCELLED: { label: 'Cancelled', tone: 'plain' },
  OBSOLETE: { label: 'No longer needed', tone: 'plain' },
}

export const UNSENT: MessageStatus[] = ['PENDING', 'HELD', 'UNCERTAIN', 'FAILED', 'BOUNCED']

export function Outbox({ title, status, ...whose }: Whose & { title: string; status?: MessageStatus[] }) {
  const [after, paging] = usePaging()
  const sends = useQuery(MailStatusDocument, {}).data?.mailStatus.sends ?? false
  return (
    <Card title={title}>
      <Loaded query={useQuery(OutboxDocument, { status, after, ...whose })}>
        {({ outbox: { nodes, pageInfo } }) => (
          <div class="rows">
            {nodes.length === 0 && <Empty icon={Send} title="No messages" />}
            {nodes.map((message) => (
              <Message key={message.id} message={message} sends={sends} showsClient={!whose.taxpayerId} />
            ))}
            {paging(pageInfo)}
          </div>
        )}
      </Loaded>
    </Card>
  )
}

function Message({
  message,
  sends,
  showsClient,
}: {
  message: MessageFragment
  sends: boolean
  showsClient: boolean
}) {
  const { id, kind, status, to, lastOutcome, nextAttemptAt, sentAt, createdAt, content } = message
  const { canWrite } = useSession()
  const action = useAction()
  const step = (label: string, operation: typeof RetryMessageDocument) => (
    <Button onClick={() => action.run(() => mutate(operation, { id }))}>{label}</Button>
  )
  const save = async () => {
    const { file } = await mutate(DownloadMessageDocument, { id })
    if (file) saveFile(new File([file.eml], file.fileName, { type: 'message/rfc822' }))
    announce('Once you have sent it, mark it as sent.')
  }
  return (
    <article aria-label={`${KINDS[kind]} to ${to}`}>
      <div class="cluster">
        <span class={`badge ${STATUSES[status].tone}`}>{STATUSES[status].label}</span>
        {showsClient && <ClientName {...message} />}
        <span class="muted address">
          {KINDS[kind]} to {to} · {moment(sentAt ?? createdAt)}
        </span>
      </div>
      {lastOutcome && status !== 'SENT' && (
        <p>
          {lastOutcome} {nextAttemptAt && `The next try is at ${moment(nextAttemptAt)}.`}
        </p>
      )}
      <details>
        <summary>{content.subject}</summary>
        <Words {...content} />
      </details>
      {canWrite && UNSENT.includes(status) && (
        <div class="cluster">
          {sends &&
            step(
              status === 'UNCERTAIN' || status === 'BOUNCED' ? 'Send again' : 'Send now',
              RetryMessageDocument,
            )}
          <Button icon={Download} onClick={() => action.run(save)}>
            Download
          </Button>
          {step('Mark as sent', MarkMessageSentDocument)}
          {step('Cancel message', CancelMessageDocument)}
        </div>
      )}
      <ErrorNotice error={action.error} />
    </article>
  )
}

/** After an outage, or once a mail server has been set, staff can release every message in one step. */
export function SendAllUnsent() {
  const { canWrite } = useSession()
  const status = useQuery(MailStatusDocument, {}).data?.mailStatus
  const action = useAction()
  if (!canWrite || !status?.sends || status.failed + status.held === 0) return null
  const button = (which: UnsentStatus, total: number) =>
    total > 0 && (
      <Button
        icon={Send}
        busy={action.busy}
        onClick={() => action.run(() => mutate(RetryMessagesDocument, { status: which }))}
      >
        Send {count(total, which === 'HELD' ? 'waiting message' : 'failed message')}
      </Button>
    )
  return (
    <div class="cluster">
      {button('FAILED', status.failed)}
      {button('HELD', status.held)}
      <ErrorNotice error={action.error} />
    </div>
  )
}
