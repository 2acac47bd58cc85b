import { write, writeSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'

const writeSome = promisify(write)

/** The buffer holds about a minute of a busy gateway's lines. */
const MOST_WAITING_CHARACTERS = 16_000_000
/** The stream pauses this long after each write, to batch lines, and whenever the pipe is full. */
const PAUSE_MS = 20

/**
 * Writes lines in the background, and drops those that cannot be written: a full disk or a stalled
 * reader costs log lines, never the service. Pino's own stream ends the process at the first failed
 * write, and then retries that write for ever on the way out.
 */
export class LogStream {
  readonly #fd: number
  #waiting = ''
  #draining = false

  constructor(fd: number) {
    this.#fd = fd
  }

  write(line: string): void {
    if (this.#waiting.length < MOST_WAITING_CHARACTERS) this.#waiting += line
    if (!this.#draining) void this.#drain()
  }

  /** A process that is ending calls this to write what is left, in one try and with no wait. */
  flushSync(): void {
    try {
      if (this.#waiting) writeSync(this.#fd, this.#take())
    } catch {
      // The log itself has failed, so the failure cannot be reported.
    }
  }

  async #drain(): Promise<void> {
    this.#draining = true
    while (this.#waiting) {
      await this.#writeAll(this.#take())
      await sleep(PAUSE_MS, undefined, { ref: false })
    }
    this.#draining = false
  }

  async #writeAll(bytes: Buffer): Promise<void> {
    for (let done = 0; done < bytes.length; ) {
      try {
        done += (await writeSome(this.#fd, bytes.subarray(done))).bytesWritten
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return
        await sleep(PAUSE_MS, undefined, { ref: false })
      }
    }
  }

  #take(): Buffer {
    const bytes = Buffer.from(this.#waiting)
    this.#waiting = ''
    return bytes
  }
}
