import { setTimeout as sleep } from 'node:timers/promises'
import { type Diagnostic, inFile, PolicyError } from '../diagnostic.js'
import { BASELINE, hashOf, type PolicyFiles, readPolicyFiles } from '../folder/files.js'
import { type ParsedFiles, PolicyFolder } from '../folder/folder.js'
import { FolderPolicies } from '../load.js'
import type { Policy } from '../policy.js'
import { precompiledFiles } from '../precompiled.js'
import type { FlagSource } from './flags.js'
import { PolicyGeneration, type Served } from './generation.js'

/** `tenant` is null for what every tenant shares. */
export interface PolicyListener {
  inForce(tenant: string | null, policy: Policy): void
  refused(tenant: string | null, error: PolicyError): void
  /** The files or the flags have changed, so any tenant's policy may have. */
  swapped(): void
}

export interface PolicyStatus {
  /** When the policies that the tenant is served came into force. */
  readonly loadedAt: Date
  /** The flags that are on for the tenant and have a file in the folder. */
  readonly flags: readonly string[]
  /** The faults that keep the folder's current files from being served to the tenant, if there are any. */
  readonly errors: readonly Diagnostic[]
}

/** A changed folder must read the same twice, this far apart, so that a save under way is not taken. */
const SETTLE_MS = 100
const MOST_READS = 20
/**
 * The pause between compiling tenants. A request or a folder read takes dozens of event-loop turns, so one is
 * too few.
 */
const REST_MS = 100

/** The policies in force: each good reading of the folder is swapped in whole, and a bad one is not. */
export class LivePolicies {
  readonly #lastGood = new Map<string, Served>()
  #generation: PolicyGeneration
  /** The hash of the folder as it was last read, whether or not it was valid. */
  #fingerprint: string
  #error: PolicyError | undefined
  #queue: Promise<void> = Promise.resolve()

  /** @throws PolicyError if a file that tenants share is broken: there is no last good policy yet. */
  static async open(
    dir: string,
    flags: readonly FlagSource[],
    listener: PolicyListener,
  ): Promise<LivePolicies> {
    const policies = compileShared(await readPolicyFiles(dir), await precompiledFiles())
    return new LivePolicies(dir, policies, flags, listener)
  }

  private constructor(
    readonly dir: string,
    policies: FolderPolicies,
    private readonly flags: readonly FlagSource[],
    private readonly listener: PolicyListener,
  ) {
    this.#fingerprint = hashOf([...policies.folder.files])
    this.#generation = this.#generationOf(policies)
    this.#announce()
    for (const source of flags) source.onChange?.(() => this.#reflag())
  }

  current(): PolicyGeneration {
    return this.#generation
  }

  status(tenant: string): PolicyStatus {
    const { loadedAt, error: ownError } = this.#generation.servedTo(tenant)
    const errors = [this.#error, ownError]
    return {
      loadedAt,
      flags: this.#generation.flagsOf(tenant),
      errors: errors.flatMap((error) => error?.diagnostics ?? []),
    }
  }

  /** The hash of the folder as it was last read, valid or not. Replicas with the same files have the same hash. */
  get fingerprint(): string {
    return this.#fingerprint
  }

  /** How many of the shared files and the tenants are being served an older policy than the folder's. */
  get faultCount(): number {
    const tenants = [...this.#lastGood.values()].filter(({ error }) => error)
    return tenants.length + Number(this.#error !== undefined)
  }

  /** Reads the folder, and swaps it in if it has changed and is good. Faults go to the status. */
  refresh(): Promise<void> {
    const refreshed = this.#queue.then(() => this.#refresh())
    this.#queue = refreshed.catch(() => undefined)
    return refreshed
  }

  /**
   * Compiles every overlay without waiting for its tenant to call, so that each has a last good policy.
   * It gives way to requests and refreshes after each tenant, and ends early at the next swap.
   */
  async settleTenants(signal: AbortSignal): Promise<void> {
    const generation = this.#generation
    for (const tenant of new Set([...generation.policies.folder.tenants.keys(), ...this.#lastGood.keys()])) {
      await sleep(REST_MS, undefined, { ref: false })
      await this.#queue
      if (signal.aborted || generation !== this.#generation) return
      generation.servedTo(tenant)
    }
  }

  async #refresh(): Promise<void> {
    try {
      const files = await this.#readIfChanged()
      if (!files) return
      this.#generation = this.#generationOf(compileShared(files, this.#generation.policies.folder))
    } catch (error) {
      if (!(error instanceof PolicyError)) throw error
      if (error.message !== this.#error?.message) this.listener.refused(null, error)
      this.#error = error
      return
    }
    this.#error = undefined
    this.#announce()
    this.listener.swapped()
  }

  async #readIfChanged(): Promise<PolicyFiles | undefined> {
    const known = this.#fingerprint
    try {
      const { files, fingerprint } = await readAtRest(this.dir, known)
      this.#fingerprint = fingerprint
      return fingerprint === known ? undefined : files
    } catch (error) {
      // When the folder can be read again, that must count as a change, so that the error is cleared.
      this.#fingerprint = ''
      throw error
    }
  }

  /** Each tenant's policies are resolved again on its next request. Compiled policies are reused. */
  #reflag(): void {
    this.#generation = this.#generationOf(this.#generation.policies)
    this.listener.swapped()
  }

  #announce(): void {
    const { policies } = this.#generation
    for (const taxYear of policies.taxYears) this.listener.inForce(null, policies.select({ taxYear }))
  }

  #generationOf(policies: FolderPolicies): PolicyGeneration {
    const generation: PolicyGeneration = new PolicyGeneration(policies, this.flags, {
      lastGood: (tenant) => this.#lastGood.get(tenant),
      // A slow request may resolve a tenant in a generation that has been replaced, which is not reported.
      settled: (tenant, served) => generation === this.#generation && this.#settled(tenant, served),
    })
    return generation
  }

  #settled(tenant: string, served: Served): void {
    const before = this.#lastGood.get(tenant)
    this.#lastGood.set(tenant, served)
    if (served.error) {
      if (served.error.message !== before?.error?.message) this.listener.refused(tenant, served.error)
    } else if (served.own || before?.own) {
      for (const [taxYear, policy] of served.policies) {
        if (policy.hash !== before?.policies.get(taxYear)?.hash) this.listener.inForce(tenant, policy)
      }
    }
  }
}

async function readAtRest(dir: string, known: string): Promise<{ files: PolicyFiles; fingerprint: string }> {
  let previous = known
  for (let reads = 0; reads < MOST_READS; reads += 1) {
    const files = await readPolicyFiles(dir)
    const fingerprint = hashOf([...files])
    if (fingerprint === previous) return { files, fingerprint }
    previous = fingerprint
    await sleep(SETTLE_MS)
  }
  throw new PolicyError([inFile(BASELINE, 'the policy folder is still being written to')])
}

/** Compiles every year alone and with each flag, since a flag may be switched on for any tenant at any moment. */
function compileShared(files: PolicyFiles, before?: ParsedFiles): FolderPolicies {
  const policies = new FolderPolicies(new PolicyFolder(files, before))
  const flagSets = [[], ...[...policies.folder.flags.keys()].map((flag) => [flag])]
  const diagnostics = flagSets.flatMap((flags) => policies.errorFor({ flags })?.diagnostics ?? [])
  if (diagnostics.length > 0) throw new PolicyError(diagnostics)
  return policies
}
