import { buildClientSchema } from '../graphql/client/schema.js'
import { graphContext } from '../graphql/context.js'
import { type GraphqlServer, serveSchema } from '../graphql/yoga.js'
import { readJsonObject } from './body.js'
import { bundleRoutes } from './bundle-routes.js'
import { readGraphqlForm } from './graphql-multipart.js'
import { signInByLink } from './identity/link.js'
import { isMultipart } from './multipart.js'
import type { Route } from './route.js'

/** The page's own operations are under 2 KiB, and the longest thing that a client types is 2,000 characters. */
const MOST_JSON_BYTES = 32 * 1024

/** All that a client's browser needs is under `/c/`, so a proxy can open that prefix and nothing else. */
export function clientRoutes(): Route[] {
  let server: GraphqlServer | undefined
  return [
    ...bundleRoutes({ folder: 'client-page', name: "The client's page", page: '/c/', assets: '/c/assets' }),
    {
      method: 'POST',
      path: '/c/graphql',
      errors: 'graphql',
      signIn: signInByLink,
      async handle({ request, response }, context) {
        const body = await (isMultipart(request) ? readGraphqlForm : readJsonObject)(request, MOST_JSON_BYTES)
        server ??= serveSchema(buildClientSchema(), {})
        request.url = '/graphql'
        await server.handle(request, response, { ...graphContext(context), body })
        return undefined
      },
    },
  ]
}
