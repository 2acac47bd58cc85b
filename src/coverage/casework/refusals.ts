import { GatewayError, invalidInput } from '../../errors.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'

const MOST_NAMES_LISTED = 40

export function badField(field: string, message: string): GatewayError {
  return invalidInput('The change', [{ field, message }])
}

/** A case file from elsewhere may use a name that the policy lacks. One that is typed here is a slip. */
export function checkDeclared(field: string, name: unknown, declared: ReadonlyMap<string, unknown>): void {
  if (typeof name === 'string' && declared.has(name)) return
  const names = [...declared.keys()]
  const all = names.length <= MOST_NAMES_LISTED ? ` It has: ${names.join(', ')}.` : ''
  const suggestion = didYouMean(String(name ?? ''), names) || all
  throw badField(field, `expected a name that the policy declares, got ${quote(name)}.${suggestion}`)
}

export function noSuch(what: string, id: string, ids: Iterable<string>): GatewayError {
  const known = [...ids]
  // An id that lacks only its source is too far from the real one to pass for a slip.
  const meant = known.find((each) => each.startsWith(`${id}@`)) ?? id
  return new GatewayError('not-found', `There is no ${what} ${quote(id)}.${didYouMean(meant, known)}`)
}

/** The message is whole sentences, since a client may be shown it as it is. */
export function badAnswer(message: string, field = 'answer'): GatewayError {
  return new GatewayError('invalid-input', message, { faults: [{ field, message }] })
}
