import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { startServer } from '../../src/http/server.js'
import { loadSamples } from '../../src/service/intake/load-samples.js'
import { openServices, type Services } from '../../src/service/services.js'
import { readSettings } from '../../src/service/settings.js'
import { createLog } from '../../src/service/telemetry/log.js'
import { Client } from './client.js'
import { Practice } from './practice.js'
import { newDatabase, newTenant, sharedNeo4j } from './services.js'

/** `neo4j` keeps its ledger in Postgres, as in production. */
export type StoreName = 'sqlite' | 'postgres' | 'neo4j'

export interface GatewayOptions {
  readonly store?: StoreName
  /** Settings, by their variables. The default is proxy mode, in which a test can be anyone. */
  readonly env?: Record<string, string | undefined>
}

export interface Gateway {
  readonly url: string
  /** It is set where `GATEWAY_CLIENT_PORT` is. */
  readonly clientUrl?: string
  readonly services: Services
  /** Start another gateway with these for a replica. */
  readonly env: NodeJS.ProcessEnv
  /** Sends no credentials: a stranger in proxy mode, and the admin in local mode. */
  readonly anonymous: Client
  /** Each line logged so far. */
  readonly logs: string[]
  /** A new tenant that holds these case files, each of T-001 in 2024-25 unless it says otherwise. */
  practice(...caseFiles: object[]): Promise<Practice>
  /** A new tenant that holds the sample taxpayers. */
  demo(): Promise<Practice>
  /** A tenant by name, such as one with an overlay, or one that a replica made. */
  tenant(id: string): Practice
  stop(): Promise<void>
}

const TEST_SETTINGS = {
  PORT: '0',
  GATEWAY_AUTH: 'proxy',
  GATEWAY_TRUSTED_PROXIES: '127.0.0.1',
  GATEWAY_TENANT_HEADER: 'x-tenant',
  GATEWAY_READ_GROUPS: 'readers',
  GATEWAY_WRITE_GROUPS: 'writers',
  // The watcher reads case files in the background, which would upset the tests that count reads.
  GATEWAY_MAKE_EVENTS: 'false',
  GATEWAY_STOP_SECONDS: '2',
  NEO4J_TIMEOUT_SECONDS: '60',
}

/** For the top of a file, or of an async `describe`: a gateway that stops after its tests. */
export async function useGateway(options?: GatewayOptions): Promise<Gateway> {
  const gateway = await startGateway(options)
  afterAll(gateway.stop)
  return gateway
}

/** The whole gateway, in this process, on a free loopback port and an empty store. */
export async function startGateway({ store = 'sqlite', env: given }: GatewayOptions = {}): Promise<Gateway> {
  const dataDir = await mkdtemp(join(tmpdir(), 'coverage-gateway-'))
  const undo: (() => Promise<unknown>)[] = [() => rm(dataDir, { recursive: true, force: true })]
  const stop = async () => {
    for (const step of undo.splice(0).reverse()) await step()
  }

  try {
    const env = {
      ...TEST_SETTINGS,
      GATEWAY_DATA_DIR: dataDir,
      ...(await storeSettings(store, undo)),
      ...given,
    }
    const settings = readSettings(env)
    const logs: string[] = []
    const services = await openServices(settings, createLog(settings, { write: (line) => logs.push(line) }))
    undo.push(services.close)
    const { url, clientUrl, stop: stopServer } = await startServer(services)
    undo.push(stopServer)
    // In proxy mode links need a public URL, and a test's port is not known until now.
    if (!('GATEWAY_PUBLIC_URL' in env) && !services.site.publicUrl)
      Object.assign(settings, { publicUrl: url })

    const tenant = (id: string) => new Practice(services, url, id)
    const filled = async (fill: (practice: Practice) => Promise<unknown>) => {
      const practice = tenant(newTenant())
      await fill(practice)
      return practice
    }
    return {
      url,
      clientUrl,
      services,
      env,
      logs,
      anonymous: new Client(url),
      tenant,
      practice: (...caseFiles) => filled((practice) => practice.seed(...caseFiles)),
      demo: () => filled((practice) => loadSamples(practice.context())),
      stop,
    }
  } catch (error) {
    await stop()
    throw error
  }
}

async function storeSettings(store: StoreName, undo: (() => Promise<unknown>)[]): Promise<NodeJS.ProcessEnv> {
  if (store === 'sqlite') return {}
  const database = await newDatabase()
  undo.push(database.drop)
  if (store === 'postgres') return { DATABASE_URL: database.url }
  const { uri, username, password } = await sharedNeo4j()
  return { DATABASE_URL: database.url, NEO4J_URI: uri, NEO4J_USERNAME: username, NEO4J_PASSWORD: password }
}
