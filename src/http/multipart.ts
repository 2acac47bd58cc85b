import type { IncomingMessage } from 'node:http'
import { GatewayError, invalidInput } from '../errors.js'
import { MOST_FILE_BYTES } from '../intake/reader/limits.js'
import { fileTooLarge, SentFile } from '../intake/sent-file.js'
import { quote } from '../values/faults.js'
import { readBody } from './body.js'
import { HttpRefusal } from './problem.js'

/** A form may exceed the file limit by this much, to allow for its boundaries and other fields. */
const ENVELOPE_BYTES = 256 * 1024

export interface Form {
  readonly fields: Readonly<Record<string, string>>
  /** Each file is paired with the name of its field, in the order sent. */
  readonly files: readonly (readonly [string, SentFile])[]
}

export function isMultipart(request: IncomingMessage): boolean {
  return /^multipart\/form-data\s*(;|$)/i.test(request.headers['content-type'] ?? '')
}

export async function readForm(request: IncomingMessage): Promise<Form> {
  const type = request.headers['content-type']
  if (!type || !isMultipart(request)) {
    const advice = 'With curl, send a file as -F file=@PATH.'
    throw new HttpRefusal(415, `Content-Type: expected multipart/form-data, got ${quote(type)}. ${advice}`)
  }
  const body = await readBody(request, MOST_FILE_BYTES + ENVELOPE_BYTES).catch((error: GatewayError) => {
    throw error.code === 'limit-exceeded' ? fileTooLarge() : error
  })
  const form = await new Response(body, { headers: { 'content-type': type } }).formData().catch(() => {
    throw new GatewayError('invalid-input', 'The request is not well-formed multipart/form-data.')
  })
  const fields: [string, string][] = []
  const files: [string, SentFile][] = []
  for (const [name, value] of form) {
    if (typeof value === 'string') fields.push([name, value])
    else files.push([name, new SentFile(new Uint8Array(await value.arrayBuffer()), value.name)])
  }
  return { fields: Object.fromEntries(fields), files }
}

/** The files of the field `file`. A file in any other field is refused, since it would be lost. */
export function filesOf({ files }: Form, { most }: { most: number }): [SentFile, ...SentFile[]] {
  const [first, ...rest] = files
  const [stray] = files.find(([field]) => field !== 'file') ?? []
  if (first && stray === undefined && files.length <= most) return [first[1], ...rest.map(([, file]) => file)]
  const got = stray === undefined ? files.length || 'none' : `one in the field ${quote(stray)}`
  const message = `expected ${most === 1 ? 'one file' : `from 1 to ${most} files`}, got ${got}`
  throw invalidInput('The form', [{ field: 'file', message }])
}

/** The OpenAPI Request Body Object of a form with the field `file`, and any text `fields` with their descriptions. */
export function formBody({
  most,
  orOne,
  fields = {},
}: {
  most: number
  orOne?: boolean
  fields?: Record<string, string>
}): object {
  const one = { type: 'string', contentMediaType: 'application/octet-stream' }
  const several = { type: 'array', items: one, maxItems: most }
  const file = orOne ? { ...one, type: ['string', 'array'], items: one } : several
  const texts = Object.entries(fields).map(([name, description]) => [name, { type: 'string', description }])
  const schema = { type: 'object', required: ['file'], properties: { file, ...Object.fromEntries(texts) } }
  return { required: true, content: { 'multipart/form-data': { schema } } }
}

/** Returns a query's or a form's values without those that were left blank, as in `&source=`. */
export function withoutBlanks(...entries: Iterable<[string, string]>[]): Record<string, string> {
  return Object.fromEntries(entries.flatMap((each) => [...each]).filter(([, value]) => value !== ''))
}
