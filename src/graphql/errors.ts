import { type ExecutionResult, GraphQLError } from 'graphql'
import { GatewayError } from '../errors.js'
import type { Context } from '../service/context.js'
import { recordFailure } from '../service/telemetry/failure.js'

/** An outage fails every taxpayer of a page with the same error, so only this many errors are returned. */
const MOST_ERRORS = 100

export function errorExtensions({ code, faults }: GatewayError, traceId: string): Record<string, unknown> {
  return { code, traceId, faults: faults.length > 0 ? faults : undefined }
}

/** Gives every error the gateway's code and the trace id, hides what is unexpected, and adds any warnings. */
export function presentResult(context: Context, result: ExecutionResult): ExecutionResult {
  if (!result.errors && context.warnings.size === 0) return result
  const warnings = Array.from(context.warnings.values(), ({ code, message }) => ({ code, message }))
  const recorded = new Map<unknown, GatewayError>()
  const errors = result.errors?.slice(0, MOST_ERRORS).map((error) => {
    const cause = causeOf(error)
    const failure = recorded.get(cause) ?? recordFailure(context, cause)
    recorded.set(cause, failure)
    const status = failure.code === 'internal' && !('data' in result) ? { status: 500 } : undefined
    const extensions = {
      ...errorExtensions(failure, context.traceId),
      http: status ?? error.extensions?.http,
    }
    const { path, source, positions, locations } = error
    // Compiled operations give locations without the positions that they are worked out from.
    return Object.assign(new GraphQLError(failure.message, { path, source, positions, extensions }), {
      locations,
    })
  })
  return { ...result, errors, extensions: warnings.length > 0 ? { warnings } : undefined }
}

/** An error with no path was found before anything ran, so it is a fault in the request. */
function causeOf(error: GraphQLError): unknown {
  let cause: Error = error
  while ('originalError' in cause && cause.originalError instanceof Error) cause = cause.originalError
  const inRequest = !error.path && cause.name === 'GraphQLError'
  return inRequest ? new GatewayError('invalid-input', error.message) : cause
}
