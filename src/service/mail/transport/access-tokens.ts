import { z } from 'zod'
import type { Settings } from '../../settings.js'
import { MailServerError } from './servers.js'

const granted = z.object({
  access_token: z.string(),
  expires_in: z.coerce.number().default(300),
  refresh_token: z.string().optional(),
})
const refused = z.object({ error: z.string().regex(/^\w{1,40}$/) })

/** A token is renewed this long before it expires. */
const MARGIN_MS = 60_000

/** Gets OAuth2 access tokens for the mail servers, by a refresh token or by the client's own credentials. */
export class AccessTokens {
  readonly #settings: Settings
  #refreshToken: string | undefined
  #current?: { token: string; renewAt: number }

  constructor(settings: Settings) {
    this.#settings = settings
    this.#refreshToken = settings.mailOauthRefreshToken
  }

  async get(): Promise<string> {
    if (this.#current && Date.now() < this.#current.renewAt) return this.#current.token
    const { access_token: token, expires_in, refresh_token } = await this.#request()
    // Some providers replace the refresh token at each use.
    if (this.#refreshToken && refresh_token) this.#refreshToken = refresh_token
    this.#current = { token, renewAt: Date.now() + expires_in * 1000 - MARGIN_MS }
    return token
  }

  /** Call this when a server has refused the token. */
  forget(): void {
    this.#current = undefined
  }

  async #request(): Promise<z.output<typeof granted>> {
    const {
      mailOauthTokenUrl = '',
      mailOauthClientId,
      mailOauthClientSecret,
      mailOauthScope,
      mailTimeoutSeconds,
    } = this.#settings
    const fields = Object.entries({
      grant_type: this.#refreshToken ? 'refresh_token' : 'client_credentials',
      refresh_token: this.#refreshToken,
      client_id: mailOauthClientId,
      client_secret: mailOauthClientSecret,
      scope: mailOauthScope,
    })
    const response = await fetch(mailOauthTokenUrl, {
      method: 'POST',
      body: new URLSearchParams(
        fields.flatMap(([name, value]): [string, string][] => (value ? [[name, value]] : [])),
      ),
      // A redirect would carry the secrets to wherever it pointed.
      redirect: 'error',
      signal: AbortSignal.timeout(mailTimeoutSeconds * 1000),
    }).catch((cause) => {
      throw new MailServerError('The OAuth2 token endpoint could not be reached.', { cause })
    })
    const answer = await response.json().catch(() => undefined)
    const { data } = granted.safeParse(answer)
    if (response.ok && data) return data
    const why = refused.safeParse(answer).data?.error ?? `HTTP ${response.status}`
    throw new MailServerError(`The OAuth2 token endpoint gave no token (${why}).`)
  }
}
