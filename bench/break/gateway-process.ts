import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { packagePath } from '../../src/package-path.js'
import { type Plan, TIMEOUT_MS, until } from './trial.js'

const PROBE = ['--expose-gc', '--import', fileURLToPath(new URL('probe.js', import.meta.url))]

export type Memory = NodeJS.MemoryUsage & { readonly handles: number }

export interface Ended {
  readonly code: number | string
  readonly stderr: string
}

/** `serve` in a process of its own, which can be killed and started again on the same stores. */
export class GatewayProcess {
  /** The URL changes with each start. */
  url = ''
  /** A descriptor for its log. Without one, the end of the log is kept for a failure's message. */
  logTo: number | undefined
  readonly #main: readonly string[]
  #child: ChildProcess | undefined
  #log = ''

  constructor(
    readonly env: NodeJS.ProcessEnv,
    { quick }: Plan,
  ) {
    this.#main = quick ? ['--import', 'tsx', 'src/cli/main.ts'] : ['dist/src/cli/main.js']
  }

  get pid(): number | undefined {
    return this.#child?.pid
  }

  /** Returns at once, so that a trial can kill it on its way up. */
  launch(clockAheadMs = 0): void {
    const child = spawn(process.execPath, [...PROBE, ...this.#main, 'serve'], {
      cwd: packagePath(),
      env: { ...this.env, BREAK_CLOCK_AHEAD_MS: String(clockAheadMs) },
      stdio: ['ignore', 'pipe', this.logTo ?? 'pipe', 'ipc'],
    })
    const halt = () => child.kill('SIGKILL')
    process.once('exit', halt)
    child.once('exit', () => process.off('exit', halt))
    child.stdout?.on('data', (text) => {
      this.url ||= /listening on (\S+)/.exec(text)?.[1] ?? ''
    })
    child.stderr?.on('data', (text) => {
      this.#log = (this.#log + text).slice(-4_000)
    })
    this.#child = child
    this.url = ''
  }

  async start(clockAheadMs = 0): Promise<void> {
    this.launch(clockAheadMs)
    await until('the gateway listens', () => Boolean(this.running() && this.url))
  }

  /** @throws if it has ended by itself. */
  running(): ChildProcess {
    const child = this.#child
    const ended = child?.exitCode ?? child?.signalCode
    if (child && ended === null) return child
    throw new Error(`The gateway ended by itself (${ended}). Its log ends:\n${this.#log}`)
  }

  async kill(): Promise<void> {
    const child = this.running()
    child.kill('SIGKILL')
    await once(child, 'exit')
  }

  /** @throws unless it stops cleanly when asked. */
  async stop(): Promise<void> {
    const child = this.running()
    child.kill('SIGTERM')
    const [code, signal] = await once(child, 'exit', { signal: AbortSignal.timeout(TIMEOUT_MS) })
    if (code !== 0) throw new Error(`The gateway stopped with ${code ?? signal}. Its log ends:\n${this.#log}`)
  }

  async dispose(): Promise<void> {
    if (this.#child?.kill('SIGKILL')) await once(this.#child, 'exit')
  }

  async memory(): Promise<Memory> {
    const child = this.running()
    child.send('memory')
    return (await once(child, 'message', { signal: AbortSignal.timeout(TIMEOUT_MS) }))[0]
  }

  /** Runs another command, in a process of its own, with the same settings. */
  command(...args: string[]): Promise<Ended> {
    const options = { cwd: packagePath(), env: this.env, timeout: TIMEOUT_MS, maxBuffer: 2 ** 28 }
    return new Promise((resolve) => {
      execFile(process.execPath, [...this.#main, ...args], options, (error, _, stderr) =>
        resolve({ code: error ? (error.code ?? String(error.signal)) : 0, stderr }),
      )
    })
  }
}
