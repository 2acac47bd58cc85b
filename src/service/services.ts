import type { Citations } from '../guidance/citations.js'
import { FileReader } from '../intake/reader/file-reader.js'
import type { CaseFileStore } from '../store/case-file-store.js'
import type { Activity } from '../store/events/activity.js'
import type { StoredEvent } from '../store/events/coverage-events.js'
import { openStores, type Stores } from '../store/open-stores.js'
import { Listeners } from './events/listeners.js'
import { graphSettings } from './graph/graph-settings.js'
import { openCitations } from './guidance/open-citations.js'
import { LinkAttempts } from './links/link-attempts.js'
import { Site } from './links/site.js'
import { mergeReads } from './plumbing/merged-reads.js'
import { repeat } from './plumbing/repeat.js'
import { openPolicyKeeper, type PolicyKeeper } from './policy/policy-keeper.js'
import { SurveyCache } from './portfolio/survey-cache.js'
import type { Settings } from './settings.js'
import { createLog, type Log } from './telemetry/log.js'
import { createMetrics, type Metrics } from './telemetry/metrics.js'
import { openTracer, type Tracer } from './telemetry/tracer.js'
import { type ResolveHost, resolveBySystem } from './webhooks/target.js'

/** How long a change that was left pending, or a new data key, may go unnoticed. */
const CATCH_UP_MS = 2_000

/** All that outlives a request. Use cases reach it through their context. */
export interface Services extends Stores {
  readonly settings: Settings
  readonly site: Site
  readonly policies: PolicyKeeper
  /** `caseFiles.load`, with concurrent requests' reads merged into one. */
  readonly loadCaseFiles: CaseFileStore['load']
  readonly citations: Citations
  readonly surveys: SurveyCache
  readonly listeners: Listeners<StoredEvent>
  readonly activityListeners: Listeners<Activity>
  /** For the hosts of webhooks. */
  readonly resolveHost: ResolveHost
  readonly fileReader: FileReader
  readonly linkAttempts: LinkAttempts
  readonly log: Log
  readonly metrics: Metrics
  readonly tracer: Tracer
  readonly now: () => Date
}

/** The composition root. If a part fails to open, those before it are closed. */
export async function openServices(settings: Settings, log: Log = createLog(settings)): Promise<Services> {
  const opened: { close(): unknown }[] = []
  const keep = <Part extends { close(): unknown }>(part: Part) => {
    opened.push(part)
    return part
  }
  const close = async () => {
    for (const part of opened.splice(0).reverse()) await part.close()
  }

  try {
    const metrics = createMetrics()
    const tracer = keep(await openTracer(settings))
    const stores = keep(await openStores({ ...settings, neo4j: graphSettings(settings) }))
    const policies = keep(await openPolicyKeeper(settings, { ledger: stores.ledger, log, metrics }))
    keep(repeat({ name: 'catching up with the ledger', pauseMs: CATCH_UP_MS, log }, stores.catchUp))
    return {
      ...stores,
      settings,
      site: new Site(settings),
      policies,
      loadCaseFiles: mergeReads((tenant, keys) => stores.caseFiles.load(tenant, keys)),
      citations: await openCitations(settings, stores.graph),
      surveys: new SurveyCache(),
      listeners: keep(new Listeners(stores.ledger.events, log)),
      activityListeners: keep(new Listeners(stores.ledger.activity, log)),
      resolveHost: resolveBySystem,
      fileReader: keep(new FileReader()),
      linkAttempts: new LinkAttempts(settings.linkAttempts),
      log,
      metrics,
      tracer,
      now: () => new Date(),
      close,
    }
  } catch (error) {
    await close()
    throw error
  }
}
