import * as oidc from 'openid-client'
import { GatewayError } from '../../errors.js'
import type { Settings } from '../../service/settings.js'
import { quote } from '../../values/faults.js'
import type { Claims } from './claims.js'
import type { Registration } from './registration.js'

/** The secrets of one sign-in, which the browser keeps between leaving for the provider and coming back. */
export interface Attempt {
  readonly state: string
  readonly nonce: string
  readonly verifier: string
}

const TIMEOUT_SECONDS = 10

/** The authorisation code flow with PKCE, against one provider. */
export class Provider {
  readonly #registration: Registration
  readonly #settings: Settings
  readonly #callbackUrl: string
  #discovered?: oidc.Configuration

  constructor(registration: Registration, settings: Settings) {
    this.#registration = registration
    this.#settings = settings
    this.#callbackUrl = `${registration.staffUrl}/auth/callback`
  }

  /** Gives the provider's page to send the browser to. */
  async begin(): Promise<{ url: URL; attempt: Attempt }> {
    const [state, nonce, verifier] = [oidc.randomState(), oidc.randomNonce(), oidc.randomPKCECodeVerifier()]
    const url = oidc.buildAuthorizationUrl(await this.#configuration(), {
      redirect_uri: this.#callbackUrl,
      scope: [...new Set(['openid', ...this.#settings.oidcScopes])].join(' '),
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      // Google has no sign-out page to offer, so this is the way out of the wrong account.
      ...(this.#registration.isGoogle && { prompt: 'select_account' }),
    })
    return { url, attempt: { state, nonce, verifier } }
  }

  /** Checks the query with which the browser came back, and exchanges its code for the person's claims. */
  async finish(query: URLSearchParams, { state, nonce, verifier }: Attempt): Promise<Claims> {
    const configuration = await this.#configuration()
    try {
      const tokens = await oidc.authorizationCodeGrant(
        configuration,
        new URL(`${this.#callbackUrl}?${query}`),
        {
          expectedState: state,
          expectedNonce: nonce,
          pkceCodeVerifier: verifier,
        },
      )
      // With a nonce expected, the library refuses an answer that has no ID token.
      const claims = tokens.claims() as Claims
      const { oidcGroupsClaim, oidcTenantClaim = 'sub' } = this.#settings
      const isWhole = oidcGroupsClaim in claims && oidcTenantClaim in claims
      if (isWhole || !configuration.serverMetadata().userinfo_endpoint) return claims
      return { ...(await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub)), ...claims }
    } catch (cause) {
      throw failure(cause)
    }
  }

  /** The provider's own sign-out page, if it has one and can be reached. */
  async signOutUrl(): Promise<URL | undefined> {
    const configuration = await this.#configuration().catch(() => undefined)
    if (!configuration?.serverMetadata().end_session_endpoint) return undefined
    return oidc.buildEndSessionUrl(configuration)
  }

  /** The provider is first asked when someone signs in, so the gateway starts and serves keys without it. */
  async #configuration(): Promise<oidc.Configuration> {
    const { issuer, clientId, clientSecret } = this.#registration
    const execute = issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : []
    this.#discovered ??= await oidc
      .discovery(issuer, clientId, clientSecret, undefined, { execute, timeout: TIMEOUT_SECONDS })
      .catch((cause) => {
        throw unavailable('GATEWAY_OIDC_ISSUER cannot be reached, or is not exactly its issuer', cause)
      })
    return this.#discovered
  }
}

function failure(cause: unknown): GatewayError {
  const isRefusal =
    cause instanceof oidc.AuthorizationResponseError || cause instanceof oidc.ResponseBodyError
  if (
    cause instanceof oidc.WWWAuthenticateChallengeError ||
    (isRefusal && cause.error === 'invalid_client')
  ) {
    return unavailable('it refused GATEWAY_OIDC_CLIENT_ID and GATEWAY_OIDC_CLIENT_SECRET', cause)
  }
  if (!isRefusal) return unavailable('it cannot be reached, or its answer is not valid', cause)
  return new GatewayError('unauthenticated', `The provider did not sign you in: ${quote(cause.error)}.`, {
    cause,
  })
}

function unavailable(reason: string, cause: unknown): GatewayError {
  return new GatewayError('sign-in-unavailable', `The sign-in provider cannot be used: ${reason}.`, { cause })
}
