import SchemaBuilder from '@pothos/core'
import type { SentFile } from '../intake/sent-file.js'
import type { FactValue } from '../policy/conditions/value.js'
import type { Day } from '../values/day.js'
import type { TaxYear } from '../values/tax-year.js'
import type { GraphContext } from './context.js'
import { enumValues } from './enum-values.js'
import type { Nodes } from './nodes.js'

type Both<T> = { Input: T; Output: T }

/** Fields are non-null unless they say otherwise; arguments are optional unless they say otherwise. */
export const builder = new SchemaBuilder<{
  Context: GraphContext
  Objects: Nodes
  DefaultFieldNullability: false
  Scalars: {
    ID: Both<string>
    Date: Both<Day>
    DateTime: { Input: Date; Output: Date | string }
    TaxYear: Both<TaxYear>
    Money: Both<number>
    FactValue: Both<FactValue>
    Upload: { Input: SentFile; Output: never }
  }
}>({ defaultFieldNullability: false })

/** Helpers that are generic over the schema's types take this as their parameter. */
export type SchemaTypes = typeof builder.$inferSchemaTypes

builder.queryType({ description: 'Reads. Each report that is handed out is recorded in the audit.' })
builder.mutationType({ description: 'Changes. A failure that the caller can mend is in `userErrors`.' })

/** Defines an enum whose names are the domain's own words in capitals, each with its description. */
export function defineEnum<Value extends string>(
  name: string,
  description: string,
  descriptions: Record<Value, string>,
) {
  return builder.enumType(name, { description, values: enumValues(descriptions) })
}
