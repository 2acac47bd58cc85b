import { deepEqual, equal, ok } from 'node:assert/strict'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { CaseFile } from '../../src/coverage/case-file/format.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { standingOf } from '../../src/coverage/standing.js'
import { packagePath } from '../../src/package-path.js'
import { loadPolicy } from '../../src/policy/load.js'
import type { Policy } from '../../src/policy/policy.js'
import { graphSettings } from '../../src/service/graph/graph-settings.js'
import { readSettings } from '../../src/service/settings.js'
import type { StoredEvent } from '../../src/store/events/coverage-events.js'
import { openStores, type Stores } from '../../src/store/open-stores.js'
import { openDatabase } from '../../src/store/sql/open-database.js'
import { TAX_YEAR } from '../taxpayers.js'
import type { Receipt } from './actions.js'
import type { Deployment } from './deployment.js'
import { type Figures, until } from './trial.js'

const TENANT = 'default'
const ALL = 10_000_000

interface Tables {
  pending_changes: object
}

/**
 * Once the load is off and the gateway has caught up, looks in the stores for all that was acknowledged.
 * An interrupted write may be stored or absent, but never partly stored.
 */
export async function assertDurable(deployment: Deployment, receipts: readonly Receipt[]): Promise<Figures> {
  const settings = readSettings(deployment.gateway.env)
  const stores = await openStores({ ...settings, neo4j: graphSettings(settings) })
  const database = await openDatabase(settings.dataDir, settings.databaseUrl)
  try {
    const { ledger } = stores
    const pending = database.tables<Tables>().selectFrom('pending_changes').selectAll()
    await until('no change is pending', async () => !(await pending.executeTakeFirst()))
    const head = await ledger.feed.head()
    await until('every change is noticed', async () => (await ledger.watcher.feedPosition()) >= head)

    const policy = await loadPolicy({ dir: packagePath('policy'), taxYear: TAX_YEAR })
    const announced = (await ledger.feed.after(0, { limit: ALL })).map(({ taxpayerId }) => taxpayerId)
    const byTaxpayer = new Map(announced.map((id): [string, Receipt[]] => [id, []]))
    for (const receipt of receipts) {
      ok(byTaxpayer.get(receipt.taxpayerId)?.push(receipt), `${receipt.taxpayerId} is lost.`)
    }
    for (const [taxpayerId, own] of byTaxpayer) {
      // SQLite answers without I/O, and a loop that never yields would not see its idle sockets close.
      await nextTurn()
      const [caseFile] = await stores.caseFiles.load(TENANT, [{ taxpayerId, taxYear: TAX_YEAR }])
      ok(caseFile && !(caseFile instanceof Error), `${taxpayerId} is lost or damaged: ${caseFile}`)
      await findWrites(stores, caseFile, own)
      await findUploads(deployment, caseFile, own)
      findEvents(policy, caseFile, await ledger.events.after(0, { tenant: TENANT, taxpayerId }, ALL))
    }
    await findAudits(deployment, stores, receipts)

    const events = (await ledger.events.after(0, {}, ALL)).map(({ id }) => id)
    await until('every event is delivered', () => events.every((id) => deployment.delivered.has(id)))
    return {
      writes: receipts.filter(({ changeTraceId, upload }) => changeTraceId && !upload).length,
      uploads: receipts.filter(({ upload }) => upload).length,
      'audit rows': receipts.filter(({ audit }) => audit).length,
      events: events.length,
    }
  } finally {
    await Promise.all([stores.close(), database.close()])
  }
}

async function findWrites({ ledger }: Stores, caseFile: CaseFile, receipts: readonly Receipt[]) {
  const { taxpayer_id: taxpayerId, sources, documents } = caseFile
  const timeline = await ledger.timeline.list(TENANT, { taxpayerId, taxYear: TAX_YEAR, limit: ALL })
  for (const { changeTraceId, sourceId } of receipts.filter((each) => each.changeTraceId)) {
    ok(!sourceId || sources.some(({ id }) => id === sourceId), `${taxpayerId} lost the source ${sourceId}.`)
    const entries = timeline.filter(({ traceId }) => traceId === changeTraceId)
    equal(entries.length, 1, `${taxpayerId} has ${entries.length} timeline entries for ${changeTraceId}.`)
  }
  const entriesOf = (wanted: string) => timeline.filter(({ action }) => action === wanted).length
  deepEqual(
    [sources.filter(({ id }) => id.startsWith('N-')).length, documents.filter(isUploaded).length],
    [entriesOf('set_source'), entriesOf('upload_document')],
    `${taxpayerId} has a change that its timeline lacks, or the reverse.`,
  )
}

const isUploaded = ({ file_name }: CaseFile['documents'][number]) => file_name !== undefined

async function findUploads({ api }: Deployment, caseFile: CaseFile, receipts: readonly Receipt[]) {
  const { taxpayer_id, tax_year, documents } = caseFile
  const texts = new Map<string, string>()
  for (const { doc_id } of documents.filter(isUploaded)) {
    const query = new URLSearchParams({ taxpayer_id, tax_year, doc_id })
    texts.set(doc_id, (await api.send(`/v1/ingest/download?${query}`)).body.toString())
  }
  for (const { upload } of receipts) {
    ok(!upload || texts.get(upload.docId) === upload.text, `${taxpayer_id} lost the file ${upload?.docId}.`)
  }
}

/** Events may merge changes, but they run unbroken from nothing to where the taxpayer now stands. */
function findEvents(policy: Policy, caseFile: CaseFile, events: readonly StoredEvent[]): void {
  deepEqual(
    [undefined, ...events.map(({ after }) => after)],
    [...events.map(({ before }) => before), standingOf(evaluate(policy, caseFile))],
    `An event of ${caseFile.taxpayer_id} is lost or repeated.`,
  )
}

async function findAudits(
  { api }: Deployment,
  { ledger }: Stores,
  receipts: readonly Receipt[],
): Promise<void> {
  const entries = await ledger.audit.list(TENANT, { limit: ALL })
  const rows = new Set(entries.map(({ traceId, taxpayerId, status }) => [traceId, taxpayerId, status].join()))
  for (const { taxpayerId, audit } of receipts) {
    ok(
      !audit || rows.has([audit.traceId, taxpayerId, audit.status].join()),
      `${audit?.traceId} is not audited.`,
    )
  }
  const replays = `query($after: String) {
    auditEntries(first: 200, after: $after) {
      nodes { id overallStatus replay { overallStatus } }
      pageInfo { hasNextPage endCursor }
    }
  }`
  for (let page = { hasNextPage: true, endCursor: null }; page.hasNextPage; ) {
    const { nodes, pageInfo } = (await api.graphql(replays, { after: page.endCursor })).body.auditEntries
    for (const { id, overallStatus, replay } of nodes) {
      equal(replay.overallStatus, overallStatus, `Audit row ${id} replays differently.`)
    }
    page = pageInfo
  }
}
