import { afterAll } from 'vitest'
import { serveOnLoopback } from '../kit/servers/loopback.js'

/**
 * Stands in for Authentik's outpost, by the forward-auth contract: a known session is answered with
 * the person's headers, and anyone else is sent to sign in. Its other pages answer with their path.
 */
export async function useMockAuthentik() {
  const sessions = new Map<string | undefined, Record<string, string>>()
  const outpost = await serveOnLoopback(({ url, headers }, response) => {
    if (url !== '/outpost.goauthentik.io/auth/traefik') return response.end(url)
    const person = sessions.get(headers.cookie)
    return response.writeHead(person ? 200 : 302, person ?? { location: '/sign-in' }).end()
  }, afterAll)

  return {
    url: outpost.url,
    /** Gives the header that this person's browser then sends. */
    signIn(identity: Record<string, string>) {
      const cookie = `session=${sessions.size}`
      sessions.set(cookie, { 'X-authentik-username': 'sample', ...identity })
      return { cookie }
    },
  }
}
