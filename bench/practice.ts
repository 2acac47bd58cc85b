import { setTimeout as sleep } from 'node:timers/promises'
import { createApiKey } from '../src/service/admin/api-keys.js'
import { localCaller } from '../src/service/caller.js'
import { type Context, createContext } from '../src/service/context.js'
import { loadGraph } from '../src/service/graph/load-graph.js'
import { openServices } from '../src/service/services.js'
import { readSettings } from '../src/service/settings.js'
import { type Endpoint, everyReport } from './load.js'
import { concurrently } from './measure.js'
import { type Server, spawnServer } from './server.js'
import { taxpayers } from './taxpayers.js'
import { assertAnswersAreRight } from './verdict.js'

const SAVED_AT_ONCE = 200

/** Generated taxpayers in one store, and a gateway that serves them from a process of its own. */
export class Practice {
  /** How many taxpayers it has. */
  size = 0
  #gateway?: Server
  #reports?: string[]

  private constructor(
    /** These services open the gateway's stores from the benchmark's own process. */
    readonly context: Context,
    private readonly token: string,
    private readonly serve: () => Promise<Server>,
  ) {}

  static async open(env: NodeJS.ProcessEnv, cli: string): Promise<Practice> {
    const settings = readSettings(env)
    if (settings.neo4jUri) await loadGraph(settings)
    const context = createContext(await openServices(settings), localCaller(settings.tenant))
    const { token } = await createApiKey(context, { name: 'benchmark', scope: 'read' })
    return new Practice(context, token, () => spawnServer([cli, 'serve'], `${settings.dataDir}.log`, env))
  }

  /** Writes straight to the store, as another service would, so it makes no timeline and no events. */
  async growTo(size: number): Promise<void> {
    const { services, caller } = this.context
    const saveMore = async () => {
      const some = [...taxpayers(Math.min(SAVED_AT_ONCE, size - this.size), this.size)]
      this.size += some.length
      if (some.length > 0) await services.caseFiles.save(caller.tenant, some)
      return this.size < size
    }
    // The first batch is saved alone, since it creates the year's node. Later ones are generated during a save.
    if (await saveMore()) await concurrently(2, saveMore)
  }

  /** Starts a gateway with default settings and an API key, and waits for its first sweep for events. */
  async gateway(): Promise<Endpoint> {
    this.#gateway ??= await this.serve()
    const { watchedTenants } = this.context.services.ledger
    while (!(await watchedTenants.list()).some(({ swept }) => swept)) await sleep(100)
    return { url: this.#gateway.url, headers: { authorization: `Bearer ${this.token}` } }
  }

  /** The gateway's full report of each taxpayer, asked for once. That also warms it up. */
  async reports(): Promise<string[]> {
    if (this.#reports) return this.#reports
    this.#reports = await everyReport(await this.gateway(), this.size)
    assertAnswersAreRight(this.#reports)
    return this.#reports
  }

  async close(): Promise<void> {
    await this.#gateway?.stop()
    await this.context.services.close()
  }
}
