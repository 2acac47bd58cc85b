import { generateKeyPairSync } from 'node:crypto'
import Provider from 'oidc-provider'
import { afterAll } from 'vitest'
import { serveOnLoopback } from './loopback.js'

const CLIENT = { client_id: 'sample-gateway', client_secret: 'sample-secret' }

const LOGIN_FORM = `<!doctype html><title>Sample provider</title>
  <form method="post"><label>Account <input name="account" /></label><button>Continue</button></form>`

/**
 * A real OpenID Connect provider on loopback, until the suite ends. Its pages are replaced by bare ones
 * that load nothing, and anyone may sign in as one of `accounts`, each of which is that person's claims.
 */
export async function useOidcProvider(staffUrl: string, accounts: Record<string, object>) {
  const { server, url: issuer } = await serveOnLoopback(undefined, afterAll)
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })
  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [`${staffUrl}/auth/callback`] }],
    jwks: { keys: [key] },
    cookies: { keys: ['sample-cookie-key'] },
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['preferred_username', 'groups', 'practice'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
    features: { devInteractions: { enabled: false } },
    renderError: (context, { error }) => {
      context.body = error
    },
  })

  async function login(request, response) {
    if (request.method === 'GET')
      return response.writeHead(200, { 'content-type': 'text/html' }).end(LOGIN_FORM)
    const accountId = new URLSearchParams(Buffer.concat(await request.toArray()).toString()).get('account')
    if (!accounts[accountId])
      return provider.interactionFinished(request, response, { error: 'access_denied' })
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id })
    grant.addOIDCScope('openid email profile')
    const consent = { grantId: await grant.save() }
    return provider.interactionFinished(request, response, { login: { accountId }, consent })
  }

  const answer = provider.callback()
  const control = { isDown: false }
  server.on('request', (request, response) => {
    if (control.isDown) response.destroy()
    else (request.url.startsWith('/interaction/') ? login : answer)(request, response)
  })

  return Object.assign(control, {
    issuer,
    /** The settings of a gateway that is registered with this provider. */
    env: {
      GATEWAY_AUTH: 'oidc',
      GATEWAY_PUBLIC_URL: staffUrl,
      GATEWAY_OIDC_ISSUER: issuer,
      GATEWAY_OIDC_CLIENT_ID: CLIENT.client_id,
      GATEWAY_OIDC_CLIENT_SECRET: CLIENT.client_secret,
    },
  })
}
