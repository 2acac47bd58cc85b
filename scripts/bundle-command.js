// Runs after tsc. Loading hundreds of small modules is most of a short command's time, so this joins
// them into a few, in dist/command, and points the command there. The library is left as tsc wrote it.
import { readFile, rm, writeFile } from 'node:fs/promises'
import { dirname, relative } from 'node:path'
import { build } from 'esbuild'
import { writeLicences } from './licences.js'

const MAIN = 'dist/src/cli/main.js'
const BUNDLE = 'dist/command'

/** These packages are inlined, because they are pure JavaScript in many files, and load at every start. */
const INLINED = [
  '@pothos/core',
  'async-mutex',
  'commander',
  'csv-parse',
  'graphql-yoga',
  'kysely',
  'yaml',
  'zod',
  'dataloader',
  'fastest-levenshtein',
  'lru-cache',
  'minisearch',
  'p-queue',
  '@opentelemetry/api',
  'pino',
  'prom-client',
]

/**
 * A module that looks for files beside itself must go on looking where tsc put it. And esbuild
 * drops the unused parts of zod, such as its languages, only from a namespace import.
 */
const adaptOurs = {
  name: 'adapt-ours',
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, async ({ path }) => {
      if (relative('dist', path).startsWith('..')) return undefined
      const from = (place) => JSON.stringify(relative(BUNDLE, place))
      const contents = (await readFile(path, 'utf8'))
        .replace("import { z } from 'zod'", "import * as z from 'zod'")
        .replaceAll('import.meta.url', `new URL(${from(path)}, import.meta.url).href`)
        .replaceAll('import.meta.dirname', `import.meta.dirname + '/' + ${from(dirname(path))}`)
      return { contents }
    })
  },
}

const { dependencies } = JSON.parse(await readFile('package.json', 'utf8'))
await rm(BUNDLE, { recursive: true, force: true })
const { metafile } = await build({
  entryPoints: [MAIN],
  outdir: BUNDLE,
  bundle: true,
  splitting: true,
  // Minifying leaves less to parse. Names are kept and lines are short, so stack traces stay readable.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  format: 'esm',
  // The extension spares Node a search for each file's package.json.
  outExtension: { '.js': '.mjs' },
  platform: 'node',
  external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
  // Inlined CommonJS requires Node's own modules.
  banner: { js: "import Module from 'node:module'; const require = Module.createRequire(import.meta.url);" },
  plugins: [adaptOurs],
  metafile: true,
  logLevel: 'warning',
})
await writeLicences(metafile, `${BUNDLE}/licences.txt`)
await writeFile(MAIN, "#!/usr/bin/env node\nimport '../../command/main.mjs'\n")
