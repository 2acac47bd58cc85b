import { availableParallelism } from 'node:os'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { compiledReader } from './test/kit/compiled-reader.js'

/**
 * A test's folder decides its tier, and any folder that is not named here is `integration`.
 * A suffix, as in `traefik.browser.test.ts`, overrules the folder.
 */
const FOLDERS = {
  unit: 'test/{architecture,bench,coverage,policy,samples,values}',
  browser: 'test/{client-page,console}',
  resilience: 'test/resilience',
}
const SUFFIXES = '.unit|.integration|.browser|.resilience'

const filesIn = (folder: string) => `${folder}/**/!(*@(${SUFFIXES})).test.ts`

const SERVERS = 'test/kit/servers/global-setup.ts'
const READER = 'test/kit/compiled-reader.ts'
const PAGES = 'test/kit/browser/global-setup.ts'

/** A tier does not extend the root's settings, because its copy of `maxWorkers` would overrule `--maxWorkers`. */
function tier(name: string, folder: string, own?: TestProjectInlineConfiguration['test']) {
  return {
    // Vite would give our code graphql's ES build and its plugins the CommonJS one, which do not mix.
    resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
    plugins: own?.globalSetup?.includes(READER) ? [compiledReader] : [],
    test: {
      name,
      include: [filesIn(folder), `test/**/*.${name}.test.ts`],
      // Loading the gateway takes longer than most files' tests, so a worker loads it once for all its files.
      isolate: false,
      // These are generous, because suites start real servers on small machines. No test measures speed.
      testTimeout: 120_000,
      hookTimeout: 180_000,
      ...own,
    },
  }
}

export default defineConfig({
  test: {
    projects: [
      tier('unit', FOLDERS.unit),
      tier('integration', 'test', {
        exclude: ['test/package', ...Object.values(FOLDERS).map(filesIn)],
        globalSetup: [SERVERS, READER],
      }),
      tier('browser', FOLDERS.browser, { globalSetup: [SERVERS, READER, PAGES] }),
      tier('resilience', FOLDERS.resilience, { globalSetup: [SERVERS, READER] }),
    ],
    // Vitest would leave one core idle, which on two cores is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    coverage: {
      include: ['src/**/*.ts', 'migrations/*.ts'],
      // These are tested, but run where this process cannot measure: in Chromium, or as a process's entry point.
      exclude: ['src/{client-page,console}/**', 'src/cli/main.ts', 'src/intake/reader/child.ts'],
      reporter: ['text', 'html'],
      skipFull: true,
      thresholds: { lines: 90 },
    },
  },
})
