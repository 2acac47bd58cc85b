import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Vite would give our code graphql's ES build and its plugins the CommonJS one, which do not mix.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/package'],
    globalSetup: [
      'test/kit/servers/global-setup.ts',
      'test/kit/servers/optional-programs.ts',
      'test/kit/browser/global-setup.ts',
    ],
    // Generous, because suites start real servers on small machines. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    coverage: {
      include: ['src/**/*.ts', 'migrations/*.ts'],
      // These are tested, but run where this process cannot measure: in Chromium, or as a process's entry point.
      exclude: ['src/console/**', 'src/cli/main.ts', 'src/intake/reader/child.ts'],
      reporter: ['text', 'html'],
      skipFull: true,
      thresholds: { lines: 90 },
    },
  },
})
