import { GraphQLError, type ValueNode, valueFromASTUntyped } from 'graphql'
import { z } from 'zod'
import { faultsOf } from '../../values/faults.js'
import { dayField, poundsField, taxYearField } from '../../values/fields.js'
import { builder } from '../builder.js'

/** Defines a scalar that is serialised unchanged, and parsed by the same format as in a case file. */
function checkedBy<T>(format: z.ZodType<T>) {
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

builder.scalarType('Date', { description: 'A calendar day, as `2025-04-05`.', ...checkedBy(dayField) })

builder.scalarType('TaxYear', {
  description: 'A tax year, as `2024-25`. `2024/25` and `2024-2025` are read too.',
  ...checkedBy(taxYearField),
})

builder.scalarType('Money', {
  description: 'Pounds, as a number with at most two decimal places. Negative for a loss.',
  ...checkedBy(poundsField),
})

builder.scalarType('FactValue', {
  description: 'True, false, a number or text, as the policy declares for the fact.',
  ...checkedBy(z.union([z.boolean(), z.number(), z.string()], 'expected true, false, a number or text')),
})

const instant = z.iso.datetime({ offset: true, error: 'expected a time such as 2026-01-31T23:59:00Z' })

builder.scalarType('DateTime', {
  description: 'An instant, as `2026-01-31T23:59:00.000Z`.',
  ...checkedBy(instant.transform((text) => new Date(text))),
  serialize: (value) => new Date(value).toISOString(),
})

builder.objectType('Period', {
  description: 'A run of days, both ends included.',
  fields: (t) => ({
    start: t.expose('start', { type: 'Date', description: 'The first day.' }),
    end: t.expose('end', { type: 'Date', description: 'The last day.' }),
  }),
})
