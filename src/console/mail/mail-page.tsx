import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { Live } from '../ui/live.js'
import { PageHead, Tabs } from '../ui/page.js'
import { Activity } from './activity.js'
import { Inbox } from './inbox.js'
import { MailNotices, NothingLeaves } from './notices.js'
import { Outbox, SendAllUnsent, UNSENT } from './outbox.js'
import { MailSettings } from './settings.js'

const TABS = {
  inbox: 'Inbox',
  unsent: 'Outbox',
  sent: 'Sent',
  received: 'All received',
  activity: 'Activity',
  settings: 'Settings',
}

export function MailPage({ tab: named = 'inbox' }: { tab?: string }) {
  const { taxYear } = useSession()
  const tab = Object.hasOwn(TABS, named) ? named : 'inbox'
  return (
    <>
      <PageHead
        title="Mail"
        lede="What the practice has written to its clients, and what has come back, for every year."
      >
        <Live />
      </PageHead>
      <MailNotices />
      <Tabs
        label="Mail"
        tabs={Object.entries(TABS).map(([key, label]) => ({
          label,
          to: href([taxYear, 'mail', key]),
          current: key === tab,
        }))}
      />
      <div key={tab} class="stack">
        {tab === 'inbox' && <Inbox title="Waiting for you" status={['WAITING', 'FILING']} />}
        {tab === 'unsent' && (
          <>
            <NothingLeaves />
            <SendAllUnsent />
            <Outbox title="Not yet delivered" status={UNSENT} />
          </>
        )}
        {tab === 'sent' && <Outbox title="Sent" status={['SENT']} />}
        {tab === 'received' && <Inbox title="Everything that has come in" />}
        {tab === 'activity' && <Activity />}
        {tab === 'settings' && <MailSettings />}
      </div>
    </>
  )
}
