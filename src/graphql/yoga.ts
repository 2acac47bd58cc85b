import type { DocumentNode, GraphQLSchema } from 'graphql'
import { createYoga, type GraphQLParams, type Plugin, type YogaServerInstance } from 'graphql-yoga'
import { LRUCache } from 'lru-cache'
import type { GraphContext } from './context.js'
import { useParseLimits } from './limits/plugin.js'
import { useOperationPlugins } from './plugins.js'

/** `body` is a JSON request that the HTTP layer has already read, within its limit. */
export type ServerContext = GraphContext & { readonly body?: unknown }

/** Yoga's own caches count entries, and an entry may be megabytes. These count characters too. */
function cacheByText<Value extends object>() {
  return new LRUCache<string, Value>({
    max: 500,
    maxSize: 2 ** 20,
    sizeCalculation: (_, text) => text.length + 1,
  })
}

const useBodyAlreadyRead: Plugin<object, ServerContext> = {
  onRequestParse({ serverContext: { body }, setRequestParser }) {
    if (body !== undefined) setRequestParser(() => body as GraphQLParams)
  },
}

export type GraphqlServer = YogaServerInstance<ServerContext, object>

/** Yoga only speaks GraphQL over HTTP. Identity, CORS, body limits and logs belong to the HTTP layer. */
export function serveSchema(schema: GraphQLSchema, plugin: Plugin | Plugin<ServerContext>): GraphqlServer {
  return createYoga<ServerContext, object>({
    schema,
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    maskedErrors: false,
    multipart: false,
    maxRequestBodySize: false,
    parserAndValidationCache: {
      documentCache: cacheByText<DocumentNode>(),
      errorCache: cacheByText<Error>(),
    },
    // A compiled query skips these. What must see every operation belongs in `PLUGINS`.
    plugins: [useBodyAlreadyRead, useParseLimits(), useOperationPlugins<ServerContext>(), plugin],
  })
}
