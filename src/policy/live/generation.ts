import type { TaxYear } from '../../values/tax-year.js'
import { compilePolicy } from '../compile/compile.js'
import type { PolicyError } from '../diagnostic.js'
import { unknownTaxYear } from '../folder/folder.js'
import { parseLayer } from '../folder/layers.js'
import type { FolderPolicies, PolicySet } from '../load.js'
import type { Policy } from '../policy.js'
import type { FlagSource } from './flags.js'

/** What a tenant is served. */
export interface Served {
  readonly policies: ReadonlyMap<TaxYear, Policy>
  /** Whether they differ from those of a tenant with no overlay and no flags. */
  readonly own: boolean
  /** When these policies came into force. A reading that is refused, or that changes none of them, keeps it. */
  readonly loadedAt: Date
  /** Why the folder's policies are not the ones served. */
  readonly error?: PolicyError
}

export interface Draft {
  /** The file name that diagnostics give the draft. */
  readonly name: string
  readonly text: string
  /** Whether it stands in for the tenant's overlay. Otherwise it is laid over it. */
  readonly replace: boolean
}

interface History {
  lastGood(tenant: string): Served | undefined
  /** This is called once for each tenant in each generation. */
  settled(tenant: string, served: Served): void
}

/**
 * A generation is the policies of one reading of the folder. A tenant's are resolved on first use, and never
 * change.
 */
export class PolicyGeneration implements PolicySet {
  readonly taxYears: readonly TaxYear[]
  readonly #loadedAt = new Date()
  readonly #served = new Map<string, Served>()

  constructor(
    readonly policies: FolderPolicies,
    private readonly flags: readonly FlagSource[],
    private readonly history: History,
  ) {
    this.taxYears = policies.taxYears
  }

  policyFor(tenant: string, taxYear: TaxYear): Policy {
    const { policies, error } = this.servedTo(tenant)
    const policy = policies.get(taxYear)
    if (policy) return policy
    // Serving the baseline to a tenant whose overlay has never been good could give a wrong "ok".
    throw error && this.taxYears.includes(taxYear) ? error : unknownTaxYear(taxYear, this.taxYears)
  }

  /** Gives the policy with no overlay and no flags. */
  baseline(taxYear: TaxYear): Policy {
    return this.policies.select({ taxYear })
  }

  /** What a tenant would have with a draft over its overlay, or in place of it. @throws PolicyError */
  withDraft(tenant: string, taxYear: TaxYear, { name, text, replace }: Draft): Policy {
    const selection = { taxYear, tenant: replace ? undefined : tenant, flags: this.flagsOf(tenant) }
    return compilePolicy(this.policies.folder, selection, parseLayer(name, text))
  }

  servedTo(tenant: string): Served {
    let served = this.#served.get(tenant)
    if (!served) {
      served = this.#settle(tenant)
      this.#served.set(tenant, served)
      this.history.settled(tenant, served)
    }
    return served
  }

  flagsOf(tenant: string): string[] {
    const fragments = [...this.policies.folder.flags.keys()]
    return fragments.filter((flag) => this.flags.some((source) => source.isOn(flag, tenant)))
  }

  #settle(tenant: string): Served {
    const flags = this.flagsOf(tenant)
    const error = this.policies.errorFor({ tenant, flags })
    const before = this.history.lastGood(tenant)
    if (error) return { policies: new Map(), own: true, loadedAt: this.#loadedAt, ...before, error }
    const years = this.taxYears.map(
      (taxYear) => [taxYear, this.policies.select({ tenant, taxYear, flags })] as const,
    )
    const isUnchanged =
      before?.policies.size === years.length &&
      years.every(([year, { hash }]) => before.policies.get(year)?.hash === hash)
    return {
      policies: new Map(years),
      own: flags.length > 0 || this.policies.folder.tenants.has(tenant),
      loadedAt: isUnchanged ? before.loadedAt : this.#loadedAt,
    }
  }
}
