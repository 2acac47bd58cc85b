import type { TaxYear } from '../values/tax-year.js'
import { compilePolicy } from './compile/compile.js'
import { PolicyError } from './diagnostic.js'
import { concerns, readPolicyFiles } from './folder/files.js'
import { PolicyFolder, type Selection } from './folder/folder.js'
import type { Policy } from './policy.js'

/** No tenant has this id, so it has no overlay. */
export const NO_TENANT = ''

/** Every policy, as the folder stood at one moment. A request takes one set and keeps it to the end. */
export interface PolicySet {
  /** Earliest first. */
  readonly taxYears: readonly TaxYear[]
  /** @throws GatewayError `unknown-tax-year`, or `policy-invalid` if this tenant's overlay is broken. */
  policyFor(tenant: string, taxYear: TaxYear): Policy
}

/** @throws PolicyError if the baseline is broken in any year. A tenant's overlay fails that tenant alone. */
export async function loadPolicies(dir: string): Promise<FolderPolicies> {
  const policies = new FolderPolicies(new PolicyFolder(await readPolicyFiles(dir)))
  const error = policies.errorFor({})
  if (error) throw error
  return policies
}

/** Compiles one policy alone, and reads no other tenant's overlay. */
export async function loadPolicy({ dir, ...selection }: { dir: string } & Selection): Promise<Policy> {
  const files = await readPolicyFiles(dir, (path) => concerns(selection.tenant, path))
  return compilePolicy(new PolicyFolder(files), selection)
}

/** Holds the policies of one reading of a folder. Each is compiled on first use, and then cached. */
export class FolderPolicies implements PolicySet {
  readonly taxYears: readonly TaxYear[]
  private readonly compiled = new Map<string, Policy | PolicyError>()

  constructor(readonly folder: PolicyFolder) {
    this.taxYears = folder.taxYears
  }

  policyFor(tenant: string, taxYear: TaxYear): Policy {
    return this.select({ tenant, taxYear })
  }

  select(selection: Selection): Policy {
    const result = this.attempt(selection)
    if (result instanceof PolicyError) throw result
    return result
  }

  /** Tenants with no overlay share one policy, so the cache grows with the folder and not with callers. */
  attempt(selection: Selection): Policy | PolicyError {
    const { taxYear, tenant = '', flags = [] } = selection
    const key = [taxYear, this.folder.tenants.get(tenant), ...this.folder.active(flags)].join('\n')
    let result = this.compiled.get(key)
    if (result) return result
    try {
      result = compilePolicy(this.folder, selection)
    } catch (error) {
      if (!(error instanceof PolicyError)) throw error
      result = error
    }
    this.compiled.set(key, result)
    return result
  }

  /** Collects the faults of every year's policy for one choice of tenant and flags. */
  errorFor(selection: Omit<Selection, 'taxYear'>): PolicyError | undefined {
    const diagnostics = this.taxYears.flatMap((taxYear) => {
      const result = this.attempt({ ...selection, taxYear })
      return result instanceof PolicyError ? result.diagnostics : []
    })
    return diagnostics.length > 0 ? new PolicyError(diagnostics) : undefined
  }
}
