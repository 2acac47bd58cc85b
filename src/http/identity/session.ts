import type { Services } from '../../service/services.js'
import { callerOfSession } from '../../service/sessions/sessions.js'
import { HttpRefusal } from '../problem.js'
import { sessionCookie } from '../sign-in/cookies.js'
import { registrationOf } from '../sign-in/registration.js'
import type { SignInStrategy } from './strategy.js'

/** Admits staff who signed in by OpenID Connect, and tells anyone else where to do so. */
export function sessionStrategy(services: Services): SignInStrategy {
  const registration = registrationOf(services.settings)
  const cookie = sessionCookie(registration)
  const signIn = `${registration.staffUrl}/auth/sign-in`

  return async (request) => {
    const token = cookie.read(request)
    const caller = token && (await callerOfSession(services, token))
    if (caller) return caller
    const message = `Sign in at ${signIn}, or send "Authorization: Bearer <API key>".`
    throw new HttpRefusal(401, message, { 'x-sign-in': signIn }, 'unauthenticated')
  }
}
