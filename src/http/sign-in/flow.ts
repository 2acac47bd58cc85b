import { GatewayError } from '../../errors.js'
import type { Services } from '../../service/services.js'
import { startSession } from '../../service/sessions/sessions.js'
import { PROBLEMS } from '../problem.js'
import type { Exchange, Reply } from '../route.js'
import { personOf, tenantOf } from './claims.js'
import { attemptCookie, sessionCookie } from './cookies.js'
import { noticePage } from './page.js'
import { Provider } from './provider.js'
import { type Registration, registrationOf } from './registration.js'

/** How long someone may spend at the provider, as when they must first set up a second factor. */
const ATTEMPT_SECONDS = 30 * 60

/** The steps of signing in, as a browser meets them. No replica keeps anything between two steps. */
export class SignInFlow {
  readonly #services: Services
  readonly #registration: Registration
  readonly #provider: Provider

  constructor(services: Services) {
    this.#services = services
    this.#registration = registrationOf(services.settings)
    this.#provider = new Provider(this.#registration, services.settings)
  }

  async begin(): Promise<Reply> {
    const { url, attempt } = await this.#provider.begin()
    const secrets = [attempt.state, attempt.nonce, attempt.verifier].join('.')
    return redirect(url.href, [
      attemptCookie(attempt.state, this.#registration).set(secrets, ATTEMPT_SECONDS),
    ])
  }

  /** The attempt's cookie proves that this browser began the sign-in, so nobody can finish theirs in it. */
  async finish({ request, query }: Exchange): Promise<Reply> {
    const { settings } = this.#services
    const cookie = attemptCookie(query.get('state') ?? '', this.#registration)
    const [state, nonce, verifier] = cookie.read(request)?.split('.') ?? []
    if (!state || !nonce || !verifier || state !== query.get('state')) {
      throw new GatewayError(
        'unauthenticated',
        'This sign-in took too long, is already finished, or was begun in another browser. Cookies must be allowed.',
      )
    }
    const claims = await this.#provider.finish(query, { state, nonce, verifier })
    const person = personOf(claims, settings.oidcGroupsClaim, this.#registration.isGoogle)
    const token = await startSession(this.#services, tenantOf(claims, settings), person)
    const session = sessionCookie(this.#registration).set(token, settings.sessionHours * 3600)
    return redirect(`${this.#registration.staffUrl}/`, [session, cookie.clear()])
  }

  /** This page changes nothing, since any site may link to it. The `signOut` mutation ends a session. */
  async signedOut(): Promise<Reply> {
    const providerSignOut = await this.#provider.signOutUrl()
    return noticePage({ status: 200, title: 'Signed out', text: 'Your session has ended.', providerSignOut })
  }

  /** Someone who came with the wrong account is offered the provider's sign-out, or they could never change it. */
  async failed({ code, message }: GatewayError): Promise<Reply> {
    const providerSignOut = code === 'forbidden' ? await this.#provider.signOutUrl() : undefined
    return noticePage({
      status: PROBLEMS[code].status,
      title: 'Not signed in',
      text: message,
      providerSignOut,
    })
  }
}

function redirect(location: string, cookies: string[]): Reply {
  return { status: 303, type: 'text/plain', body: '', headers: { location, 'set-cookie': cookies } }
}
