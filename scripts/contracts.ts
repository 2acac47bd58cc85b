import { lexicographicSortSchema, printSchema } from 'graphql'
import { z } from 'zod'
import { caseFileFormat } from '../src/coverage/case-file/format.js'
import { buildClientSchema } from '../src/graphql/client/schema.js'
import { buildSchema } from '../src/graphql/schema.js'
import { openApiDocument } from '../src/http/rest/open-api.js'
import { policyJsonSchema } from '../src/policy/json-schema.js'
import { settingsPage } from './settings-page.js'

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

/** Each published contract that is written from the code, by its path. A test fails if one is stale. */
export const CONTRACTS: Record<string, () => string> = {
  'schema/gateway.graphql': () => `${printSchema(lexicographicSortSchema(buildSchema()))}\n`,
  'schema/client.graphql': () => `${printSchema(lexicographicSortSchema(buildClientSchema()))}\n`,
  'docs/settings.md': settingsPage,
  'schema/openapi.json': () => json(openApiDocument()),
  'schema/policy.schema.json': () => json(policyJsonSchema()),
  'schema/case-file.schema.json': () =>
    json(z.toJSONSchema(caseFileFormat, { io: 'input', target: 'draft-7' })),
}
