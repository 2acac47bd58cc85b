import { GraphQLError, type ValueNode, valueFromASTUntyped } from 'graphql'
import { z } from 'zod'
import { SentFile } from '../intake/sent-file.js'
import { faultsOf } from '../values/faults.js'
import { dayField } from '../values/fields.js'

// These scalars are in both the gateway's schema and the one that a client's link is served.

/** Defines a scalar that is serialised unchanged, and parsed by the same format as in a case file. */
export function checkedBy<T>(format: z.ZodType<T>) {
  const parseValue = (value: unknown, node?: ValueNode) => {
    const parsed = format.safeParse(value, { reportInput: true })
    if (parsed.success) return parsed.data
    throw new GraphQLError(faultsOf(format, parsed.error.issues)[0]?.message ?? 'not valid', { nodes: node })
  }
  return {
    serialize: (value: T) => value,
    parseValue: (value: unknown) => parseValue(value),
    parseLiteral: (node: ValueNode) => parseValue(valueFromASTUntyped(node), node),
  }
}

export const DATE = { description: 'A calendar day, as `2025-04-05`.', ...checkedBy(dayField) }

export const FACT_VALUE = {
  description: 'True, false, a number or text, as the policy declares for the fact.',
  ...checkedBy(z.union([z.boolean(), z.number(), z.string()], 'expected true, false, a number or text')),
}

const inlineFile = z.strictObject({ name: z.string().optional(), base64: z.base64() })

function sentFile(value: unknown): SentFile {
  if (value instanceof SentFile) return value
  const { data } = inlineFile.safeParse(value)
  if (!data) throw new GraphQLError('expected a file of a multipart request, or { name, base64 }')
  return new SentFile(Buffer.from(data.base64, 'base64'), data.name)
}

export const UPLOAD = {
  description:
    'A file: a part of a GraphQL multipart request or, within the limit on a JSON body, `{ name, base64 }`.',
  parseValue: sentFile,
  parseLiteral: (node: ValueNode, variables?: Record<string, unknown> | null) =>
    sentFile(valueFromASTUntyped(node, variables)),
}
