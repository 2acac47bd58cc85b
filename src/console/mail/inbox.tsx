import { Download, Paperclip, Inbox as Tray } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { download } from '../api/download.js'
import { mutate, useAction } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  DismissMailDocument,
  InboxDocument,
  type InboxStatus,
  type ReceivedMailFragment,
  RestoreMailDocument,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { moment } from '../ui/format.js'
import { ErrorNotice, Loaded } from '../ui/loaded.js'
import { Card, Empty } from '../ui/page.js'
import { AssignDialog } from './assign-dialog.js'
import { ClientName, usePaging, type Whose, Words } from './parts.js'

const STATUSES: Record<InboxStatus, { label: string; tone: string }> = {
  FILING: { label: 'Being filed', tone: 'plain' },
  WAITING: { label: 'Waiting for you', tone: 'doubt' },
  DONE: { label: 'Done', tone: 'good' },
  IGNORED: { label: 'Ignored', tone: 'plain' },
}

export function Inbox({ title, status, ...whose }: Whose & { title: string; status?: InboxStatus[] }) {
  const [after, paging] = usePaging()
  return (
    <Card title={title}>
      <Loaded query={useQuery(InboxDocument, { status, after, ...whose })}>
        {({ inbox: { nodes, pageInfo } }) => (
          <div class="rows">
            {nodes.length === 0 && <Empty icon={Tray} title="No email" />}
            {nodes.map((mail) => (
              <ReceivedMail key={mail.id} mail={mail} showsClient={!whose.taxpayerId} />
            ))}
            {paging(pageInfo)}
          </div>
        )}
      </Loaded>
    </Card>
  )
}

function ReceivedMail({ mail, showsClient }: { mail: ReceivedMailFragment; showsClient: boolean }) {
  const { id, status, reason, reasonText, from, fromName, subject, text, attachments, receivedAt } = mail
  const { canWrite } = useSession()
  const action = useAction()
  const [isAssigning, setAssigning] = useState(false)
  const isNote = reason === 'NOTE' || reason === 'NOTE_WITH_FILES'
  return (
    <article aria-label={`Email from ${from ?? 'an unknown sender'}`}>
      <div class="cluster">
        <span class={`badge ${STATUSES[status].tone}`}>{STATUSES[status].label}</span>
        {showsClient && <ClientName {...mail} />}
        <span class="muted address">
          From {fromName} {from} · {moment(receivedAt)}
        </span>
      </div>
      {status !== 'DONE' && reasonText && <p>{reasonText}</p>}
      <Words subject={subject || 'No subject'} text={text} />
      {attachments.map(({ name, documentIds, problem }, at) => (
        <p key={at} class="address">
          <Paperclip /> {name}{' '}
          <span class="muted">{problem ?? (documentIds.length > 0 ? 'Filed' : 'Not filed')}</span>
        </p>
      ))}
      {canWrite && status !== 'FILING' && (
        <div class="cluster">
          {reason !== 'UNREADABLE' && <Button onClick={() => setAssigning(true)}>Assign to a client</Button>}
          {status === 'WAITING' ? (
            <Button onClick={() => action.run(() => mutate(DismissMailDocument, { id }))}>
              {isNote ? 'Mark as read' : 'Dismiss'}
            </Button>
          ) : (
            <Button onClick={() => action.run(() => mutate(RestoreMailDocument, { id }))}>
              Move to the inbox
            </Button>
          )}
          <Button icon={Download} onClick={() => action.run(() => download(mail.downloadEndpoint))}>
            Original
          </Button>
        </div>
      )}
      <ErrorNotice error={action.error} />
      {isAssigning && <AssignDialog mail={mail} onClose={() => setAssigning(false)} />}
    </article>
  )
}
