import type { OutputShape, OutputType } from '@pothos/core'
import { type ErrorCode, GatewayError } from '../errors.js'
import { builder, type SchemaTypes } from './builder.js'
import type { GraphContext } from './context.js'

/** Failures that a form would show beside a field. The rest, such as an outage, are GraphQL errors. */
const EXPECTED: readonly ErrorCode[] = [
  'invalid-input',
  'not-found',
  'unknown-tax-year',
  'conflict',
  'policy-reload-failed',
]

export interface UserError {
  readonly code: ErrorCode
  readonly message: string
  readonly field?: string
}

export interface Payload<T> {
  readonly result?: T
  readonly userErrors: readonly UserError[]
}

export const UserErrorType = builder.objectRef<UserError>('UserError').implement({
  description: 'A failure that the caller can mend. Nothing was changed.',
  fields: (t) => ({
    code: t.exposeString('code', { description: `As in REST and GraphQL errors: ${EXPECTED.join(', ')}.` }),
    message: t.exposeString('message', { description: 'What is wrong, fit to show.' }),
    field: t.exposeString('field', {
      nullable: true,
      description: 'The path of the value at fault, if one is.',
    }),
  }),
})

/** Defines `<name>Payload`, which has `userErrors` and a field for the result, null if there are errors. */
export function definePayload<Type extends OutputType<SchemaTypes>>(
  name: string,
  result: { field: string; type: Type; description: string },
) {
  return builder.objectRef<Payload<OutputShape<SchemaTypes, Type>>>(`${name}Payload`).implement({
    description: `The outcome of ${name}.`,
    fields: (t) => ({
      [result.field]: t.field({
        type: result.type,
        nullable: true,
        description: `${result.description} Null on failure.`,
        // Pothos cannot work out the shape of a type parameter.
        resolve: (payload) => payload.result as never,
      }),
      userErrors: t.expose('userErrors', { type: [UserErrorType], description: 'Empty on success.' }),
    }),
  })
}

/** Runs a mutation's use case and gives its payload. It clears the loaders, so that reads see the change. */
export async function mutate<T>(context: GraphContext, useCase: () => Promise<T>): Promise<Payload<T>> {
  try {
    return { result: await useCase(), userErrors: [] }
  } catch (error) {
    if (!(error instanceof GatewayError && EXPECTED.includes(error.code))) throw error
    const { code, message, faults } = error
    return {
      userErrors: faults.length > 0 ? faults.map((fault) => ({ code, ...fault })) : [{ code, message }],
    }
  } finally {
    context.loaders.clear()
  }
}
