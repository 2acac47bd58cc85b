import { describe, expect, it } from 'vitest'
import { buildSchema } from '../../src/graphql/schema.js'
import { createRoutes } from '../../src/http/routes.js'
import { revokeApiKey } from '../../src/service/admin/api-keys.js'
import { SCOPES, type Scope } from '../../src/service/caller.js'
import { EMPLOYEE } from '../kit/case-files.js'
import type { Client } from '../kit/client.js'
import { useGateway } from '../kit/gateway.js'
import type { Practice } from '../kit/practice.js'
import { type Answer, answerOf, outcome } from './access-outcome.js'
import { ACCESS, type Access } from './access-table.js'

const gateway = await useGateway()

interface Kind {
  readonly client: (practice: Practice) => Client | Promise<Client>
  readonly unknown?: true
  readonly scope?: Scope
  readonly tiedTo?: string
  readonly isLink?: true
}

const key = (scope: Scope, tiedTo?: string): Kind => ({
  scope,
  tiedTo,
  client: (it) => it.key(scope, tiedTo),
})

const CALLERS: Record<string, Kind> = {
  'a stranger': { unknown: true, client: () => gateway.anonymous },
  'a revoked key': { unknown: true, client: revokedKey },
  'a person in no group': { client: (practice) => practice.person('sample-guest', 'not-admin') },
  'a reader': { scope: 'read', client: ({ reader }) => reader },
  'a writer': { scope: 'write', client: ({ writer }) => writer },
  'an admin': { scope: 'admin', client: ({ admin }) => admin },
  'a read key': key('read'),
  'a write key': key('write'),
  'an admin key': key('admin'),
  "the taxpayer's read key": key('read', 'T-001'),
  "the taxpayer's write key": key('write', 'T-001'),
  "another taxpayer's key": key('write', 'T-002'),
  "the taxpayer's link": { unknown: true, isLink: true, client: (practice) => practice.link() },
}

async function revokedKey(practice: Practice): Promise<Client> {
  const holder = await practice.key('admin')
  await revokeApiKey(practice.context(), holder.keyId)
  return holder
}

function expected({ needs, tied }: Access, { unknown, scope, tiedTo, isLink }: Kind): string {
  if (needs === 'open') return 'let in'
  if (needs === 'link') return isLink ? 'let in' : 'unauthenticated'
  if (unknown) return 'unauthenticated'
  const inScope = needs === 'signed-in' || (scope && SCOPES.indexOf(scope) >= SCOPES.indexOf(needs))
  const inReach = !tiedTo || tied === 'any' || (tied === 'own' && tiedTo === 'T-001')
  return inScope && inReach ? 'let in' : 'forbidden'
}

/** A subscription that is refused is answered in JSON, and one that is let in with a stream that never ends. */
async function send(client: Client, name: string, { send = '', body }: Access): Promise<Answer> {
  const [, type, field] = /^(Query|Mutation|Subscription)\.(\w+)$/.exec(name) ?? []
  const [method, path] = type ? ['POST', '/graphql'] : name.split(' ')
  const target = type ? path : send.startsWith('/') ? send : path + send
  const content = type ? { query: `${type.toLowerCase()} { ${field} ${send} }` } : body
  const isForm = content instanceof FormData
  const response = await client.fetch(target as string, {
    method,
    body: isForm ? content : JSON.stringify(content),
    headers: {
      accept: 'application/json, text/event-stream',
      ...(!isForm && { 'content-type': 'application/json' }),
    },
  })
  return answerOf(response, type === 'Subscription')
}

describe('the access table', () => {
  it('has a row for every GraphQL root field and every route, and no others', () => {
    const schema = buildSchema()
    const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
    const fields = roots.flatMap((root) =>
      Object.keys(root?.getFields() ?? {}).map((name) => `${root}.${name}`),
    )
    const routes = createRoutes(gateway.services).map(({ method, path }) => `${method} ${path}`)
    expect(Object.keys(ACCESS).sort()).toEqual([...fields, ...routes].sort())
  })

  it.each(Object.entries(ACCESS))('holds for %s, as each kind of caller', async (name, access) => {
    const practice = await gateway.practice(EMPLOYEE)
    await practice.admin.post('/v1/coverage/check', { taxpayer_id: 'T-001', tax_year: '2024-25' })
    const outsider = await gateway.practice()
    expect((await send(outsider.admin, name, access)).text).not.toMatch(/Sample Employee|Acme Ltd/)

    const got: Record<string, string> = {}
    const wanted: Record<string, string> = {}
    for (const [who, kind] of Object.entries(CALLERS)) {
      const answer = await send(await kind.client(practice), name, access)
      expect(answer.text, 'a row that GraphQL will not run proves nothing').not.toMatch(
        /^\{"errors".*"invalid-input"(?!.*"data")/,
      )
      got[who] = outcome(answer)
      wanted[who] = expected(access, kind)
    }
    expect(got).toEqual(wanted)
  })
})
