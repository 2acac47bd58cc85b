import type { Codec } from '../encryption/codec.js'
import { ActivityLog } from '../events/activity.js'
import { CoverageEvents } from '../events/coverage-events.js'
import { Outbox } from '../events/outbox.js'
import { Standings } from '../events/standings.js'
import { WatchedTenants } from '../events/watched-tenants.js'
import { WatcherLease } from '../events/watcher-lease.js'
import { Webhooks } from '../events/webhooks.js'
import { ChasePauses } from '../mail/chase-pauses.js'
import { Inbox } from '../mail/inbox.js'
import { MailOutbox } from '../mail/mail-outbox.js'
import { Mailboxes } from '../mail/mailboxes.js'
import { Messages } from '../mail/messages.js'
import { Practices } from '../mail/practices.js'
import type { Database } from '../sql/database.js'
import { ApiKeys } from './api-keys.js'
import { Audit } from './audit.js'
import { ChangeFeed } from './change-feed.js'
import { ClientLinks } from './client-links.js'
import { ClientUploads } from './client-uploads.js'
import { Files } from './files.js'
import { PolicyReloads } from './policy-reloads.js'
import { PolicyVersions } from './policy-versions.js'
import { QuestionsAsked } from './questions-asked.js'
import { SigningKeys } from './signing-keys.js'
import { Snapshots } from './snapshots.js'
import { StaffSessions } from './staff-sessions.js'
import { StoreMark } from './store-mark.js'
import { Timeline } from './timeline.js'

/** What the gateway itself records: a module for each table. */
export class Ledger {
  readonly snapshots: Snapshots
  readonly audit: Audit
  readonly policyVersions: PolicyVersions
  readonly policyReloads: PolicyReloads
  readonly questions: QuestionsAsked
  readonly apiKeys: ApiKeys
  readonly links: ClientLinks
  readonly sessions: StaffSessions
  readonly timeline: Timeline
  readonly feed: ChangeFeed
  readonly files: Files
  readonly clientUploads: ClientUploads
  readonly signingKeys: SigningKeys
  readonly standings: Standings
  readonly events: CoverageEvents
  readonly watcher: WatcherLease
  readonly watchedTenants: WatchedTenants
  readonly webhooks: Webhooks
  readonly outbox: Outbox
  readonly activity: ActivityLog
  readonly practices: Practices
  readonly messages: Messages
  readonly mailOutbox: MailOutbox
  readonly chasePauses: ChasePauses
  readonly inbox: Inbox
  readonly mailboxes: Mailboxes
  /** This mark is set on a store that holds the sample taxpayers. */
  readonly demo: StoreMark

  constructor(database: Database, codec: Codec) {
    this.snapshots = new Snapshots(database, codec)
    this.audit = new Audit(database, this.snapshots)
    this.policyVersions = new PolicyVersions(database, this.snapshots)
    this.policyReloads = new PolicyReloads(database)
    this.questions = new QuestionsAsked(database)
    this.apiKeys = new ApiKeys(database, codec)
    this.links = new ClientLinks(database)
    this.sessions = new StaffSessions(database, codec)
    this.timeline = new Timeline(database, codec)
    this.feed = new ChangeFeed(database)
    this.files = new Files(database, codec)
    this.clientUploads = new ClientUploads(database)
    this.signingKeys = new SigningKeys(database, codec)
    this.standings = new Standings(database)
    this.events = new CoverageEvents(database)
    this.watcher = new WatcherLease(database)
    this.watchedTenants = new WatchedTenants(database)
    this.webhooks = new Webhooks(database, codec)
    this.outbox = new Outbox(database)
    this.activity = new ActivityLog(database)
    this.practices = new Practices(database, codec)
    this.messages = new Messages(database, codec)
    this.mailOutbox = new MailOutbox(database, codec)
    this.chasePauses = new ChasePauses(database)
    this.inbox = new Inbox(database, codec)
    this.mailboxes = new Mailboxes(database)
    this.demo = new StoreMark(database, 'demo')
  }
}
