import { fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { GatewayError } from '../../errors.js'
import type { Answer } from './child.js'
import type { Jobs } from './jobs.js'
import type { ReadingLimits } from './limits.js'

const EXTENSION = extname(import.meta.url)
const CHILD = fileURLToPath(new URL(`child${EXTENSION}`, import.meta.url))
const WASM_PAGES_IN_MIB = 16

/**
 * Runs one job in a new child process, and then ends the process. A worker thread would not do: its
 * limits leave out WebAssembly's memory, and running out of heap in one can abort the whole gateway.
 *
 * @throws GatewayError `limit-exceeded` when it runs out of time or memory.
 */
export function runInChildProcess<Job extends keyof Jobs>(
  job: Job,
  args: Parameters<Jobs[Job]>,
  { seconds, memoryMib }: ReadingLimits,
  signal: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const child = fork(CHILD, {
    execArgv: [
      ...sourceLoader(),
      `--max-old-space-size=${memoryMib}`,
      `--wasm-max-mem-pages=${memoryMib * WASM_PAGES_IN_MIB}`,
    ],
    // The child parses strangers' files, so it gets none of the gateway's secrets and cannot write to its log.
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
    timeout: seconds * 1000,
    signal,
    killSignal: 'SIGKILL',
  })
  return new Promise((resolve, reject) => {
    child.once('message', (answer: Answer) => {
      if ('result' in answer) resolve(answer.result as Awaited<ReturnType<Jobs[Job]>>)
      else reject('crash' in answer ? answer.crash : new GatewayError(answer.code, answer.message))
      child.kill('SIGKILL')
    })
    child.on('error', (cause) =>
      reject(new GatewayError('internal', 'The file reader is not running.', { cause })),
    )
    child.once('exit', (_, killedBy) => {
      const limit = `Reading the file took more than ${seconds} seconds or ${memoryMib} MiB of memory.`
      reject(
        killedBy
          ? new GatewayError('limit-exceeded', limit)
          : new GatewayError('internal', 'The file reader failed.'),
      )
    })
    // A send that fails means the process has ended, and its exit says why.
    child.send({ job, args }, () => {})
  })
}

/** When the gateway runs from source, as in tests, the child needs the same TypeScript loader. */
function sourceLoader(): string[] {
  if (EXTENSION !== '.ts') return []
  return ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href]
}
