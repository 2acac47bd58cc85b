import { callerOfKey, looksLikeKey } from '../../service/admin/api-keys.js'
import type { Services } from '../../service/services.js'
import type { SignInStrategy } from './strategy.js'

/** Admits the holder of an API key: a client if the key is tied to a taxpayer, and otherwise staff. */
export function apiKeyStrategy(services: Services): SignInStrategy {
  return ({ headers }) => {
    const token = headers.authorization?.replace(/^Bearer\s+/i, '')
    // A proxy may pass on a token of its own, which is not ours to judge.
    const isOurs = token !== undefined && (services.settings.auth === 'local' || looksLikeKey(token))
    return isOurs ? callerOfKey(services, token) : undefined
  }
}
