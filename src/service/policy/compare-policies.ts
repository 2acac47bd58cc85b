import { GatewayError } from '../../errors.js'
import { diffPolicies, type PolicyChange } from '../../policy/analysis/diff.js'
import { restorePolicy } from '../../policy/compile/restore.js'
import type { Policy } from '../../policy/policy.js'
import type { PolicyVersion } from '../../store/ledger/policy-versions.js'
import { quote } from '../../values/faults.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { readPolicy } from './read-policy.js'

/** One side of a comparison: a year as it is now, with or without the tenant's overlay, or a stored version. */
export type PolicyChoice =
  { readonly taxYear: TaxYear; readonly baseline?: boolean } | { readonly hash: string }

/** The start of a hash, as long as git's short ones. */
export const SHORT_HASH = /^[0-9a-f]{7,64}$/

export async function comparePolicies(
  context: Context,
  from: PolicyChoice,
  to: PolicyChoice,
): Promise<PolicyChange[]> {
  authoriseStaff(context.caller, 'read')
  return diffPolicies(await policyChosen(context, from), await policyChosen(context, to))
}

/** Lists the tenant's own policy versions and the shared ones, newest first. */
export function listPolicyVersions({ services, caller }: Context): Promise<PolicyVersion[]> {
  authoriseStaff(caller, 'read')
  return services.ledger.policyVersions.list(caller.tenant)
}

/** @throws GatewayError `not-found`, unless `hash` is that of a policy the tenant has had, or its start. */
export async function readPolicyVersion(context: Context, hash: string): Promise<Policy> {
  const versions = await listPolicyVersions(context)
  if (!SHORT_HASH.test(hash)) {
    throw new GatewayError('invalid-input', `hash: expected 7 to 64 hex digits, got ${quote(hash)}`)
  }
  const [whole = hash, other] = new Set(versions.map((each) => each.hash).filter((it) => it.startsWith(hash)))
  if (other) throw new GatewayError('invalid-input', `hash: several versions start with ${quote(hash)}`)
  const stored = await context.services.ledger.snapshots.policy(context.caller.tenant, whole)
  if (!stored) throw new GatewayError('not-found', `No stored policy version has the hash ${quote(hash)}.`)
  return restorePolicy(stored)
}

function policyChosen(context: Context, choice: PolicyChoice): Policy | Promise<Policy> {
  if ('hash' in choice) return readPolicyVersion(context, choice.hash)
  const { taxYear, baseline } = choice
  return baseline ? context.policies.baseline(taxYear) : readPolicy(context, taxYear)
}
