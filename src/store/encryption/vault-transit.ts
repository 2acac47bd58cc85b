import { GatewayError } from '../../errors.js'
import type { MasterKey } from './master-key.js'

interface VaultSettings {
  readonly address: string
  readonly token: string
  readonly namespace?: string
  /** Where the transit engine is mounted. */
  readonly mount: string
  readonly key: string
}

const DEADLINE_MS = 4_000

/** A master key that never leaves Vault's transit engine. */
export function vaultTransit(settings: VaultSettings): MasterKey {
  const origin = `Vault's transit key ${settings.mount}/${settings.key}`
  const unavailable = (reason: string, cause?: unknown) =>
    new GatewayError('key-unavailable', `${origin} is unavailable: ${reason}.`, { cause })

  async function call(operation: string, body: object, wanted: string): Promise<string> {
    const base = settings.address.replace(/\/+$/, '')
    const response = await fetch(
      `${base}/v1/${settings.mount}/${operation}/${encodeURIComponent(settings.key)}`,
      {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          'x-vault-token': settings.token,
          ...(settings.namespace && { 'x-vault-namespace': settings.namespace }),
        },
        body: JSON.stringify(body),
        // A redirect would carry the token and the data key to wherever it pointed.
        redirect: 'manual',
        signal: AbortSignal.timeout(DEADLINE_MS),
      },
    ).catch((cause) => {
      throw unavailable('VAULT_ADDR cannot be reached, or did not answer in time', cause)
    })
    const answer = (await response.json().catch(() => undefined)) as VaultAnswer | undefined
    const value = answer?.data?.[wanted]
    if (response.ok && typeof value === 'string') return value
    throw unavailable(`asked to ${operation}, Vault answered ${response.status}${reasonsIn(answer)}`)
  }

  return {
    origin,
    wrap: (dataKey) => call('encrypt', { plaintext: dataKey.toString('base64') }, 'ciphertext'),
    unwrap: async (ciphertext) =>
      ciphertext.startsWith('vault:')
        ? Buffer.from(await call('decrypt', { ciphertext }, 'plaintext'), 'base64')
        : undefined,
  }
}

interface VaultAnswer {
  readonly data?: Record<string, unknown>
  readonly errors?: unknown
}

/** Vault writes a refusal as a bulleted list of several lines, and a message is one line. */
function reasonsIn(answer: VaultAnswer | undefined): string {
  if (!Array.isArray(answer?.errors)) return ''
  const lines = answer.errors.join('\n').split('\n')
  const reasons = lines
    .map((line) => line.replace(/^\d+ errors? occurred:|^\s*\*/, '').trim())
    .filter(Boolean)
  return reasons.length > 0 ? ` (${reasons.join('; ')})` : ''
}
