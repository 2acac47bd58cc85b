import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { EMPLOYEE } from '../../kit/case-files.js'
import { Client } from '../../kit/client.js'
import { STORES } from '../../kit/every-store.js'
import { type Gateway, startGateway, useGateway } from '../../kit/gateway.js'

const KEY = 'taxpayerId: "T-001", taxYear: "2024-25"'
const CREATE = `mutation { createClientLink(${KEY}) { issued { url } userErrors { code } } }`
const OPEN = 'mutation { openLink { expired practiceName } }'

const outcome = async (link: Client) =>
  (await link.graphql('{ checklist { name } }')).errors?.[0]?.extensions.code ?? 'works'
const linksOf = async (staff: Client) =>
  (await staff.query('{ clientLinks(taxpayerId: "T-001") { id status openedAt } }')).clientLinks
const revoke = async (staff: Client, args: string) =>
  (await staff.query(`mutation { revokeClientLinks(${args}) { links { status } userErrors { code } } }`))
    .revokeClientLinks

function passDays(gateway: Gateway, days: number): void {
  const clock = vi.spyOn(gateway.services, 'now').mockReturnValue(new Date(Date.now() + days * 86_400_000))
  onTestFinished(() => clock.mockRestore())
}

describe.each(STORES)('a link on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('can be opened any number of times, which staff see as one visit', async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const link = await practice.link()
    expect(await linksOf(practice.reader)).toEqual([{ id: link.linkId, status: 'ACTIVE', openedAt: null }])
    for (let times = 0; times < 3; times++) await link.query(OPEN)

    expect(await outcome(link)).toBe('works')
    expect(await linksOf(practice.reader)).toMatchObject([{ openedAt: expect.any(String) }])
    const { activity } = await practice.reader.query('{ activity { nodes { kind by } } }')
    expect(activity.nodes.filter(({ kind }) => kind === 'LINK_OPENED')).toEqual([
      { kind: 'LINK_OPENED', by: `link:${link.linkId}` },
    ])
  })

  it('is revoked alone, or with all the others of its taxpayer', async () => {
    const practice = await gateway.practice(EMPLOYEE, { taxpayer_id: 'T-002' })
    const links = [await practice.link(), await practice.link(), await practice.link('T-002')]
    await revoke(practice.writer, `taxpayerId: "T-001", linkId: "${links[0].linkId}"`)
    expect(await Promise.all(links.map(outcome))).toEqual(['unauthenticated', 'works', 'works'])
    await revoke(practice.writer, 'taxpayerId: "T-001"')
    expect(await Promise.all(links.map(outcome))).toEqual(['unauthenticated', 'unauthenticated', 'works'])
  })

  it('expires after 30 days, and then says only that', async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const link = await practice.link()
    passDays(gateway, 29.9)
    expect(await outcome(link)).toBe('works')
    vi.mocked(gateway.services.now).mockRestore()
    passDays(gateway, 30)
    expect(await outcome(link)).toBe('forbidden')
    expect((await link.query(OPEN)).openLink).toEqual({ expired: true, practiceName: null })
    expect(await linksOf(practice.reader)).toMatchObject([{ status: 'EXPIRED' }])
  })
})

describe('a link', async () => {
  const gateway = await useGateway()

  it('is stored only as a hash, and is never logged', async () => {
    const link = await (await gateway.practice(EMPLOYEE)).link()
    await link.query(OPEN)
    const { dataDir } = gateway.services.settings
    const files = await Promise.all(
      (await readdir(dataDir)).map((name) => readFile(join(dataDir, name), 'latin1')),
    )
    expect(files.join()).toContain(link.linkId)
    expect([...files, ...gateway.logs].join().includes(link.path.slice(-40))).toBe(false)
  })

  it("is in staff's request, and in no other", async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const ask = async (client: Client) =>
      (await client.query(`mutation { askClient(input: { ${KEY} }) { request { text html link { url } } } }`))
        .askClient.request
    const { coverage } = await practice.writer.query(`{ coverage(${KEY}) { request { text link { url } } } }`)
    for (const request of [coverage.request, await ask(await practice.key('write', 'T-001'))]) {
      expect(request).toMatchObject({ link: null, text: expect.not.stringContaining('cgl_') })
    }
    expect(await linksOf(practice.reader)).toEqual([])

    const { text, html, link } = await ask(practice.writer)
    expect(text).toContain(link.url)
    expect(html).toContain(`href="${link.url}"`)
    const authorization = `Bearer ${new URL(link.url).hash.slice(1)}`
    expect(await outcome(new Client(gateway.url, { authorization }, '/c/graphql'))).toBe('works')
  })

  it('opens its own year alone', async () => {
    const practice = await gateway.practice(EMPLOYEE, { tax_year: '2025-26' })
    const link = await practice.link('T-001', '2025-26')
    expect((await link.query('{ checklist { taxYear wanted { id } } }')).checklist).toEqual({
      taxYear: '2025-26',
      wanted: [],
    })
  })

  it('stops while its client is archived, and none is made for them', async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const link = await practice.link()
    await practice.writer.query('mutation { archiveTaxpayer(id: "T-001") { userErrors { code } } }')
    expect(await outcome(link)).toBe('unauthenticated')
    expect((await practice.writer.query(CREATE)).createClientLink.userErrors).toEqual([{ code: 'conflict' }])
    await practice.writer.query('mutation { restoreTaxpayer(id: "T-001") { userErrors { code } } }')
    expect(await outcome(link)).toBe('works')
  })

  it('is not revoked by a mistyped id or by another tenant, who are told so', async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const link = await practice.link()
    const { writer: outsider } = await gateway.practice(EMPLOYEE)
    const refused = { links: null, userErrors: [{ code: 'not-found' }] }
    expect(await revoke(practice.writer, 'taxpayerId: "T-01"')).toEqual(refused)
    expect(await revoke(practice.writer, 'taxpayerId: "T-001", linkId: ""')).toEqual(refused)
    expect(await revoke(outsider, `taxpayerId: "T-001", linkId: "${link.linkId}"`)).toEqual(refused)
    expect(await outcome(link)).toBe('works')
  })
})

describe("a link's address", () => {
  async function create(env: Record<string, string | undefined>) {
    const gateway = await startGateway({ env })
    onTestFinished(gateway.stop)
    const practice = gateway.tenant('default')
    await practice.seed(EMPLOYEE)
    return { gateway, staff: practice.admin, ...(await practice.admin.graphql(CREATE)) }
  }

  it("is the gateway's own in local mode", async () => {
    const { gateway, data } = await create({ GATEWAY_AUTH: 'local', GATEWAY_BASE_PATH: '/coverage' })
    expect(data.createClientLink.issued.url).toMatch(new RegExp(`^${gateway.url}/c/#cgl_[0-9a-f]{40}$`))
  })

  it('is the public URL where one is set', async () => {
    const { data } = await create({ GATEWAY_PUBLIC_URL: 'https://papers.example.com/tax/' })
    expect(data.createClientLink.issued.url).toMatch(/^https:\/\/papers\.example\.com\/tax\/c\/#cgl_/)
  })

  it('is never guessed behind a proxy, where a request is still written, with a warning', async () => {
    const { staff, errors } = await create({ GATEWAY_PUBLIC_URL: undefined })
    expect(errors?.[0]).toMatchObject({ message: expect.stringContaining('GATEWAY_PUBLIC_URL') })
    const { data, extensions } = await staff.graphql(
      `mutation { askClient(input: { ${KEY} }) { request { link { url } } } }`,
    )
    expect(data.askClient.request).toEqual({ link: null })
    expect(extensions?.warnings).toMatchObject([{ code: 'not-configured' }])
  })
})
