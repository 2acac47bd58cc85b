import { afterAll, beforeAll } from 'vitest'
import type { CaseFile } from '../../src/coverage/case-file/format.js'
import type { Graph } from '../../src/store/neo4j/graph.js'
import type { Stores } from '../../src/store/open-stores.js'
import { type Neo4jAddress, SHORT_LIVED, startNeo4j } from './servers/neo4j.js'
import { sharedNeo4j } from './services.js'
import { newPlace, type Place } from './stores.js'

/** A Neo4j that only the enclosing suite uses. It takes many seconds to start, so belongs in the resilience tier. */
export function usePrivateNeo4j(): () => Promise<Neo4jAddress> {
  let server: Awaited<ReturnType<typeof startNeo4j>>
  beforeAll(async () => {
    server = await startNeo4j(SHORT_LIVED)
  })
  afterAll(() => server?.dispose())
  return async () => ({ uri: server.uri, username: server.username, password: server.password })
}

/** Stores on a Neo4j, by default the shared one, for the enclosing suite. Read the fields inside a test. */
export function useGraph(address = sharedNeo4j) {
  const shared = {} as { stores: Stores; graph: Graph; place: Place }
  beforeAll(async () => {
    shared.place = await newPlace('SQLite')
    shared.stores = await shared.place.open({ neo4j: { ...(await address()), timeoutMs: 60_000 } })
    shared.graph = shared.stores.graph as Graph
  })
  afterAll(() => shared.place.remove())

  return Object.assign(shared, {
    /** Raw Cypher, as another service would run it. */
    cypher: (text: string, parameters = {}) => shared.graph.write((run) => run(text, parameters)),
    async load(tenant: string, taxpayerId: string, taxYear = '2024-25') {
      const [found] = await shared.stores.caseFiles.load(tenant, [{ taxpayerId, taxYear }])
      if (found instanceof Error) throw found
      return found as CaseFile
    },
  })
}
