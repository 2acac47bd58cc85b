import { GatewayError } from '../../errors.js'

/** The limits are well above real use: a page of 500 taxpayers' full reports passes, and so does introspection. */
export const LIMITS = {
  tokens: 20_000,
  depth: 20,
  aliases: 1_000,
  /** The number of selections, once fragments are expanded. */
  selections: 100_000,
  /** How often one field may be selected in one place. Validation compares each pair of them. */
  repeats: 100,
  /** The number of values in the answer, as estimated before the operation runs. */
  cost: 5_000_000,
  /** The number of values in the answer, as counted while the operation runs. */
  values: 1_000_000,
} as const

export function overLimit(limit: keyof typeof LIMITS, what: string): GatewayError {
  const most = LIMITS[limit].toLocaleString('en')
  return new GatewayError('limit-exceeded', `The operation is too large: the limit is ${most} ${what}.`)
}
