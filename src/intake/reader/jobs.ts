import type { ContainerFormat, FileFormat } from '../file-type.js'
import { NotRead } from '../pages/not-read.js'
import type { Page } from '../pages/page.js'
import { countPages, drawPage } from '../pages/page-image.js'
import { readPages } from '../pages/read-pages.js'
import { type Claim, notRead } from '../recognition/claim.js'
import type { FileReading } from '../recognition/reading.js'
import { recognise, recognisePhotos } from '../recognition/recognise.js'
import { readSheets } from '../sheets/read-sheets.js'
import { readStructured } from '../structured.js'
import type { ReadingLimits } from './limits.js'

export interface ReadableFile {
  readonly bytes: Uint8Array
  readonly format: FileFormat
  readonly password?: string
}

/** Gives a file's pages, or why it has none. */
async function openPages(
  { bytes, format, password }: ReadableFile,
  limits: ReadingLimits,
): Promise<Page[] | NotRead['doubt']> {
  try {
    return await readPages(bytes, format, limits, password)
  } catch (error) {
    if (error instanceof NotRead) return error.doubt
    throw error
  }
}

async function readDocument(file: ReadableFile, claim: Claim, limits: ReadingLimits): Promise<FileReading> {
  const pages = await openPages(file, limits)
  if (typeof pages === 'string') return notRead(pages, claim)
  return recognise(pages, claim, await readStructured(file, pages, claim))
}

async function readPhotos(pages: readonly Page[], claim: Claim): Promise<FileReading[]> {
  return recognisePhotos(pages, claim)
}

async function unpack(bytes: Uint8Array, format: ContainerFormat, limits: ReadingLimits) {
  return (await import('../containers/unpack.js')).unpack(bytes, format, limits)
}

async function readMail(bytes: Uint8Array) {
  return (await import('../mail/read-mail.js')).readMail(bytes)
}

/** This work is done in a child process, since its cost depends on what a stranger sent. */
export const JOBS = {
  openPages,
  readDocument,
  readPhotos,
  readMail,
  readSheets,
  unpack,
  countPages,
  drawPage,
}

export type Jobs = typeof JOBS
