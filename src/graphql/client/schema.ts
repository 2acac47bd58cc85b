import type { GraphQLSchema } from 'graphql'
import { withBudget } from '../limits/budget.js'
import { clientBuilder } from './builder.js'

// Each file adds its concept's types, queries and mutations to the builder.
import './answers.js'
import './checklist.js'
import './link.js'
import './papers.js'
import './questionnaire.js'

export function buildClientSchema(): GraphQLSchema {
  return withBudget(clientBuilder.toSchema())
}
