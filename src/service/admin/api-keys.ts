import { randomBytes } from 'node:crypto'
import { z } from 'zod'
import { GatewayError, invalidInput } from '../../errors.js'
import type { ApiKey } from '../../store/ledger/api-keys.js'
import { quote } from '../../values/faults.js'
import { sha256 } from '../../values/hash.js'
import { parseInput } from '../../values/parse-input.js'
import { authoriseStaff, type Caller, SCOPES } from '../caller.js'
import type { Context } from '../context.js'
import { LARGEST_PAGE, type Page, type PageRequest, readPage } from '../plumbing/page.js'
import type { Services } from '../services.js'
import { refuseIfSignedOut } from '../sessions/sessions.js'

/** The prefix tells our tokens from a proxy's, and lets a secret scanner find one that has leaked. */
const PREFIX = 'cgk_'

const line = z
  .string()
  .trim()
  .regex(/^\P{C}{1,200}$/u, 'expected one line of up to 200 characters')

const newKeyFormat = z
  .object({ name: line, scope: z.enum(SCOPES), taxpayerId: line.optional(), expiresAt: z.date().optional() })
  .superRefine(({ scope, taxpayerId }, context) => {
    if (scope !== 'admin' || taxpayerId === undefined) return
    const message = 'expected read or write for a key that is tied to a taxpayer'
    context.addIssue({ code: 'custom', path: ['scope'], input: scope, message })
  })

/** Only the token's hash is stored, so the token cannot be shown again. */
export async function createApiKey(
  { services, caller, now }: Context,
  input: z.input<typeof newKeyFormat>,
): Promise<{ key: ApiKey; token: string }> {
  authoriseStaff(caller, 'admin')
  const { expiresAt, ...given } = parseInput(newKeyFormat, input, 'The key')
  if (expiresAt && expiresAt <= now()) {
    const message = `expected a time in the future, got ${expiresAt.toISOString()}`
    throw invalidInput('The key', [{ field: 'expiresAt', message }])
  }
  const key: ApiKey = {
    ...given,
    expiresAt: expiresAt?.toISOString(),
    id: randomBytes(8).toString('hex'),
    tenant: caller.tenant,
    createdBy: caller.who,
    createdAt: now().toISOString(),
  }
  const token = `${PREFIX}${key.id}_${randomBytes(32).toString('hex')}`
  await services.ledger.apiKeys.add(key, hashOf(token))
  return { key, token }
}

export async function listApiKeys({ services, caller }: Context, page: PageRequest): Promise<Page<ApiKey>> {
  authoriseStaff(caller, 'admin')
  return readPage(
    page,
    (limit) => services.ledger.apiKeys.list(caller.tenant, { after: page.after, limit }),
    () => services.ledger.apiKeys.count(caller.tenant),
  )
}

export async function everyApiKey(context: Context, after?: string): Promise<readonly ApiKey[]> {
  const { entries, hasMore } = await listApiKeys(context, { first: LARGEST_PAGE, after })
  return hasMore ? [...entries, ...(await everyApiKey(context, entries.at(-1)?.id))] : entries
}

/** Revoking a key twice changes nothing. */
export async function revokeApiKey({ services, caller, now }: Context, id: string): Promise<ApiKey> {
  authoriseStaff(caller, 'admin')
  const key = await services.ledger.apiKeys.revoke(caller.tenant, id, now().toISOString())
  if (!key) throw new GatewayError('not-found', `The tenant ${caller.tenant} has no key ${quote(id)}.`)
  return key
}

export function looksLikeKey(token: string): boolean {
  return token.startsWith(PREFIX)
}

/** Asks the ledger every time, so every replica honours a revocation at once. */
export async function callerOfKey(services: Services, token: string): Promise<Caller> {
  const key = await services.ledger.apiKeys.findByHash(hashOf(token))
  const { tenant, scope, taxpayerId, id } = await validKey(services, key)
  const identity = { tenant, scopes: [scope], who: `key:${id}` }
  return taxpayerId === undefined
    ? { kind: 'staff', ...identity }
    : { kind: 'client', taxpayerId, ...identity }
}

/** Long-running work, such as a subscription, calls this to notice that its caller's key or session has ended. */
export async function refuseIfRevoked(context: Context): Promise<void> {
  const { services, caller } = context
  await refuseIfSignedOut(context)
  const [, keyId] = /^key:(.*)/.exec(caller.who) ?? []
  if (keyId) await validKey(services, await services.ledger.apiKeys.find(caller.tenant, keyId))
}

async function validKey(services: Services, key: ApiKey | undefined): Promise<ApiKey> {
  const refusal = (why: string) => new GatewayError('unauthenticated', `The API key ${why}.`)
  if (!key) throw refusal('is not one that this gateway issued')
  if (key.revokedAt) throw refusal('has been revoked')
  if (key.expiresAt && services.now() >= new Date(key.expiresAt)) throw refusal(`expired at ${key.expiresAt}`)
  if (key.taxpayerId !== undefined && (await isArchived(services, key.tenant, key.taxpayerId))) {
    throw refusal('is tied to a taxpayer whom the practice has archived')
  }
  return key
}

/** A taxpayer is archived once every year of theirs is. One who has no case file yet is not. */
async function isArchived({ caseFiles }: Services, tenant: string, taxpayerId: string): Promise<boolean> {
  const hasYear = async (archived: boolean) =>
    (await caseFiles.roster(tenant, { taxpayerIds: [taxpayerId], archived, limit: 1 })).length > 0
  return (await hasYear(true)) && !(await hasYear(false))
}

/** A token is 256 random bits, so a fast hash with no salt is enough. */
function hashOf(token: string): string {
  return sha256(token)
}
