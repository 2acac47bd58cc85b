import { setTimeout as sleep } from 'node:timers/promises'

/** `neo4j` keeps its ledger in Postgres, as in production. */
export type StoreName = 'sqlite' | 'neo4j'

export interface Plan {
  /** Fixes the taxpayers, the requests, the moments chosen and the fuzzed inputs. It cannot fix the scheduler. */
  readonly seed: number
  /** A quick trial is small enough for the test suite. It runs the gateway from source, since the build may be stale. */
  readonly quick: boolean
}

/** A trial's counts, by name. A trial that finds a fault throws instead. */
export type Figures = Record<string, number | string>

/** This timeout lets a busy machine start Neo4j. Whatever takes longer has hung. */
export const TIMEOUT_MS = 180_000

export async function until(what: string, isSo: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + TIMEOUT_MS; !(await isSo()); await sleep(25)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`)
  }
}
