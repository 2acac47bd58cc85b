import { describe, onTestFinished } from 'vitest'
import { usePrivateNeo4j } from '../kit/graph.js'
import { canStart, has, newDatabase } from '../kit/services.js'
import { graphSettings } from './installation.js'
import { describeReleasedStores } from './released-stores.js'

describe.runIf(canStart.neo4j && has.postgres)('a Neo4j graph, with its ledger in Postgres', () => {
  const neo4j = usePrivateNeo4j()

  describeReleasedStores('neo4j', async () => {
    const { url, drop } = await newDatabase()
    onTestFinished(drop)
    return { DATABASE_URL: url, ...graphSettings(await neo4j()) }
  })
})
