import { flagsOnFor } from '../../policy/live/flags.js'
import type { Policy } from '../../policy/policy.js'
import { findPrecompiled } from '../../policy/precompiled.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Settings } from '../settings.js'

/**
 * Loads a policy for a command that opens no services. It takes flags from the settings, and does not ask Unleash.
 * Without `withOrigins`, the policy may be a precompiled one, which has no file positions.
 */
export async function policyFromDisk(
  { policyDir: dir, tenant, policyFlags }: Settings,
  taxYear: TaxYear,
  { withOrigins = false } = {},
): Promise<Policy> {
  const wanted = { dir, taxYear, tenant, flags: flagsOnFor(tenant, policyFlags) }
  const precompiled = withOrigins ? undefined : await findPrecompiled(wanted)
  return precompiled ?? (await import('../../policy/load.js')).loadPolicy(wanted)
}
