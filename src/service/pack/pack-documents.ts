import type { Document } from '../../coverage/case-file/format.js'
import type { Report } from '../../coverage/report.js'
import { GatewayError } from '../../errors.js'
import { MEDIA_TYPES } from '../../intake/file-type.js'
import type { Context } from '../context.js'
import type { PackSubject } from './archive.js'

/** A pack is built in memory, which takes about three times this many bytes. */
const MOST_MEGABYTES = 200

/** An extension comes from the file's detected type, and never from its name, which the client chose. */
const EXTENSIONS = new Map<string, string>(
  Object.entries(MEDIA_TYPES).map(([format, mediaType]) => [mediaType, format]),
)

/** The uploaded files of a report, each once. One that staff rejected may be someone else's, and is left out. */
export async function packDocuments(
  { services, caller }: Context,
  { caseFile, findings }: Report,
): Promise<Pick<PackSubject, 'documents'> & { files: Record<string, Uint8Array> }> {
  const files: Record<string, Uint8Array> = {}
  const pathsByHash = new Map<string | undefined, string>()
  let size = 0
  for (const { document, cause } of findings) {
    const { file_hash: hash } = document
    if (!hash || cause === 'rejected' || pathsByHash.has(hash)) continue
    const bytes = await services.ledger.files.bytes(caller.tenant, caseFile.taxpayer_id, hash)
    if (!bytes) continue
    size += bytes.length
    if (size > MOST_MEGABYTES * 2 ** 20) {
      const message = `A pack holds at most ${MOST_MEGABYTES} MB of documents. Download these one at a time.`
      throw new GatewayError('limit-exceeded', message)
    }
    const path = pathOf(document, pathsByHash.size + 1)
    pathsByHash.set(hash, path)
    files[path] = bytes
  }
  const documents = findings.map(({ document: { doc_id, file_hash } }) => ({
    doc_id,
    path: pathsByHash.get(file_hash) ?? null,
  }))
  return { files, documents }
}

/** Makes a file name that cannot be read as a path on any system. */
export function safeName(text: string): string {
  return text.replace(/[^\w-]+/g, '_').slice(0, 60)
}

function pathOf({ kind, media_type = '' }: Document, number: number): string {
  return `documents/${String(number).padStart(3, '0')}-${safeName(kind)}.${EXTENSIONS.get(media_type) ?? 'bin'}`
}
