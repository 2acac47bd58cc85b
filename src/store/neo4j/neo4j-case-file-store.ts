import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { chunks } from '../../values/chunks.js'
import { quote } from '../../values/faults.js'
import { keyOf, keyText } from '../case-file-key.js'
import type {
  CaseFileKey,
  CaseFileStore,
  RosterEntry,
  RosterFilter,
  RosterQuery,
} from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { amendmentsField } from './amendments.js'
import { applyWrites, lockCaseFiles, type Write } from './apply-write.js'
import { readSubgraphs, type Subgraph } from './case-file-query.js'
import type { Graph } from './graph.js'
import { planWrite } from './plan-write.js'
import { rebase } from './rebase.js'
import { countRoster, readRoster } from './roster.js'
import { toCaseFile } from './to-case-file.js'

/** Bounds the size of one statement, and how long planning it holds up other requests. */
const FILES_PER_STATEMENT = 200

interface Change {
  readonly before?: CaseFile
  readonly after: CaseFile
}

/** Case files as nodes in a graph that other services write too, so every read is checked afresh. */
export class Neo4jCaseFileStore implements CaseFileStore {
  readonly readOnly: boolean
  readonly #graph: Graph
  readonly #codec: Codec

  constructor(graph: Graph, codec: Codec) {
    this.readOnly = graph.readOnly
    this.#graph = graph
    this.#codec = codec
  }

  async load(tenant: string, keys: readonly CaseFileKey[]): Promise<(CaseFile | GatewayError | undefined)[]> {
    if (keys.length === 0) return []
    const subgraphs = await readSubgraphs(this.#graph.read, tenant, keys, 'read')
    return Promise.all(subgraphs.map((subgraph) => this.#open(tenant, subgraph)))
  }

  roster(tenant: string, query: RosterQuery): Promise<RosterEntry[]> {
    return readRoster(this.#graph, tenant, query)
  }

  countTaxpayers(tenant: string, filter: RosterFilter): Promise<number> {
    return countRoster(this.#graph, tenant, filter)
  }

  save(
    tenant: string,
    caseFiles: readonly CaseFile[],
    before: readonly (CaseFile | undefined)[] = [],
  ): Promise<void> {
    const changes = new Map(
      caseFiles.map((after, at) => [keyText(keyOf(after)), { before: before[at], after }]),
    )
    return this.#graph.write(async (run) => {
      await lockCaseFiles(
        run,
        tenant,
        Array.from(changes.values(), ({ after }) => keyOf(after)),
      )
      for (const some of chunks([...changes.values()], FILES_PER_STATEMENT)) {
        const subgraphs = await readSubgraphs(
          run,
          tenant,
          some.map(({ after }) => keyOf(after)),
          'write',
        )
        const writes = some.map((change, at) => this.#plan(tenant, change, subgraphs[at] as Subgraph))
        await applyWrites(run, tenant, await Promise.all(writes))
      }
    })
  }

  async #plan(tenant: string, { before, after }: Change, subgraph: Subgraph): Promise<Write> {
    const current = before && (await this.#open(tenant, subgraph))
    const canRebase = before && current && !(current instanceof GatewayError)
    const { amendments, ...plan } = planWrite(canRebase ? rebase(before, after, current) : after, subgraph)
    const { archived } = amendments.profile ?? {}
    return {
      ...subgraph.key,
      ...plan,
      sealedAmendments: this.#codec.seal(tenant, amendmentsField(subgraph.key), JSON.stringify(amendments)),
      archived: archived === undefined ? null : archived === true,
    }
  }

  async #open(tenant: string, subgraph: Subgraph): Promise<CaseFile | GatewayError | undefined> {
    const { key, profiles, sealedAmendments } = subgraph
    if (profiles.length === 0) return undefined
    try {
      if (sealedAmendments === null) return toCaseFile(subgraph, {})
      const json = await this.#codec.openBytes(tenant, amendmentsField(key), sealedAmendments)
      return toCaseFile(subgraph, JSON.parse(json.toString()))
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error
      if (error.code === 'invalid-input') return error
      if (error.code !== 'key-unavailable') throw error
      const subject = `The ${key.taxYear} case file of ${quote(key.taxpayerId)}`
      return new GatewayError(error.code, `${subject} cannot be read. ${error.message}`)
    }
  }
}
