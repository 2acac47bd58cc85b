import { z } from 'zod'
import { poundsField, taxYearField } from '../../values/fields.js'
import { builder } from '../builder.js'
import { checkedBy, DATE, FACT_VALUE } from '../scalars.js'

builder.scalarType('Date', DATE)

builder.scalarType('TaxYear', {
  description: 'A tax year, as `2024-25`. `2024/25` and `2024-2025` are read too.',
  ...checkedBy(taxYearField),
})

builder.scalarType('Money', {
  description: 'Pounds, as a number with at most two decimal places. Negative for a loss.',
  ...checkedBy(poundsField),
})

builder.scalarType('FactValue', FACT_VALUE)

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
