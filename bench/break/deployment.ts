import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SHORT_LIVED, startNeo4j } from '../../test/kit/servers/neo4j.js'
import { startPostgres } from '../../test/kit/servers/postgres.js'
import type { ServerProcess } from '../../test/kit/servers/server-process.js'
import { taxpayers } from '../taxpayers.js'
import { Api } from './api.js'
import { GatewayProcess } from './gateway-process.js'
import type { Plan, StoreName } from './trial.js'

/** A gateway with stores, folders and a webhook receiver of its own, all on this machine and all temporary. */
export class Deployment {
  readonly gateway: GatewayProcess
  readonly api: Api
  readonly dataDir: string
  /** The database servers, by name. */
  readonly servers = new Map<string, ServerProcess>()
  /** The ids of the events that the receiver has had. */
  readonly delivered = new Set<string>()
  /** How many generated taxpayers it began with. */
  taxpayers = 0
  readonly #undo: (() => unknown)[] = []

  private constructor(
    readonly plan: Plan,
    readonly folder: string,
  ) {
    this.dataDir = join(folder, 'data')
    const env = { PORT: '0', GATEWAY_DATA_DIR: this.dataDir, GATEWAY_WEBHOOK_NETWORKS: '127.0.0.1' }
    this.gateway = new GatewayProcess(env, plan)
    this.api = new Api(this.gateway)
  }

  /** Runs a trial on empty stores, and leaves nothing behind. */
  static async during<T>(
    plan: Plan,
    store: StoreName,
    trial: (deployment: Deployment) => Promise<T>,
  ): Promise<T> {
    const deployment = new Deployment(plan, await mkdtemp(join(tmpdir(), 'coverage-break-')))
    try {
      if (store === 'neo4j') await deployment.#startServers()
      return await trial(deployment)
    } finally {
      await deployment.gateway.dispose()
      for (const step of deployment.#undo.reverse()) await step()
      await rm(deployment.folder, { recursive: true, force: true })
    }
  }

  /** Call this after the trial and its gateway have ended. */
  afterwards(step: () => unknown): void {
    this.#undo.push(step)
  }

  /** Starts the gateway, registers the receiver, and imports generated taxpayers. */
  async open(count: number): Promise<void> {
    await this.gateway.start()
    const register = 'mutation($url: String!) { createWebhook(url: $url) { userErrors { code message } } }'
    await this.api.graphql(register, { url: await this.#startReceiver() })
    const path = await this.save('taxpayers.json', JSON.stringify([...taxpayers(count, 0, this.plan.seed)]))
    const { code, stderr } = await this.gateway.command('import', path)
    if (code !== 0) throw new Error(`The taxpayers were not imported:\n${stderr}`)
    this.taxpayers = count
  }

  async save(name: string, text: string): Promise<string> {
    await writeFile(join(this.folder, name), text)
    return join(this.folder, name)
  }

  async #startServers(): Promise<void> {
    const keep = <Server extends ServerProcess>(name: string, server: Server) => {
      this.servers.set(name, server)
      this.afterwards(server.dispose)
      return server
    }
    const postgres = keep('Postgres', await startPostgres())
    const neo4j = keep('Neo4j', await startNeo4j(this.plan.quick ? SHORT_LIVED : []))
    Object.assign(this.gateway.env, {
      DATABASE_URL: postgres.url,
      NEO4J_URI: neo4j.uri,
      NEO4J_USERNAME: neo4j.username,
      NEO4J_PASSWORD: neo4j.password,
      // A Neo4j that has just started, on a busy machine, is slow to plan its first queries.
      NEO4J_TIMEOUT_SECONDS: '60',
    })
  }

  async #startReceiver(): Promise<string> {
    const server = createServer((request, response) => {
      this.delivered.add(String(request.headers['webhook-id']))
      response.writeHead(204).end()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    this.afterwards(() => server.close().closeAllConnections())
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  }
}
