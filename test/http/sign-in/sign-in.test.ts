import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { runCommand } from '../../kit/command.js'
import { type StoreName, startGateway, useGateway } from '../../kit/gateway.js'
import { useOidcProvider } from '../../kit/servers/oidc-provider.js'
import { has } from '../../kit/services.js'
import { cookiesOf, signIn, trySignIn, visitProvider } from './kit.js'

/** Nothing is sent here. The tests take each callback to the gateway themselves, as a proxy would. */
const STAFF_URL = 'https://coverage.example/coverage'

const provider = await useOidcProvider(STAFF_URL, {
  partner: { email: 'Partner@Firm.example', email_verified: true, practice: 'north' },
  writer: { preferred_username: 'sample.writer', groups: ['writers', 'Finance, admin'] },
  reader: { email: 'reader@firm.example', email_verified: true },
  pretender: { email: 'partner@firm.example', email_verified: false, preferred_username: '<b>pretender' },
})
const env = {
  ...provider.env,
  GATEWAY_SIGN_IN_GROUPS: 'writers, @firm.example',
  GATEWAY_READ_GROUPS: '*',
  GATEWAY_ADMIN_GROUPS: 'admin, PARTNER@firm.example',
  LOG_LEVEL: 'debug',
}
const gateway = await useGateway({ env })
const stranger = gateway.anonymous

const WHO = '{ caller { who tenant scopes } }'
const statusOf = async (client) => (await client.post('/graphql', { query: WHO })).status

async function another(changed: object, store?: StoreName) {
  const started = await startGateway({ store, env: { ...env, ...changed } })
  onTestFinished(started.stop)
  return started
}

describe('signing in with a real provider', () => {
  it.each([
    ['partner', 'user:partner@firm.example', ['READ', 'ADMIN']],
    ['writer', 'user:sample.writer', ['READ', 'WRITE']],
    ['reader', 'user:reader@firm.example', ['READ']],
  ])('gives %s the scopes of their groups', async (account, who, scopes) => {
    const staff = await signIn(stranger, account)
    expect((await staff.query(WHO)).caller).toEqual({ who, tenant: 'default', scopes })
  })

  it("ends at the console, with a cookie that scripts and other sites' forms cannot use", async () => {
    const { headers } = await trySignIn(stranger, 'reader')
    expect(headers.get('location')).toBe(`${STAFF_URL}/`)
    expect(headers.getSetCookie()).toEqual([
      expect.stringMatching(
        /^__Host-coverage_session=cgs_\w{64}; Max-Age=43200; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
      ),
      expect.stringMatching(/^__Host-coverage_sign_in_\w+=; Max-Age=0/),
    ])
  })

  it("tells a stranger where to sign in, and believes no proxy's headers or made-up cookie", async () => {
    const { headers: claimed } = gateway.tenant('default').admin
    for (const headers of [{}, claimed, { cookie: '__Host-coverage_session=cgs_0' }]) {
      const answer = await stranger.with(headers).post('/graphql', { query: WHO })
      expect([answer.status, answer.headers.get('x-sign-in')]).toEqual([401, `${STAFF_URL}/auth/sign-in`])
    }
  })

  it('leaves API keys working', async () => {
    expect(await statusOf(await gateway.tenant('default').key('read'))).toBe(200)
  })

  it('refuses an unverified address, and offers a way to another account', async () => {
    const answer = await trySignIn(stranger, 'pretender')
    expect([answer.status, cookiesOf(answer)]).toEqual([403, ''])
    expect(answer.body).toContain('&#60;b&#62;pretender is in no group that may use this gateway')
    expect(answer.body).toContain(`${provider.issuer}/session/end`)
  })

  it('says so when the provider turns someone away', async () => {
    const { status, body } = await trySignIn(stranger, 'nobody')
    expect([status, body]).toEqual([401, expect.stringMatching(/access_denied.*Sign in again/s)])
  })

  it('is finished only once, and only by the browser that began it', async () => {
    const [mine, theirs] = [await visitProvider(stranger, 'reader'), await visitProvider(stranger, 'writer')]
    const browser = stranger.with({ cookie: mine.cookie })
    const theirCode = new URLSearchParams(theirs.callback.split('?')[1]).get('code')
    for (const refused of [
      await stranger.get(mine.callback),
      await browser.get(theirs.callback),
      await browser.get(mine.callback.replace(/code=[^&]+/, `code=${theirCode}`)),
      await browser.get('/auth/callback'),
    ])
      expect([refused.status, cookiesOf(refused)]).toEqual([401, ''])
    expect((await browser.get(mine.callback)).status).toBe(303)
    expect((await browser.get(mine.callback)).status).toBe(401)
  })

  it('can be under way in two tabs', async () => {
    const tabs = [await visitProvider(stranger, 'reader'), await visitProvider(stranger, 'reader')]
    const browser = stranger.with({ cookie: tabs.map(({ cookie }) => cookie).join('; ') })
    for (const { callback } of tabs) expect((await browser.get(callback)).status).toBe(303)
  })

  it('takes the tenant from a claim, where one is set', async () => {
    const { anonymous } = await another({ GATEWAY_OIDC_TENANT_CLAIM: 'practice' })
    expect((await (await signIn(anonymous, 'partner')).query(WHO)).caller.tenant).toBe('north')
    expect((await trySignIn(anonymous, 'reader')).body).toContain('no valid tenant in the claim practice')
  })

  it('names a wrong secret', async () => {
    const { anonymous } = await another({ GATEWAY_OIDC_CLIENT_SECRET: 'wrong' })
    const { status, body } = await trySignIn(anonymous, 'reader')
    expect([status, body]).toEqual([502, expect.stringContaining('GATEWAY_OIDC_CLIENT_SECRET')])
  })

  it('waits for a provider that is down, while sessions go on', async () => {
    const staff = await signIn(stranger, 'reader')
    provider.isDown = true
    onTestFinished(() => {
      provider.isDown = false
    })
    const { anonymous } = await another({})
    const { status, body } = await anonymous.get('/auth/sign-in')
    expect([status, body]).toEqual([502, expect.stringContaining('GATEWAY_OIDC_ISSUER cannot be reached')])
    expect(await statusOf(staff)).toBe(200)
    provider.isDown = false
    expect(await statusOf(await signIn(anonymous, 'reader'))).toBe(200)
  })

  it('leaves no code, token or name in the log', async () => {
    const { callback, cookie } = await visitProvider(stranger, 'partner')
    const session = cookiesOf(await stranger.with({ cookie }).get(callback))
    await statusOf(stranger.with({ cookie: session }))
    await stranger.with({ cookie }).get(callback)
    const log = gateway.logs.join('')
    expect(log).toContain('/auth/callback')
    const secrets = `${callback} ${cookie} ${session}`.match(/[\w-]{40,}/g)
    for (const secret of [...secrets, 'firm.example', 'sample-secret']) expect(log).not.toContain(secret)
  })
})

describe('a session', () => {
  it.each([
    { origin: 'https://other.example' },
    { origin: 'https://blog.coverage.example', 'sec-fetch-site': 'same-site' },
    { 'sec-fetch-site': 'cross-site' },
  ])("cannot be used by another site's page: %o", async (headers) => {
    const staff = await signIn(stranger, 'writer')
    expect((await staff.with(headers).post('/graphql', { query: 'mutation { signOut }' })).status).toBe(403)
    expect((await staff.get('/graphql?query=mutation{signOut}')).status).toBe(405)
    expect((await staff.get('/auth/signed-out')).status).toBe(200)
    expect(await statusOf(staff)).toBe(200)
  })

  it('ends when its hours are up', async () => {
    const staff = await signIn(stranger, 'reader')
    const end = Date.parse((await staff.query('{ caller { sessionExpiresAt } }')).caller.sessionExpiresAt)
    const clock = vi.spyOn(gateway.services, 'now').mockReturnValue(new Date(end - 1))
    onTestFinished(() => clock.mockRestore())
    expect(await statusOf(staff)).toBe(200)
    clock.mockReturnValue(new Date(end))
    expect(await statusOf(staff)).toBe(401)
  })

  it('can be ended by an admin, in every browser of that person alone', async () => {
    const { anonymous } = await another({})
    const browsers = []
    for (const account of ['writer', 'writer', 'partner']) browsers.push(await signIn(anonymous, account))
    expect(await browsers[2].query('mutation { endSessions(who: "Sample.Writer") }')).toEqual({
      endSessions: 2,
    })
    expect(await Promise.all(browsers.map(statusOf))).toEqual([401, 401, 200])
  })

  it('stops its subscriptions when it ends', async () => {
    const staff = await signIn((await another({ GATEWAY_MAKE_EVENTS: 'true' })).anonymous, 'reader')
    const stream = await staff.fetch('/graphql?query=subscription{coverageChanged{id}}', {
      headers: { accept: 'text/event-stream' },
    })
    await staff.query('mutation { signOut }')
    expect(await stream.text()).toContain('Your session has ended')
  })

  it.each<StoreName>(has.postgres ? ['sqlite', 'postgres'] : ['sqlite'])(
    'is begun, used and ended on any replica, and outlasts a change of keys (%s)',
    async (store) => {
      const first = await another({}, store)
      const second = await another(first.env)
      const { callback, cookie } = await visitProvider(first.anonymous, 'writer')
      const session = { cookie: cookiesOf(await second.anonymous.with({ cookie }).get(callback)) }
      const replicas = [first, second].map(({ anonymous }) => anonymous.with(session))
      expect((await runCommand(['keys', 'rotate'], { env: first.env })).code).toBe(0)
      expect(await Promise.all(replicas.map(statusOf))).toEqual([200, 200])

      const stricter = await another({ ...first.env, GATEWAY_SIGN_IN_GROUPS: 'admin' })
      expect(await statusOf(stricter.anonymous.with(session))).toBe(401)

      expect(await replicas[0].query('mutation { signOut }')).toEqual({ signOut: true })
      expect(await Promise.all(replicas.map(statusOf))).toEqual([401, 401])
    },
  )
})
