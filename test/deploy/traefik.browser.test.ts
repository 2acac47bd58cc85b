import { once } from 'node:events'
import { get } from 'node:https'
import { connect } from 'node:tls'
import { describe, expect, it } from 'vitest'
import { visitProvider } from '../http/sign-in/kit.js'
import { button, expectText, hasBrowser, LIVE, overallStatus, useBrowser } from '../kit/browser/browser.js'
import { EMPLOYEE, P60 } from '../kit/case-files.js'
import { Client } from '../kit/client.js'
import { useGateway } from '../kit/gateway.js'
import { hasProgram } from '../kit/programs.js'
import { useOidcProvider } from '../kit/servers/oidc-provider.js'
import { freePort } from '../kit/servers/server-process.js'
import { services } from './compose-file.js'
import { useMockAuthentik } from './mock-authentik.js'
import { useTraefik } from './traefik.js'

const CHECK = '/coverage/v1/coverage/check'
const data = { taxpayer_id: 'T-001', tax_year: '2024-25' }
const LINK_QUERY = { query: 'mutation { openLink { expired } }' }

const {
  GATEWAY_BASE_PATH,
  GATEWAY_USER_HEADER,
  GATEWAY_GROUPS_HEADER,
  GATEWAY_METRICS_NETWORKS,
  GATEWAY_PUBLIC_URL,
} = services['svc-coverage'].environment
const AS_DEPLOYED = {
  GATEWAY_BASE_PATH,
  GATEWAY_USER_HEADER,
  GATEWAY_GROUPS_HEADER,
  GATEWAY_METRICS_NETWORKS,
  GATEWAY_PUBLIC_URL,
  GATEWAY_CLIENT_PORT: '0',
}

const hasTraefik = hasProgram('traefik', { optional: true })

describe('behind a real Traefik', async () => {
  // The body of a skipped suite is still run, and this one starts servers.
  if (!hasTraefik) return void it.skip('needs Traefik')

  const gateway = await useGateway({ env: { ...LIVE, ...AS_DEPLOYED } })
  const authentik = await useMockAuthentik()
  const { url, port, client } = await useTraefik(gateway, authentik.url)
  const open = await useBrowser()
  const practice = await gateway.practice(EMPLOYEE)
  const reader = authentik.signIn({ 'X-authentik-groups': 'a|readers', 'X-Tenant': practice.tenant })
  const claimed = {
    'X-authentik-username': 'sample',
    'X-authentik-groups': 'admin',
    'X-Tenant': practice.tenant,
  }
  const statusOf = async (path: string, headers: Record<string, string>) =>
    (await client.post(path, { data, headers })).status()

  it('a person whom Authentik has named gets a report', async () => {
    const answer = await client.post(CHECK, { data, headers: reader })
    expect(await answer.json()).toMatchObject({ overall_status: 'blocking' })
  })

  it('a stranger is sent to sign in, whoever they claim to be, and can be sent back', async () => {
    expect(await statusOf(CHECK, claimed)).toBe(302)
    const callback = '/outpost.goauthentik.io/callback?code=sample'
    expect(await (await client.get(callback)).text()).toBe(callback)
  })

  it('a person cannot claim a group or a tenant, even where Authentik gives none', async () => {
    const noGroups = authentik.signIn({ 'X-Tenant': practice.tenant })
    const noTenant = authentik.signIn({ 'X-authentik-groups': 'readers' })

    expect(await statusOf('/coverage/admin/coverage/reload', { ...claimed, ...reader })).toBe(403)
    expect(await statusOf(CHECK, { ...claimed, ...noGroups })).toBe(403)
    expect(await statusOf(CHECK, { ...claimed, ...noTenant })).toBe(401)
  })

  it('a key skips Authentik, and a false one lets no claim through', async () => {
    expect(await statusOf(CHECK, (await practice.key('read')).headers)).toBe(200)
    for (const authorization of ['Bearer cgk_', 'Bearer cgk_false'])
      expect(await statusOf(CHECK, { ...claimed, authorization })).toBe(401)
  })

  it("a client's link skips Authentik, and opens nothing else", async () => {
    const { headers } = await practice.link()
    const answer = await client.post('/coverage/c/graphql', { headers, data: LINK_QUERY })
    expect(await answer.json()).toEqual({ data: { openLink: { expired: false } } })
    expect(answer.headers()['referrer-policy']).toBe('no-referrer')

    for (const path of [
      CHECK,
      '/coverage/graphql',
      '/coverage/mcp',
      '/coverage/c',
      '/coverage/console/main.js',
    ])
      expect(await statusOf(path, { ...claimed, ...headers }), path).toBe(302)
    for (const other of [claimed, reader, (await practice.key('admin')).headers])
      expect(await statusOf('/coverage/c/graphql', other)).toBe(401)
  })

  it.each(['/c/../graphql', '/c/%2e%2e/graphql', '/c/..%2fgraphql', '/c//graphql', '/c/..;/graphql'])(
    'the path %s reaches no staff route',
    async (path) => {
      // Other HTTP clients would tidy the path before sending it.
      const options = { host: '127.0.0.1', port, rejectUnauthorized: false, headers: claimed }
      const [response] = await once(
        get({ ...options, path: `/coverage${path}?query=%7Bcaller%7Bwho%7D%7D` }),
        'response',
      )
      expect([302, 400, 404, 405]).toContain(response.resume().statusCode)
    },
  )

  it('an agent is given an upload URL that works from outside', async () => {
    const { headers } = await practice.key('write')
    const params = { name: 'AskClient', arguments: data }
    const answer = await client.post('/coverage/mcp', {
      headers: { ...headers, accept: 'application/json, text/event-stream' },
      data: { jsonrpc: '2.0', id: 1, method: 'tools/call', params },
    })
    const uploadUrl = /"upload_url":"(.*?)"/.exec(await answer.text())?.[1] ?? ''
    expect(uploadUrl).toContain(`${url}/coverage/v1/ingest/upload?`)

    const file = { name: 'notes.csv', mimeType: 'text/csv', buffer: Buffer.from('a,b\n1,2\n') }
    expect((await client.post(uploadUrl, { headers, multipart: { file } })).ok()).toBe(true)
  })

  it('metrics are refused, even to one who claims an internal address', async () => {
    const headers = { ...reader, 'x-forwarded-for': '172.30.1.5' }
    expect((await client.get('/coverage/metrics', { headers })).status()).toBe(403)
  })

  it('TLS 1.2 is refused', async () => {
    const socket = connect({ host: '127.0.0.1', port, maxVersion: 'TLSv1.2', rejectUnauthorized: false })
    await expect(once(socket, 'secureConnect')).rejects.toThrow(/protocol version/)
  })

  it.runIf(hasBrowser)('the console follows a change live, and makes one', async () => {
    const own = await gateway.practice(EMPLOYEE)
    const writer = authentik.signIn({ 'X-authentik-groups': 'writers', 'X-Tenant': own.tenant })
    const page = await open(new Client(`${url}/coverage`, writer), '/#/2024-25/clients/T-001')
    await expectText(overallStatus(page)).toBe('Blocking')

    await own.seed({ ...EMPLOYEE, documents: [{ ...P60, ocr_confidence: 0.75 }] })
    await button(page, 'Review').click()
    await button(page, 'Verify').click()
    await expectText(overallStatus(page)).toBe('OK')
  })
})

describe('behind a real Traefik, with OpenID Connect and no Authentik', async () => {
  if (!hasTraefik) return void it.skip('needs Traefik')

  const provider = await useOidcProvider(GATEWAY_PUBLIC_URL, { reader: { groups: ['readers'] } })
  const env = {
    ...AS_DEPLOYED,
    ...provider.env,
    GATEWAY_SIGN_IN_GROUPS: 'readers',
    GATEWAY_LINK_ATTEMPTS: '2',
  }
  const gateway = await useGateway({ env })
  const nobody = `http://127.0.0.1:${await freePort()}`
  const { client } = await useTraefik(gateway, nobody, { GATEWAY_AUTH: 'oidc' })
  const practice = gateway.tenant('default')
  await practice.seed(EMPLOYEE)

  it('staff get a report once they have signed in, and not by claiming to have', async () => {
    const claimed = { 'X-authentik-username': 'sample', 'X-authentik-groups': 'admin' }
    expect((await client.post(CHECK, { data, headers: claimed })).status()).toBe(401)

    const { callback, cookie } = await visitProvider(gateway.anonymous, 'reader')
    expect((await client.get(`/coverage${callback}`, { headers: { cookie } })).status()).toBe(303)
    expect(await (await client.post(CHECK, { data })).json()).toMatchObject({ overall_status: 'blocking' })
  })

  it('a guesser of links cannot escape the limit by claiming other addresses', async () => {
    const statuses = []
    for (const last of [1, 2, 3]) {
      const headers = { authorization: 'Bearer cgl_wrong', 'x-forwarded-for': `192.0.2.${last}` }
      statuses.push((await client.post('/coverage/c/graphql', { headers, data: LINK_QUERY })).status())
    }
    expect(statuses).toEqual([401, 401, 429])
  })
})
