import type { Kysely } from 'kysely'
import { activity } from './activity.js'
import { apiKeyExpiry } from './api-key-expiry.js'
import { apiKeys } from './api-keys.js'
import { caseFiles } from './case-files.js'
import { changes } from './changes.js'
import { clientLinks } from './client-links.js'
import { clientUploads } from './client-uploads.js'
import type { ColumnTypes } from './column-types.js'
import { coverageAudit } from './coverage-audit.js'
import { coverageVersions } from './coverage-versions.js'
import { dataKeys } from './data-keys.js'
import { events } from './events.js'
import { files } from './files.js'
import { mail } from './mail.js'
import { policyReloads } from './policy-reloads.js'
import { questionsAsked } from './questions-asked.js'
import { signingKeys } from './signing-keys.js'
import { snapshots } from './snapshots.js'
import { staffSessions } from './staff-sessions.js'
import { storeMarks } from './store-marks.js'
import { webhooks } from './webhooks.js'

/**
 * A database runs those it has not had, in this order, and remembers them by these names.
 * Once released, a migration is never renamed or edited: add another.
 */
export const MIGRATIONS: Record<string, (db: Kysely<unknown>, types: ColumnTypes) => Promise<void>> = {
  caseFiles,
  coverageVersions,
  policyReloads,
  coverageAudit,
  snapshots,
  questionsAsked,
  storeMarks,
  dataKeys,
  apiKeys,
  changes,
  files,
  events,
  webhooks,
  signingKeys,
  clientLinks,
  apiKeyExpiry,
  activity,
  mail,
  staffSessions,
  clientUploads,
}
