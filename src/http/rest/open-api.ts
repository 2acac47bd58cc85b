import { z } from 'zod'
import { ERROR_CODES } from '../../errors.js'
import { problemType } from '../problem.js'
import { json, type Route } from '../route.js'
import { checkRoute } from './check.js'
import { clarifyRoute } from './clarify.js'
import { importRoute, templateRoute } from './import.js'
import { packKeyRoute, packRoute } from './pack.js'
import { pageImageRoute } from './page-image.js'
import { policyRoute } from './policy.js'
import { reloadRoute, validateRoute } from './policy-tools.js'
import { questionnaireRoutes } from './questionnaire.js'
import { receivedMailRoute } from './received-mail.js'
import { schemaOf } from './rest-route.js'
import { rejectRoute, reopenRoute, reviewRoute } from './review.js'
import { settleRoute } from './settle.js'
import { downloadRoute, uploadRoute } from './upload.js'

/** The routes of the OpenAPI document. */
export const REST_ROUTES: readonly Route[] = [
  checkRoute,
  clarifyRoute,
  settleRoute,
  ...questionnaireRoutes,
  policyRoute,
  packRoute,
  packKeyRoute,
  receivedMailRoute,
  validateRoute,
  reloadRoute,
  uploadRoute,
  downloadRoute,
  pageImageRoute,
  reviewRoute,
  rejectRoute,
  reopenRoute,
  importRoute,
  templateRoute,
]

const problemFormat = z.object({
  type: z.string().meta({ examples: ERROR_CODES.map(problemType) }),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  trace_id: z.string(),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
})

export function openApiDocument(basePath = ''): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const { method, path, openApi } of REST_ROUTES) {
    const operation = openApi?.() ?? {}
    const responses = { ...(operation.responses ?? {}), default: { $ref: '#/components/responses/Problem' } }
    paths[path] = { ...paths[path], [method.toLowerCase()]: { ...operation, responses } }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'coverage-gateway', version: '1' },
    servers: [{ url: basePath || '/' }],
    // The empty entry allows a request with no key, as in local mode or through the proxy.
    security: [{ apiKey: [] }, {}],
    paths,
    components: {
      securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } },
      responses: {
        Problem: {
          description: 'A refusal or a failure, as RFC 7807 describes.',
          content: { 'application/problem+json': { schema: schemaOf(problemFormat, 'output') } },
        },
      },
    },
  }
}

export const openApiRoute: Route = {
  method: 'GET',
  path: '/openapi.json',
  open: true,
  handle: (_, { settings }) => json(openApiDocument(settings.basePath)),
}
