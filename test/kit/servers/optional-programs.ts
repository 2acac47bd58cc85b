import { spawnSync } from 'node:child_process'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    installed: { traefik: boolean; vault: boolean }
  }
}

function isInstalled(program: string): boolean {
  if (spawnSync(program, ['version']).status === 0) return true
  console.warn(`\n*** SKIPPED: The ${program} tests cannot run. Put ${program} on the PATH. ***\n`)
  return false
}

/** Debian has neither program, so their tests are skipped without them, even in CI. */
export default function setup(project: TestProject): void {
  project.provide('installed', { traefik: isInstalled('traefik'), vault: isInstalled('vault') })
}
