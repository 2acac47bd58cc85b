import { execFileSync } from 'node:child_process'
import type { TestProject } from 'vitest/node'
import { findProgram, reportSkipped } from '../programs.js'

declare module 'vitest' {
  interface ProvidedContext {
    /** The browser's path, or null where there is none. */
    chromium: string | null
  }
}

/** Bundles the pages afresh, so that no test sees an old build, and looks for a browser to show them in. */
export default function setup(project: TestProject): void {
  execFileSync(process.execPath, ['scripts/build-pages.js'], { stdio: 'inherit' })

  const chromium = findProgram('chromium', 'chromium-browser', 'google-chrome')
  project.provide('chromium', chromium ?? null)
  if (!chromium) reportSkipped('The browser tests', 'Chromium')
}
