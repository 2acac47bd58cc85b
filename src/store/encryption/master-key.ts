import { createSecretKey } from 'node:crypto'
import { GatewayError } from '../../errors.js'
import { decrypt, encrypt, KEY_BYTES } from './aes-gcm.js'

/** Wraps the data keys, which are the only thing that it ever encrypts. */
export interface MasterKey {
  /** Where the key comes from, in the words that an error message uses. */
  readonly origin: string
  wrap(dataKey: Buffer): Promise<string>
  /** Returns undefined for a data key that another master key wrapped. */
  unwrap(wrapped: string): Promise<Buffer | undefined>
}

const PREFIX = 'local:v1:'
const CONTEXT = 'data key'

/** A master key held by this process, given as 32 bytes in base64 or hex. */
export function localMasterKey(text: string, origin: string): MasterKey {
  const written = text.trim()
  const bytes = Buffer.from(written, /^[0-9a-f]{64}$/i.test(written) ? 'hex' : 'base64')
  if (bytes.length !== KEY_BYTES || !/^[\w+/-]+=?$/.test(written)) {
    const message = `The master key in ${origin} is not valid: expected ${KEY_BYTES} bytes in base64 or hex, such as \`openssl rand -base64 32\` prints.`
    throw new GatewayError('key-unavailable', message)
  }
  const key = createSecretKey(bytes)
  return {
    origin,
    wrap: async (dataKey) => PREFIX + encrypt(key, CONTEXT, dataKey),
    unwrap: async (wrapped) =>
      wrapped.startsWith(PREFIX) ? decrypt(key, CONTEXT, wrapped.slice(PREFIX.length)) : undefined,
  }
}

/** Makes the key to use during a change of master key. It wraps with the new one, and unwraps with either. */
export function withPrevious(current: MasterKey, previous: MasterKey): MasterKey {
  return {
    origin: `${current.origin} or ${previous.origin}`,
    wrap: (dataKey) => current.wrap(dataKey),
    unwrap: async (wrapped) => (await current.unwrap(wrapped)) ?? previous.unwrap(wrapped),
  }
}
