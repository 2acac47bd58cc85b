import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { TestProject } from 'vitest/node'
import { reportSkipped } from '../programs.js'
import { neo4jNeeds, SHORT_LIVED, startNeo4j } from './neo4j.js'
import { NOT_DURABLE, postgresNeeds, startPostgres } from './postgres.js'
import type { ServerProcess } from './server-process.js'

export type Service = 'neo4j' | 'postgres'

declare module 'vitest' {
  interface ProvidedContext {
    services: {
      /** Answers `GET /<service>` with the shared server's address. */
      directory: string
      shared: Record<Service, boolean>
      startable: Record<Service, boolean>
    }
  }
}

/** Only TEST_ variables are read, so that no test can reach the data that the product's own name. */
function givenAddresses(env: NodeJS.ProcessEnv): Record<Service, object | undefined> {
  const login = { username: env.TEST_NEO4J_USERNAME ?? 'neo4j', password: env.TEST_NEO4J_PASSWORD ?? '' }
  return {
    neo4j: env.TEST_NEO4J_URI ? { uri: env.TEST_NEO4J_URI, ...login } : undefined,
    postgres: env.TEST_DATABASE_URL ? { url: env.TEST_DATABASE_URL } : undefined,
  }
}

function canStart(name: string, needs: string | undefined, isGiven: boolean): boolean {
  if (needs === undefined) return true
  const suites = isGiven ? `The tests that stop and restart ${name}` : `The ${name} tests`
  reportSkipped(suites, needs)
  return false
}

/** A shared server starts when a test first asks for it, so a run that needs none pays for none. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const given = givenAddresses(process.env)
  const startable = {
    neo4j: canStart('Neo4j', neo4jNeeds(), !!given.neo4j),
    postgres: canStart('Postgres', postgresNeeds(), !!given.postgres),
  }
  const started: Partial<Record<Service, Promise<ServerProcess>>> = {}

  async function addressOf(service: Service): Promise<object> {
    if (given[service]) return given[service]
    started[service] ??= service === 'neo4j' ? startNeo4j(SHORT_LIVED) : startPostgres(NOT_DURABLE)
    return started[service]
  }

  const directory = createServer((request, response) => {
    addressOf(request.url === '/neo4j' ? 'neo4j' : 'postgres').then(
      (address) => response.end(JSON.stringify(address)),
      (error) => response.writeHead(500).end(String(error)),
    )
  }).listen(0, '127.0.0.1')
  await once(directory, 'listening')

  project.provide('services', {
    directory: `http://127.0.0.1:${(directory.address() as AddressInfo).port}`,
    shared: { neo4j: startable.neo4j || !!given.neo4j, postgres: startable.postgres || !!given.postgres },
    startable,
  })
  return async () => {
    directory.close()
    await Promise.allSettled(Object.values(started).map(async (server) => (await server).dispose()))
  }
}
