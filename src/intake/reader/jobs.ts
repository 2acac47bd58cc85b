import type { ContainerFormat, FileFormat } from '../file-type.js'
import { NotRead } from '../pages/not-read.js'
import { countPages, drawPage } from '../pages/page-image.js'
import { readPages } from '../pages/read-pages.js'
import { notRead, type Reading } from '../recognition/reading.js'
import { type Claim, recognise } from '../recognition/recognise.js'
import { readSheets } from '../sheets/read-sheets.js'
import type { ReadingLimits } from './limits.js'

async function readDocument(
  bytes: Uint8Array,
  format: FileFormat,
  claim: Claim,
  limits: ReadingLimits,
): Promise<Reading> {
  try {
    return recognise(await readPages(bytes, format, limits), claim)
  } catch (error) {
    if (error instanceof NotRead) return notRead(error.doubt)
    throw error
  }
}

async function unpack(bytes: Uint8Array, format: ContainerFormat, limits: ReadingLimits) {
  return (await import('../containers/unpack.js')).unpack(bytes, format, limits)
}

/** This work is done in a child process, since its cost depends on what a stranger sent. */
export const JOBS = { readDocument, readSheets, unpack, countPages, drawPage }

export type Jobs = typeof JOBS
