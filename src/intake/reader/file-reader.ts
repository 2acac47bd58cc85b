import { availableParallelism } from 'node:os'
import PQueue from 'p-queue'
import { GatewayError } from '../../errors.js'
import type { Unpacked } from '../containers/unpack.js'
import { formatOf, isContainer } from '../file-type.js'
import type { ReadMail } from '../mail/read-mail.js'
import type { Page } from '../pages/page.js'
import type { DrawnFormat } from '../pages/page-image.js'
import { type Claim, notRead } from '../recognition/claim.js'
import type { Doubt, FileReading } from '../recognition/reading.js'
import { SentFile } from '../sent-file.js'
import type { Sheet } from '../sheets/sheet.js'
import { runInChildProcess } from './child-process.js'
import type { Jobs, ReadableFile } from './jobs.js'
import { READING_LIMITS, type ReadingLimits } from './limits.js'

/** Reading takes half the cores at most, so that checks are still answered while photos are read. */
const CONCURRENCY = Math.min(4, Math.ceil(availableParallelism() / 2))

/** The queue is bounded because each waiting file is held in memory. */
const MOST_WAITING = 32

/** A page that a person is waiting to see goes ahead of the files that are queued to be read. */
const ON_SCREEN = 1

/** Reads people's files, a few at a time, each in a process of its own. */
export class FileReader {
  readonly #limits: ReadingLimits
  readonly #queue = new PQueue({ concurrency: CONCURRENCY })
  readonly #closing = new AbortController()

  constructor(limits: Partial<ReadingLimits> = {}) {
    this.#limits = { ...READING_LIMITS, ...limits }
  }

  /** A file that is locked, damaged or over a limit does not throw: its reading carries that doubt. */
  readDocument(file: ReadableFile, claim: Claim): Promise<FileReading> {
    return this.#enqueue(() =>
      this.#run('readDocument', [file, claim, this.#limits]).catch((error) =>
        notRead(overLimit(error), claim),
      ),
    )
  }

  /** Runs OCR on a photo, and gives its one page, or why it has none. */
  async openPhoto(file: ReadableFile): Promise<Page | Doubt> {
    const pages = await this.#enqueue(() => this.#run('openPages', [file, this.#limits]).catch(overLimit))
    return typeof pages === 'string' ? pages : (pages[0] ?? 'damaged')
  }

  /** Gives a reading for each run of photos that makes one paper. Its `pageTexts` has an entry for each photo. */
  readPhotos(pages: readonly Page[], claim: Claim): Promise<FileReading[]> {
    return this.#enqueue(() => this.#run('readPhotos', [pages, claim]))
  }

  readSheets(bytes: Uint8Array, format: 'csv' | 'xlsx'): Promise<Sheet[]> {
    return this.#enqueue(() => this.#run('readSheets', [bytes, format, this.#limits]))
  }

  /**
   * The papers in a ZIP or a message. Any other file is given back as it is.
   *
   * @throws GatewayError `limit-exceeded` past a limit, or `invalid-input` if there is no paper in it.
   */
  async unpack(file: SentFile): Promise<Unpacked<SentFile>> {
    const format = formatOf(file.bytes)
    if (!isContainer(format)) return { files: [file], skipped: [] }
    const { files, skipped } = await this.#enqueue(() =>
      this.#run('unpack', [file.bytes, format, this.#limits]),
    )
    if (files.length > 0) return { files: files.map(({ bytes, name }) => new SentFile(bytes, name)), skipped }
    const why = skipped.slice(0, 1).map(({ name, reason }) => ` ${name}: ${reason}`)
    throw new GatewayError('invalid-input', `The file holds no paper that can be read.${why}`)
  }

  countPages(bytes: Uint8Array, format: DrawnFormat): Promise<number> {
    return this.#enqueue(() => this.#run('countPages', [bytes, format]), ON_SCREEN)
  }

  drawPage(bytes: Uint8Array, format: DrawnFormat, page: number): Promise<Uint8Array> {
    return this.#enqueue(() => this.#run('drawPage', [bytes, format, page, this.#limits]), ON_SCREEN)
  }

  /** Gives `undefined` for an email that is damaged, or over a limit. */
  readMail(bytes: Uint8Array): Promise<ReadMail | undefined> {
    return this.#enqueue(() =>
      this.#run('readMail', [bytes]).catch((error) => {
        if (error instanceof GatewayError && error.code === 'internal') throw error
        return undefined
      }),
    )
  }

  /** Ends any reading that is under way. */
  close(): void {
    this.#closing.abort()
  }

  #run<Job extends keyof Jobs>(job: Job, args: Parameters<Jobs[Job]>) {
    return runInChildProcess(job, args, this.#limits, this.#closing.signal)
  }

  async #enqueue<T>(work: () => Promise<T>, priority = 0): Promise<T> {
    if (this.#queue.size >= MOST_WAITING) {
      throw new GatewayError('limit-exceeded', 'Too many files are waiting to be read. Try again shortly.')
    }
    return this.#queue.add(work, { priority, throwOnTimeout: true })
  }
}

function overLimit(error: GatewayError): 'over_limit' {
  if (error.code === 'limit-exceeded') return 'over_limit'
  throw error
}
