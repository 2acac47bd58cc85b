import { useState } from 'preact/hooks'
import { ApiError, type Operation, request } from './client.js'
import { refreshQueries } from './use-query.js'

interface Payload {
  userErrors: { code: string; message: string }[]
}

/**
 * Runs a mutation whose root field has the alias `payload`, and resolves once the page shows its effect.
 *
 * @throws ApiError for a user error too.
 */
export async function mutate<Result extends Payload, Variables>(
  operation: Operation<{ payload: Result }, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const { payload } = await request(operation, variables)
  await refreshQueries()
  const { userErrors } = payload
  if (userErrors[0])
    throw new ApiError(userErrors.map(({ message }) => message).join(' '), userErrors[0].code)
  return payload
}

export interface Action {
  readonly busy: boolean
  readonly error?: Error
  /** The promise never rejects: a failure sets `error`. A call made while busy is ignored. */
  run(work: () => Promise<unknown>): Promise<void>
}

/** Tracks whether an action of the user's is running, and how it failed. */
export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false })
  return {
    ...state,
    async run(work) {
      if (state.busy) return
      setState({ busy: true })
      await work().then(
        () => setState({ busy: false }),
        (error: Error) => setState({ busy: false, error }),
      )
    },
  }
}
