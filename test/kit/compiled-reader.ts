import { readdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import type { Plugin } from 'vitest/config'
import type { TestProject } from 'vitest/node'

// Each uploaded file is read in a new process. From TypeScript, starting one takes several times as long as
// reading most files, so the tests start it from JavaScript that is compiled afresh for each run.

const COMPILED = '.cache/reader'
const LAUNCHER = 'src/intake/reader/child-process'

/** The launcher looks for the child's script beside itself, so this tells it that it is in the compiled copy. */
export const compiledReader: Plugin = {
  name: 'compiled-reader',
  transform(code, id) {
    if (!id.endsWith(`${LAUNCHER}.ts`)) return undefined
    const url = pathToFileURL(`${COMPILED}/${LAUNCHER}.js`).href
    return { code: code.replaceAll('import.meta.url', JSON.stringify(url)), map: null }
  },
}

export default async function setup(project: TestProject): Promise<void> {
  await compile()
  project.onTestsRerun(compile)
}

async function compile(): Promise<void> {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  )
  const entryPoints = sources.map((name) => `src/${name}`)
  await build({
    entryPoints,
    outbase: '.',
    outdir: COMPILED,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
  })
}
