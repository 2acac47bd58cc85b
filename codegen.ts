import type { CodegenConfig } from '@graphql-codegen/cli'

const typedOperations = {
  plugins: ['typescript-operations', 'typed-document-node'],
  config: {
    useTypeImports: true,
    strictScalars: true,
    scalars: {
      Date: 'string',
      DateTime: 'string',
      TaxYear: 'string',
      Upload: 'File | { name?: string; base64: string }',
      Money: 'number',
      FactValue: 'boolean | number | string',
    },
  },
}

/** A page's operations are text, so that the browser needs no GraphQL library to send them. */
const asText = { ...typedOperations, config: { ...typedOperations.config, documentMode: 'string' } }

const schema = 'schema/gateway.graphql'

const config: CodegenConfig = {
  generates: {
    'test/generated/operations.ts': { schema, documents: 'test/operations/*.graphql', ...typedOperations },
    'src/console/generated/operations.ts': { schema, documents: 'src/console/**/*.graphql', ...asText },
    'src/client-page/generated/operations.ts': {
      schema: 'schema/client.graphql',
      documents: 'src/client-page/**/*.graphql',
      ...asText,
    },
  },
}

export default config
