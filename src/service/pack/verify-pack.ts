import { createPublicKey, type KeyObject } from 'node:crypto'
import { GatewayError } from '../../errors.js'
import { decodeText } from '../../values/text.js'
import { bytesAt } from '../plumbing/bytes-at.js'
import { type Verdict, verifyPack } from './archive.js'

/**
 * Verifying needs no store and no network. The key is never taken from the pack, where a forger could put
 * their own.
 */
export async function verifyPackAt(packPath: string, keyPath: string): Promise<Verdict> {
  const key = publicKeyIn(decodeText(await bytesAt(keyPath), keyPath))
  if (key?.asymmetricKeyType !== 'ed25519') {
    const message = `${keyPath} is not a gateway's public key: expected the PEM text that \`pack key\` prints.`
    throw new GatewayError('invalid-input', message)
  }
  return verifyPack(await bytesAt(packPath), key)
}

function publicKeyIn(pem: string): KeyObject | undefined {
  try {
    return createPublicKey(pem)
  } catch {
    return undefined
  }
}
