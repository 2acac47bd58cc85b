import { ApiError, request, token } from '../api/client.js'
import { SendPaperDocument, type SendPaperMutation } from '../generated/operations.js'
import { batchesOf, sizeOf } from './batches.js'

type Sent = SendPaperMutation['sendPaper']

export interface Upload {
  readonly id: number
  readonly name: string
  readonly paperId?: string
  /** They are absent after a reload, which a file does not outlive. */
  readonly files?: File[]
  readonly password?: string
  readonly state: 'waiting' | 'sending' | 'offline' | 'failed' | 'done'
  /** How much of it has been sent, from 0 to 1. */
  readonly progress?: number
  readonly failure?: string
  readonly receipts?: Sent['receipts']
}

interface Listener {
  onChange(uploads: readonly Upload[]): void
  onSent(checklist: Sent['checklist']): void
  onFailure(error: ApiError): void
}

const RETRY_MS = { first: 1000, longest: 15_000 }

/** The end of the token tells apart two links that are opened in one tab. */
const STORAGE_KEY = `uploads-${token.slice(-6)}`

const isUnderWay = ({ state }: Upload) => state !== 'done' && state !== 'failed'

/**
 * Sends uploads one at a time, and tries again for as long as the connection is down. The gateway takes
 * the same file twice as one document, so a retry is safe. Each outcome stays until it is dismissed.
 */
export class UploadQueue {
  uploads: readonly Upload[] = restore()
  readonly #listener: Listener
  #current?: { readonly id: number; readonly abort: AbortController }

  constructor(listener: Listener) {
    this.#listener = listener
    addEventListener('beforeunload', (event) => {
      if (this.uploads.some(isUnderWay)) event.preventDefault()
    })
  }

  add(files: readonly File[], largestBytes: number, paperId?: string): void {
    const failure = `This file is larger than ${largestBytes / 2 ** 20} MB. Send it in parts, or send a photo of each page.`
    const last = this.uploads.at(-1)?.id ?? 0
    const added = batchesOf(files, largestBytes).map((batch, at): Upload => {
      const upload = { id: last + 1 + at, name: batch.map(({ name }) => name).join(', '), paperId }
      return sizeOf(batch) > largestBytes
        ? { ...upload, state: 'failed', failure }
        : { ...upload, files: batch, state: 'waiting' }
    })
    this.#set([...this.uploads, ...added])
  }

  retry(id: number, password?: string): void {
    this.#update(id, { state: 'waiting', password, failure: undefined, receipts: undefined })
  }

  dismiss(id: number): void {
    if (this.#current?.id === id) this.#current.abort.abort()
    this.#set(this.uploads.filter((upload) => upload.id !== id))
  }

  #update(id: number, change: Partial<Upload>): void {
    this.#set(this.uploads.map((upload) => (upload.id === id ? { ...upload, ...change } : upload)))
  }

  #set(uploads: readonly Upload[]): void {
    this.uploads = uploads
    save(uploads)
    this.#listener.onChange(uploads)
    this.#sendNext()
  }

  async #sendNext(): Promise<void> {
    const next = this.uploads.find(({ state }) => state === 'waiting')
    if (this.#current || !next?.files) return
    const abort = new AbortController()
    this.#current = { id: next.id, abort }
    const outcome = await this.#send(next, next.files, abort.signal)
    this.#current = undefined
    // A cancelled upload's id may have been given to another file since.
    this.#update(next.id, abort.signal.aborted ? {} : outcome)
  }

  async #send(
    { id, paperId, password }: Upload,
    files: File[],
    signal: AbortSignal,
  ): Promise<Partial<Upload>> {
    const onProgress = (progress: number) => this.#update(id, { state: 'sending', progress })
    for (let wait = RETRY_MS.first; !signal.aborted; wait = Math.min(wait * 2, RETRY_MS.longest)) {
      try {
        const { sendPaper } = await request(
          SendPaperDocument,
          { files, paperId, password },
          { files, signal, onProgress },
        )
        this.#listener.onSent(sendPaper.checklist)
        return { state: 'done', receipts: sendPaper.receipts }
      } catch (error) {
        if (!(error instanceof ApiError)) throw error
        this.#listener.onFailure(error)
        // Sending the same file again would not mend it.
        if (error.code === 'invalid-input')
          return { state: 'failed', files: undefined, failure: error.message }
        if (error.code !== 'offline') return { state: 'failed', failure: error.message }
      }
      // A browser reports a file that has been moved or deleted just as it does a dropped connection.
      if (!(await areReadable(files)))
        return { state: 'failed', files: undefined, failure: 'We could not open this file. Choose it again.' }
      if (signal.aborted) break
      this.#update(id, { state: 'offline' })
      await pause(wait, signal)
    }
    return {}
  }
}

function areReadable(files: readonly File[]): Promise<boolean> {
  return Promise.all(files.map((file) => file.slice(0, 1).arrayBuffer())).then(
    () => true,
    () => false,
  )
}

/** Ends early if the connection comes back, or the upload is cancelled. */
function pause(ms: number, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve, ms)
    addEventListener('online', resolve, { once: true })
    signal.addEventListener('abort', resolve)
  })
}

/** A phone may reload the tab while its camera is open, so outcomes are kept for as long as the tab is. */
function save(uploads: readonly Upload[]): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(uploads.map(({ files, password, ...kept }) => kept)))
  } catch {
    // Where storage is turned off, the outcomes last until the page is left.
  }
}

function restore(): Upload[] {
  const failure = 'The page was closed before we could confirm that this arrived. Choose it again.'
  try {
    const saved: Upload[] = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]')
    return saved.map((upload) => (isUnderWay(upload) ? { ...upload, state: 'failed', failure } : upload))
  } catch {
    return []
  }
}
