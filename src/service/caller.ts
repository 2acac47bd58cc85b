import { GatewayError } from '../errors.js'
import { quote } from '../values/faults.js'
import type { TaxYear } from '../values/tax-year.js'

/** The scopes are listed weakest first, and each includes those before it. */
export const SCOPES = ['read', 'write', 'admin'] as const
export type Scope = (typeof SCOPES)[number]

interface Identity {
  readonly tenant: string
  readonly scopes: readonly Scope[]
  /** The name that the audit records, such as `local`, `user:<name>`, `key:<id>` or `link:<id>`. */
  readonly who: string
}

/** A person or an agent who works for the practice, and may see all of its taxpayers. */
export interface StaffCaller extends Identity {
  readonly kind: 'staff'
  /** It is set for someone who signed in by OpenID Connect. */
  readonly session?: { readonly hash: string; readonly expiresAt: string }
}

/** One of the practice's clients, or an app that acts for one, who may see that taxpayer alone. */
export interface ClientCaller extends Identity {
  readonly kind: 'client'
  readonly taxpayerId: string
  /** The link that they came by, if they have no key. It opens one year, and only the client's own schema. */
  readonly link?: { readonly id: string; readonly taxYear: TaxYear }
}

/** Whoever a request is served for. Each way of signing in must say which kind it admits. */
export type Caller = StaffCaller | ClientCaller

/** Someone at the machine itself is an admin, since they could open the data folder anyway. */
export function localCaller(tenant: string): StaffCaller {
  return { kind: 'staff', tenant, scopes: ['admin'], who: 'local' }
}

/** Whether a name that a case file records, such as a waiver's `by`, is that of a link's holder. */
export function isLinkHolder(who: string | undefined): boolean {
  return /^link:\w+$/.test(who ?? '')
}

/** Checks the scope alone. Use it for what concerns no taxpayer, such as the policy. */
export function authorise(caller: Caller, scope: Scope): void {
  if (caller.scopes.some((held) => SCOPES.indexOf(held) >= SCOPES.indexOf(scope))) return
  const held = caller.scopes.join(', ') || 'none'
  throw new GatewayError('forbidden', `This needs the scope "${scope}". The caller has: ${held}.`)
}

/** Admits staff, and the client who is this taxpayer. */
export function authoriseFor(caller: Caller, scope: Scope, taxpayerId: string): void {
  authorise(caller, scope)
  const refusal = refusalFor(caller, taxpayerId)
  if (refusal) throw refusal
}

/** Returns the refusal instead of throwing it, so that one forbidden taxpayer does not fail a whole batch. */
export function refusalFor(caller: Caller, taxpayerId: string): GatewayError | undefined {
  if (caller.kind === 'staff' || caller.taxpayerId === taxpayerId) return undefined
  return new GatewayError('forbidden', `The caller is tied to a taxpayer other than ${quote(taxpayerId)}.`)
}

/** Admits staff alone. Use it for what spans the practice, or is the practice's to decide. */
export function authoriseStaff(caller: Caller, scope: Scope): void {
  authorise(caller, scope)
  if (caller.kind === 'staff') return
  throw new GatewayError('forbidden', "This is for the practice's staff. The caller is tied to one taxpayer.")
}
