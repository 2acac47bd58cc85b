import { createPublicKey, type KeyObject, sign, verify } from 'node:crypto'
import { unzipSync, zipSync } from 'fflate'
import { sha256 } from '../../values/hash.js'

// A pack is signed twice. `manifest.sig` covers the manifest, which lists each file's hash, so the
// files can be checked after they are unzipped. The seal, in the ZIP's comment, covers every byte
// before it, so that not even a header can change.

/** What a pack is about. */
export interface PackSubject {
  readonly tenant: string
  readonly taxpayer_id: string
  readonly tax_year: string
  readonly overall_status: string
  readonly policy: { readonly version: string; readonly hash: string }
  readonly created_at: string
  readonly created_by: string
  /** The id of the check's row in the audit. */
  readonly trace_id: string
  /** Each document of the case file, with its file's path in the pack if it has one. */
  readonly documents: readonly { readonly doc_id: string; readonly path: string | null }[]
}

interface Manifest extends PackSubject {
  readonly format: typeof FORMAT
  readonly key_id: string
  readonly files: readonly { readonly path: string; readonly bytes: number; readonly sha256: string }[]
}

export type Verdict = { readonly manifest: Manifest; readonly fault?: undefined } | { readonly fault: string }

type Files = Readonly<Record<string, Uint8Array>>

const FORMAT = 'coverage-gateway-pack/1'
const MANIFEST = 'manifest.json'
const SIGNATURE = 'manifest.sig'

/** The format's name, a space, and 64 bytes in hex. */
const SEAL_LENGTH = FORMAT.length + 1 + 128
const SEAL = new RegExp(`^${FORMAT} ([0-9a-f]{128})$`)

export function signPack(subject: PackSubject, files: Files, privateKey: KeyObject): Buffer {
  const manifest: Manifest = {
    format: FORMAT,
    key_id: keyId(createPublicKey(privateKey)),
    ...subject,
    files: Object.entries(files).map(([path, bytes]) => ({
      path,
      bytes: bytes.length,
      sha256: sha256(bytes),
    })),
  }
  const text = jsonFile(manifest)
  // Entries are not compressed. Uploads already are, and a reader then never has to inflate what it does not
  // trust.
  const zip = zipSync({ ...files, [MANIFEST]: text, [SIGNATURE]: sign(null, text, privateKey) }, { level: 0 })
  // A ZIP ends with the length of its comment.
  new DataView(zip.buffer, zip.byteOffset).setUint16(zip.length - 2, SEAL_LENGTH, true)
  const seal = `${FORMAT} ${sign(null, sealedText(zip), privateKey).toString('hex')}`
  return Buffer.concat([zip, Buffer.from(seal)])
}

/** Passes only the very bytes that the holder of the key made. Otherwise it says what differs, as best it can. */
export function verifyPack(pack: Buffer, publicKey: KeyObject): Verdict {
  const files = filesIn(pack)
  const { [MANIFEST]: text, [SIGNATURE]: signature, ...others } = files
  if (!text || !signature) return { fault: 'it is not an evidence pack, or was damaged or zipped again' }
  if (!verify(null, text, publicKey, signature)) {
    return { fault: `its manifest was altered, or was signed with a key other than ${keyId(publicKey)}` }
  }

  const manifest: Manifest = JSON.parse(Buffer.from(text).toString())
  for (const { path, sha256: hash } of manifest.files) {
    const bytes = others[path]
    if (!bytes || sha256(bytes) !== hash) return { fault: `${path} was ${bytes ? 'altered' : 'removed'}` }
  }
  if (Object.keys(others).length > manifest.files.length) return { fault: 'a file was added' }

  const seal = SEAL.exec(pack.subarray(-SEAL_LENGTH).toString('latin1'))?.[1]
  const isSealed =
    seal && verify(null, sealedText(pack.subarray(0, -SEAL_LENGTH)), publicKey, Buffer.from(seal, 'hex'))
  return isSealed ? { manifest } : { fault: 'its files are intact, but the ZIP around them was altered' }
}

export function jsonFile(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value, null, 2)}\n`)
}

/** Reads the uncompressed files, up to the size of the pack itself. It returns none if the pack is not a ZIP. */
function filesIn(pack: Buffer): Files {
  let room = pack.length
  try {
    return unzipSync(pack, {
      filter({ compression, size }) {
        // Each entry costs one extra byte of the budget, so that a header which claims billions of empty
        // ones exhausts it too.
        room -= size + 1
        if (room < 0) throw new RangeError('The entries are larger than the ZIP.')
        return compression === 0
      },
    })
  } catch {
    return {}
  }
}

/** No manifest starts this way, so neither signature can stand in for the other. */
function sealedText(zip: Uint8Array): Buffer {
  return Buffer.from(`${FORMAT} ${sha256(zip)}`)
}

function keyId(publicKey: KeyObject): string {
  return sha256(publicKey.export({ type: 'spki', format: 'der' })).slice(0, 16)
}
