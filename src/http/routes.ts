import type { Services } from '../service/services.js'
import { bundleRoutes } from './bundle-routes.js'
import { clientRoutes } from './client-routes.js'
import { graphqlRoutes } from './graphql-routes.js'
import { mcpRoute } from './mcp/route.js'
import { operationsRoutes } from './operations-routes.js'
import { openApiRoute, REST_ROUTES } from './rest/open-api.js'
import type { Route } from './route.js'
import { signInRoutes } from './sign-in/routes.js'

/** Every route. One that belongs in the OpenAPI document goes in `REST_ROUTES`. */
export function createRoutes(services: Services): Route[] {
  return [
    ...graphqlRoutes(),
    mcpRoute,
    ...REST_ROUTES,
    openApiRoute,
    ...operationsRoutes(services),
    ...signInRoutes(services),
    ...bundleRoutes({ folder: 'console', name: 'The console', page: '/', assets: '/console' }),
    ...clientRoutes(),
  ]
}
