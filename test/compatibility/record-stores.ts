import { once } from 'node:events'
import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { packagePath } from '../../src/package-path.js'
import { localCaller } from '../../src/service/caller.js'
import { createContext } from '../../src/service/context.js'
import { caseFilesAt } from '../../src/service/intake/case-files-on-disk.js'
import { importCaseFiles } from '../../src/service/intake/import-case-files.js'
import type { Services } from '../../src/service/services.js'
import { PendingChanges } from '../../src/store/changes/pending-changes.js'
import { openStores } from '../../src/store/open-stores.js'
import type { Client } from '../kit/client.js'
import { asCsv, fileForm, tenancyLedger } from '../kit/documents/index.js'
import { startNeo4j } from '../kit/servers/neo4j.js'
import { startPostgres } from '../kit/servers/postgres.js'
import { saveStores } from './dumps.js'
import {
  answerTo,
  type Contents,
  countRows,
  graphSettings,
  type Installation,
  PENDING,
  type Reading,
  serving,
  withDatabase,
} from './installation.js'

/** 32 bytes in base64. */
const SAMPLE_KEY = 'sample+key+for+tests+only+not+a+secret+0000='

const SAMPLES = ['T-001.yaml', 'T-002.yaml', 'T-003.yaml']

const T001 = 'taxpayerId: "T-001", taxYear: "2024-25"'
const SET_IDENTIFIERS = `mutation { updateTaxpayer(input: { ${T001}, utr: "1123456789", address: "1 Sample Street", idempotencyKey: "sample" }) { changed userErrors { message } } }`
const DELIVERIES = '{ webhooks { id url deliveries { nodes { eventId status attempts } } } }'

/** Nothing here depends on the policy in force, or on wording, since a later release may change either. */
const QUERIES = {
  'its case files': `{ taxpayers(taxYear: "2024-25") { nodes { id name taxYears caseFile(taxYear: "2024-25") { utr address sources { id name } income { amount } expenses { amount } documents { nodes { id } } } } } }`,
  'its timeline': `{ taxpayer(id: "T-001") { caseFile(taxYear: "2024-25") { timeline { nodes { action by at edits { path from to } } } } } }`,
  'its audit, replayed':
    '{ auditEntries { nodes { id checkedBy checkedAt policyHash caseFileHash overallStatus replay { overallStatus requirements { id status askedAt closedAt } } } } }',
  'its API keys': '{ apiKeys { nodes { id name scope createdAt revokedAt } } }',
  'its webhooks': DELIVERIES,
  'a retry of a change that it has had': SET_IDENTIFIERS,
}

/** Records each kind of store as this version makes it, on servers of its own. */
export async function recordStores(baseline: string, version: string): Promise<void> {
  await record(join(baseline, 'data', version), {})
  await onPostgres((DATABASE_URL) => record(join(baseline, 'postgres', version), { DATABASE_URL }))
  await onPostgres(async (DATABASE_URL) => {
    const neo4j = await startNeo4j()
    const servers = { DATABASE_URL, ...graphSettings(neo4j) }
    await record(join(baseline, 'neo4j', version), servers).finally(neo4j.dispose)
  })
}

async function onPostgres(work: (url: string) => Promise<void>): Promise<void> {
  const { url, dispose } = await startPostgres()
  await work(url).finally(dispose)
}

/** Uses a gateway until every table has a row, and saves its stores with what it then answers. */
async function record(into: string, servers: Partial<Installation>): Promise<void> {
  const dir = await mkdtemp(join(tmpdir(), 'coverage-baseline-'))
  const installation = { GATEWAY_DATA_DIR: dir, ...servers }
  try {
    await writeFile(join(dir, 'master.key'), `${SAMPLE_KEY}\n`, { mode: 0o600 })
    const policy = await copySmallPolicy(join(dir, 'policy'))
    const sending = {
      GATEWAY_POLICY_DIR: policy,
      GATEWAY_MAKE_EVENTS: 'true',
      GATEWAY_WEBHOOK_NETWORKS: '127.0.0.1',
    }
    const readings = await serving<Record<string, Reading>>({ ...installation, ...sending }, use)
    await leavePending(installation)
    const rows = await countRows(installation)
    const unused = installation.NEO4J_URI ? ['case_files'] : []
    const empty = Object.keys(rows).filter((table) => rows[table] === 0 && !unused.includes(table))
    if (empty.length > 0)
      throw new Error(`Nothing filled ${empty.join(', ')}. Do so in ${import.meta.filename}.`)
    await rm(into, { recursive: true, force: true })
    await mkdir(into, { recursive: true })
    await saveStores(installation, into)

    // The answers are taken once the stores are saved, because answering adds to the audit.
    await serving(installation, async (admin: Client) => {
      for (const [name, reading] of Object.entries(readings)) {
        readings[name] = { ...reading, answer: await answerTo(admin, reading) }
      }
    })
    const contents: Contents = { rows, readings }
    await writeFile(join(into, 'contents.json'), `${JSON.stringify(contents, null, 2)}\n`)
  } finally {
    await rm(dir, { recursive: true, force: true })
  }
}

/** A store keeps a whole copy of each policy, so this has one year, no overlay, and only the boxes in use. */
async function copySmallPolicy(into: string): Promise<string> {
  const filter = (path: string) => !/^(overrides|coverage\.UK\.(?!2024-25).*)$/.test(basename(path))
  await cp(packagePath('policy'), into, { recursive: true, filter })
  const yaml = (await readdir(into, { recursive: true })).filter((name) => name.endsWith('.yaml'))
  const rules = (await Promise.all(yaml.map((name) => readFile(join(into, name), 'utf8')))).join()
  const registry = join(into, 'form-boxes.csv')
  const [header, ...boxes] = (await readFile(registry, 'utf8')).split('\n')
  const inUse = boxes.filter((row) => row.startsWith('2024-25,') && rules.includes(row.split(',')[1]))
  await writeFile(registry, [header, ...inUse, ''].join('\n'))
  return into
}

/** Does a little of everything, and gives the requests that read it back. */
async function use(admin: Client, services: Services): Promise<Record<string, Reading>> {
  const caughtUp = () =>
    until(async () => (await services.ledger.watcher.feedPosition()) >= (await services.ledger.feed.head()))
  const samples = await Promise.all(SAMPLES.map((name) => caseFilesAt(packagePath('samples', name))))
  await importCaseFiles(createContext(services, localCaller('default')), samples.flat())
  await services.ledger.demo.mark()
  await caughtUp()

  const receiver = createServer((_, response) => response.writeHead(204).end())
  await once(receiver.listen(0, '127.0.0.1').unref(), 'listening')
  await admin.query(
    `mutation { createWebhook(url: "http://127.0.0.1:${receiver.address().port}/sample") { issued { secret } } }`,
  )

  await admin.query(SET_IDENTIFIERS)
  const { clarify } = await admin.query(
    `mutation { clarify(input: { ${T001}, gapId: "SA105/LettingAgentStatements@flat" }) { question { options { uploadEndpoint } } } }`,
  )
  const offered = clarify.question.options.find(({ uploadEndpoint }) =>
    uploadEndpoint.includes('TenancyLedger'),
  )
  const { body: upload } = await admin.post(
    offered.uploadEndpoint,
    fileForm(asCsv(tenancyLedger()), 'rent.csv'),
  )
  await until(
    async () => (await admin.query(DELIVERIES)).webhooks[0].deliveries.nodes[0]?.status === 'DELIVERED',
  )
  receiver.close()

  await admin.post('/admin/coverage/reload')
  await admin.get('/v1/coverage/pack-key')
  const { createApiKey } = await admin.query(
    'mutation { createApiKey(input: { name: "Sample key", scope: READ }) { issued { token } } }',
  )
  return {
    ...Object.fromEntries(Object.entries(QUERIES).map(([name, query]) => [name, { query }])),
    'the holder of a key': { query: '{ caller { who scopes } }', token: createApiKey.issued.token },
    'an uploaded file': {
      path: `/v1/ingest/download?doc_id=${upload.document.doc_id}&taxpayer_id=T-001&tax_year=2024-25`,
    },
    'its signing key': { path: '/v1/coverage/pack-key' },
  }
}

/** Only a crash beside a graph leaves one, so it is written directly, with no gateway there to finish it. */
async function leavePending(installation: Installation): Promise<void> {
  const { codec, close } = await openStores({
    dataDir: installation.GATEWAY_DATA_DIR,
    databaseUrl: installation.DATABASE_URL,
  })
  const after = parseCaseFile({
    taxpayer_id: PENDING.taxpayerId,
    tax_year: PENDING.taxYear,
    name: 'Sample Pending',
  })
  await withDatabase(installation, (database) =>
    new PendingChanges(database, codec).add('default', [{ after }]),
  ).finally(close)
}

async function until(holds: () => Promise<boolean>): Promise<void> {
  const signal = AbortSignal.timeout(60_000)
  while (!(await holds())) await sleep(50, undefined, { signal })
}
