import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { rm } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

/** A real server of a test's own, which keeps its port and its data from stop to start. */
export interface ServerProcess {
  /** Resolves once it answers. */
  start(): Promise<void>
  /** Abruptly, as in a crash. */
  stop(): Promise<void>
  /** Freezes it: connections stay open, and nothing is answered. */
  hang(): void
  resume(): void
  /** Stops it and deletes its data. */
  dispose(): Promise<void>
}

interface Recipe {
  readonly folder: string
  readonly command: readonly [string, ...string[]]
  readonly options?: SpawnOptions
  readonly stopSignal: NodeJS.Signals
  /** Rejects until the server is ready. */
  readonly probe: () => Promise<void>
}

const START_WITHIN_MS = 150_000

export function serverProcess({ folder, command, options, stopSignal, probe }: Recipe): ServerProcess {
  const [program, ...args] = command
  let child: ChildProcess | undefined
  const isRunning = () => child?.exitCode === null && child.signalCode === null

  /** Postgres serves each connection from a child process, so those are signalled too. */
  function signalAll(signal: NodeJS.Signals): void {
    if (!child?.pid || !isRunning()) return
    child.kill(signal)
    const children = spawnSync('pgrep', ['-P', String(child.pid)], { encoding: 'utf8' }).stdout
    const pids = children?.match(/\d+/g)
    if (pids) spawnSync('kill', ['-s', signal.replace('SIG', ''), ...pids])
  }

  function halt(): void {
    signalAll('SIGCONT')
    child?.kill(stopSignal)
  }

  async function stop(): Promise<void> {
    process.off('exit', halt)
    if (!child || !isRunning()) return
    halt()
    await once(child, 'exit')
  }

  async function start(): Promise<void> {
    let output = ''
    child = spawn(program, args, { ...options, cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] })
    child.stderr?.on('data', (text) => {
      output = (output + text).slice(-2000)
    })
    process.once('exit', halt)
    for (const deadline = Date.now() + START_WITHIN_MS; ; await sleep(200)) {
      try {
        return await probe()
      } catch (cause) {
        if (isRunning() && Date.now() < deadline) continue
        await stop()
        throw new Error(`${program} did not start in ${folder}: ${cause}\n${output}`, { cause })
      }
    }
  }

  return {
    start,
    stop,
    hang: () => signalAll('SIGSTOP'),
    resume: () => signalAll('SIGCONT'),
    dispose: () => stop().then(() => rm(folder, { recursive: true, force: true, maxRetries: 3 })),
  }
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
