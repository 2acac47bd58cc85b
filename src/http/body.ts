import type { IncomingMessage } from 'node:http'
import { GatewayError } from '../errors.js'
import { quote } from '../values/faults.js'
import { decodeText } from '../values/text.js'
import { HttpRefusal } from './problem.js'

/** `curl -d` labels any body as a form, so that type is accepted. The origin check stops other sites' forms. */
const JSON_TYPES = /^application\/(json|x-www-form-urlencoded)\s*(;|$)/i

/** @throws GatewayError `limit-exceeded` as soon as the body is known to be longer than `mostBytes`. */
export function readBody(request: IncomingMessage, mostBytes: number): Promise<Buffer<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let length = 0
    const refuse = () => {
      // The rest is read and dropped: a client that is cut off mid-send never sees the refusal.
      request.off('data', take).resume()
      chunks.length = 0
      reject(new GatewayError('limit-exceeded', `The request is too large: the limit is ${mostBytes} bytes.`))
    }
    const take = (chunk: Buffer) => {
      length += chunk.length
      if (length > mostBytes) refuse()
      else chunks.push(chunk)
    }
    const cutShort = () => reject(new GatewayError('invalid-input', 'The request ended before its body did.'))
    if (request.destroyed) return cutShort()
    if (Number(request.headers['content-length']) > mostBytes) return refuse()
    request.on('data', take).on('error', cutShort)
    request.on('end', () => resolve(Buffer.concat(chunks)))
  })
}

export async function readJsonObject(request: IncomingMessage, mostBytes: number): Promise<object> {
  const type = request.headers['content-type']
  if (!JSON_TYPES.test(type ?? '')) {
    throw new HttpRefusal(415, `Content-Type: expected application/json, got ${quote(type)}.`)
  }
  const text = decodeText(await readBody(request, mostBytes), 'The request')
  let body: unknown
  try {
    body = JSON.parse(text)
  } catch (error) {
    throw new GatewayError('invalid-input', `The request is not valid JSON: ${(error as Error).message}.`)
  }
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return body
  throw new GatewayError('invalid-input', `The request is not valid: expected an object, got ${quote(body)}.`)
}
