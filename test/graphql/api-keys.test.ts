import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  CallerDocument,
  CoverageDocument,
  CreateApiKeyDocument,
  RevokeApiKeyDocument,
} from '../generated/operations.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { Client } from '../kit/client.js'
import { startGateway, useGateway } from '../kit/gateway.js'
import { has } from '../kit/services.js'

describe('an API key', async () => {
  const gateway = await useGateway()

  it('signs in with its scope and taxpayer, and is stored only as a hash', async () => {
    const { admin, tenant } = await gateway.practice()
    const input = { name: 'Portal', scope: 'WRITE', taxpayerId: 'T-001' } as const
    const { token = '', key } = (await admin.query(CreateApiKeyDocument, { input })).createApiKey.issued ?? {}
    const { caller } = await gateway.anonymous
      .with({ authorization: `Bearer ${token}` })
      .query(CallerDocument)
    expect(caller).toEqual({ who: `key:${key?.id}`, tenant, scopes: ['WRITE'], taxpayerId: 'T-001' })

    const { apiKeys } = await admin.query('{ apiKeys { nodes { name createdBy revokedAt } } }')
    expect(apiKeys.nodes).toEqual([{ name: 'Portal', createdBy: 'user:sample-admin', revokedAt: null }])
    const { dataDir } = gateway.services.settings
    const files = await Promise.all(
      (await readdir(dataDir)).map((name) => readFile(join(dataDir, name), 'latin1')),
    )
    expect(files.join()).toContain(key?.id)
    expect([...files, ...gateway.logs].join().includes(token.slice(-64))).toBe(false)
  })

  it('stops working when it expires, and cannot be made already expired', async () => {
    const { admin } = await gateway.practice()
    const create = async (expiresAt: Date) => {
      const input = { name: 'Agent', scope: 'READ', expiresAt: expiresAt.toISOString() } as const
      return (await admin.query(CreateApiKeyDocument, { input })).createApiKey
    }
    expect((await create(new Date(0))).userErrors).toMatchObject([{ field: 'expiresAt' }])

    const expiresAt = new Date(Date.now() + 3_600_000)
    const holder = gateway.anonymous.with({
      authorization: `Bearer ${(await create(expiresAt)).issued?.token}`,
    })
    expect((await holder.graphql(CallerDocument)).errors).toBeUndefined()
    const clock = vi.spyOn(gateway.services, 'now').mockReturnValue(expiresAt)
    onTestFinished(() => clock.mockRestore())
    expect((await holder.graphql(CallerDocument)).errors?.[0]?.message).toMatch(/key expired at/)
  })

  it('cannot be both an admin and tied to a taxpayer', async () => {
    const { admin } = await gateway.practice()
    const input = { name: 'Portal', scope: 'ADMIN', taxpayerId: 'T-001' } as const
    const { createApiKey } = await admin.query(CreateApiKeyDocument, { input })
    expect(createApiKey).toMatchObject({
      issued: null,
      userErrors: [
        { code: 'invalid-input', field: 'scope', message: expect.stringContaining('got "admin"') },
      ],
    })
  })

  it("cannot be seen or revoked by another tenant's admin", async () => {
    const holder = await (await gateway.practice()).key('read')
    const { admin } = await gateway.practice()
    expect((await admin.query('{ apiKeys { nodes { id } } }')).apiKeys.nodes).toEqual([])
    const { revokeApiKey } = await admin.query(RevokeApiKeyDocument, { id: holder.keyId })
    expect(revokeApiKey.userErrors).toEqual([{ code: 'not-found' }])
    expect((await holder.query(CallerDocument)).caller.who).toBe(`key:${holder.keyId}`)
  })

  it('tells its holder nothing of whether another taxpayer exists', async () => {
    const holder = await (await gateway.practice(EMPLOYEE)).key('read', 'T-002')
    for (const id of ['T-001', 'T-404']) {
      const { errors } = await holder.graphql(`{ taxpayer(id: "${id}") { id } }`)
      expect(errors?.[0]?.extensions.code).toBe('forbidden')
    }
  })
})

describe.runIf(has.postgres && has.neo4j)('two replicas on one Postgres and Neo4j', () => {
  it("give the same answers, and honour each other's revocations at once", async () => {
    const first = await startGateway({ store: 'neo4j' })
    onTestFinished(first.stop)
    const second = await startGateway({ env: first.env })
    onTestFinished(second.stop)
    const practice = await first.practice(EMPLOYEE)
    const atFirst = await practice.key('read')
    const atSecond = new Client(second.url, atFirst.headers)
    const check = (client: Client) => client.graphql(CoverageDocument, { taxpayerId: 'T-001' })
    expect((await check(atSecond)).data?.coverage?.overallStatus).toBe('BLOCKING')
    expect(await check(atSecond)).toEqual(await check(atFirst))

    await practice.admin.query(RevokeApiKeyDocument, { id: atFirst.keyId })
    expect((await check(atSecond)).errors).toMatchObject([
      { message: 'The API key has been revoked.', extensions: { code: 'unauthenticated' } },
    ])
  })
})
