import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packagePath } from '../../../src/package-path.js'
import { type Figures, type Plan, TIMEOUT_MS } from '../trial.js'
import type { Job, Progress } from './worker.js'

export const INPUTS: Record<Job['target'], { quick: number; full: number }> = {
  conditions: { quick: 1_000, full: 10_000 },
  policy: { quick: 60, full: 600 },
  'case-files': { quick: 200, full: 2_000 },
  csv: { quick: 200, full: 2_000 },
  xlsx: { quick: 6, full: 100 },
  tables: { quick: 150, full: 5_000 },
  invoices: { quick: 100, full: 3_000 },
  docx: { quick: 60, full: 2_000 },
  'pdf-forms': { quick: 10, full: 200 },
  containers: { quick: 100, full: 3_000 },
  photos: { quick: 30, full: 600 },
}

/** The run stops after this many faults, so that it does not wait out one hang after another. */
const MOST_FAULTS = 10

interface Tally {
  accepted: number
  refused: number
  readonly faults: string[]
}

/** Feeds damaged inputs to a reader in another process, where a hang or a crash can be seen from outside. */
export async function fuzz(target: Job['target'], { seed, quick }: Plan): Promise<Figures> {
  const inputs = INPUTS[target][quick ? 'quick' : 'full']
  const folder = await mkdtemp(join(tmpdir(), 'coverage-fuzz-'))
  const tally: Tally = { accepted: 0, refused: 0, faults: [] }
  const tried = () => tally.accepted + tally.refused + tally.faults.length
  while (tried() < inputs && tally.faults.length < MOST_FAULTS) {
    await runWorker({ target, seed, folder, from: tried(), to: inputs }, tally)
  }
  if (tally.faults.length > 0) throw new Error(`These inputs are kept:\n${tally.faults.join('\n\n')}`)
  await rm(folder, { recursive: true })
  return { inputs, accepted: tally.accepted, refused: tally.refused }
}

async function runWorker(job: Job, tally: Tally): Promise<void> {
  const worker = fork(packagePath('bench/break/fuzz/worker.ts'), [JSON.stringify(job)], {
    cwd: packagePath(),
    execArgv: ['--import', 'tsx', '--max-old-space-size=512'],
  })
  const halt = () => worker.kill('SIGKILL')
  const watchdog = setTimeout(halt, TIMEOUT_MS)
  process.once('exit', halt)
  let trying: string | undefined
  worker.on('message', (progress: Progress) => {
    watchdog.refresh()
    if ('outcome' in progress) tally[progress.outcome]++
    if ('fault' in progress && tally.faults.push(`${trying}: ${progress.fault}`) === MOST_FAULTS) halt()
    trying = 'trying' in progress ? progress.trying : undefined
  })
  const [code, signal] = await once(worker, 'close')
  clearTimeout(watchdog)
  process.off('exit', halt)
  if (code === 0 || tally.faults.length >= MOST_FAULTS) return
  const what = worker.killed ? 'it hung' : `it crashed (${code ?? signal})`
  if (!trying) throw new Error(`The fuzzer failed between inputs: ${what}.`)
  tally.faults.push(`${trying}: ${what}`)
}
