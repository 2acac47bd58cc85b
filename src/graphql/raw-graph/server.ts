import { randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { Neo4jGraphQL } from '@neo4j/graphql'
import type { GraphQLSchema } from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { GatewayError } from '../../errors.js'
import { packagePath } from '../../package-path.js'
import { graphFor } from '../../service/graph/read-graph.js'
import { isRefusedStatement } from '../../store/neo4j/graph.js'
import { type GraphqlServer, type ServerContext, serveSchema } from '../yoga.js'
import { checkSize } from './size.js'

/** Operations are never compiled here: graphql-jit exhausts the heap on this schema's recursive filters. */
export async function createRawGraphServer(): Promise<GraphqlServer> {
  return serveSchema(await buildRawGraphSchema(), useCallersGraph)
}

export async function buildRawGraphSchema(): Promise<GraphQLSchema> {
  return new Neo4jGraphQL({
    typeDefs: await readFile(packagePath('schema', 'graph', 'type-defs.graphql'), 'utf8'),
    features: {
      // Callers are identified before they get here. The library wants a key all the same; nobody has this one.
      authorization: { key: randomUUID() },
      excludeDeprecatedFields: {
        mutationOperations: true,
        aggregationFilters: true,
        aggregationFiltersOutsideConnection: true,
        relationshipFilters: true,
        attributeFilters: true,
      },
    },
  }).getSchema()
}

const useCallersGraph: Plugin<ServerContext> = {
  onExecute({ args, extendContext }) {
    checkSize(args)
    const graph = graphFor(args.contextValue)
    const forLibrary: object = {
      jwt: { tenant: args.contextValue.caller.tenant },
      // The library treats this object as a transaction, so its queries use our READ sessions and deadline.
      executionContext: {
        run: (cypher: string, parameters: object) => graph.query(cypher, parameters).catch(blameCaller),
      },
    }
    extendContext(forLibrary)
  },
}

/** The library passes arguments on unchecked, so Neo4j's refusal of one is the caller's fault, not an outage. */
function blameCaller(error: unknown): never {
  if (!isRefusedStatement(error)) throw error
  throw new GatewayError('invalid-input', 'Neo4j refused an argument. Check each offset and cursor.')
}
