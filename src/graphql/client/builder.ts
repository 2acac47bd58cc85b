import SchemaBuilder from '@pothos/core'
import type { SentFile } from '../../intake/sent-file.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Day } from '../../values/day.js'
import type { GraphContext } from '../context.js'
import { DATE, FACT_VALUE, UPLOAD } from '../scalars.js'

/**
 * Builds the schema that a link is served. It shares no object type with the gateway's schema, so a
 * field that is added there cannot be reached through a link.
 */
export const clientBuilder = new SchemaBuilder<{
  Context: GraphContext
  DefaultFieldNullability: false
  Scalars: {
    ID: { Input: string; Output: string }
    Date: { Input: Day; Output: Day }
    FactValue: { Input: FactValue; Output: FactValue }
    Upload: { Input: SentFile; Output: never }
  }
}>({ defaultFieldNullability: false })

clientBuilder.queryType({ description: 'Reads, for the one client and year that the link opens.' })
clientBuilder.mutationType({
  description: 'Changes. A failure is a GraphQL error.',
})

clientBuilder.scalarType('Date', DATE)
clientBuilder.scalarType('FactValue', FACT_VALUE)
clientBuilder.scalarType('Upload', UPLOAD)
