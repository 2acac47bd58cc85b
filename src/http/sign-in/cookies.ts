import type { IncomingMessage } from 'node:http'
import { parseCookie, stringifySetCookie } from 'cookie'
import type { Registration } from './registration.js'

/**
 * A cookie that no script can read, and that another site can make a browser send only by linking here.
 * Over HTTPS its `__Host-` prefix stops a neighbouring subdomain from planting one.
 */
export class PrivateCookie {
  readonly #name: string
  readonly #secure: boolean

  constructor(name: string, { staffUrl }: Registration) {
    this.#secure = new URL(staffUrl).protocol === 'https:'
    this.#name = this.#secure ? `__Host-${name}` : name
  }

  read({ headers }: IncomingMessage): string | undefined {
    return parseCookie(headers.cookie ?? '')[this.#name]
  }

  /** Gives the value of a Set-Cookie header. */
  set(value: string, seconds: number): string {
    const attributes = { httpOnly: true, sameSite: 'lax', path: '/', secure: this.#secure } as const
    return stringifySetCookie({ name: this.#name, value, maxAge: seconds, ...attributes })
  }

  clear(): string {
    return this.set('', 0)
  }
}

export function sessionCookie(registration: Registration): PrivateCookie {
  return new PrivateCookie('coverage_session', registration)
}

/** Each attempt has a cookie of its own, so that several tabs can sign in at once. */
export function attemptCookie(state: string, registration: Registration): PrivateCookie {
  return new PrivateCookie(`coverage_sign_in_${Buffer.from(state).toString('hex', 0, 8)}`, registration)
}
