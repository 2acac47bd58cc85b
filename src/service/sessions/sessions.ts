import { randomBytes } from 'node:crypto'
import { GatewayError } from '../../errors.js'
import type { Person } from '../../store/ledger/staff-sessions.js'
import { sha256 } from '../../values/hash.js'
import { authoriseStaff, type StaffCaller } from '../caller.js'
import type { Context } from '../context.js'
import type { Services } from '../services.js'
import { isInAny, scopesOf } from './groups.js'

const HOUR_MS = 60 * 60_000

/**
 * Signs in someone for whom the identity provider has vouched. Only the hash of the token is stored.
 *
 * @throws GatewayError `forbidden` if the settings do not let them in.
 */
export async function startSession(services: Services, tenant: string, person: Person): Promise<string> {
  const { settings, ledger } = services
  if (!isInAny(settings.signInGroups, person.groups) || scopesOf(person.groups, settings).length === 0) {
    throw new GatewayError(
      'forbidden',
      `${person.name} is in no group that may use this gateway. Ask its administrator, or use another account.`,
    )
  }
  const now = services.now()
  const token = `cgs_${randomBytes(32).toString('hex')}`
  const expiresAt = new Date(now.getTime() + settings.sessionHours * HOUR_MS).toISOString()
  await ledger.sessions.removeExpired(now)
  await ledger.sessions.add({ hash: sha256(token), tenant, person, expiresAt })
  return token
}

/** Groups are as they were at sign-in, and what each may do is as the settings say now. */
export async function callerOfSession(services: Services, token: string): Promise<StaffCaller | undefined> {
  const { settings, ledger } = services
  const session = await ledger.sessions.find(sha256(token), services.now())
  if (!session || !isInAny(settings.signInGroups, session.person.groups)) return undefined
  const { tenant, person, hash, expiresAt } = session
  const scopes = scopesOf(person.groups, settings)
  return { kind: 'staff', tenant, scopes, who: `user:${person.name}`, session: { hash, expiresAt } }
}

/** Ends the caller's own session, and says whether they had one. */
export async function signOut({ services, caller }: Context): Promise<boolean> {
  if (caller.kind !== 'staff' || !caller.session) return false
  await services.ledger.sessions.remove([caller.session.hash])
  return true
}

/** Signs a person out of every browser, and counts their sessions. `who` may leave out `user:`. */
export async function endSessions({ services, caller, now }: Context, who: string): Promise<number> {
  authoriseStaff(caller, 'admin')
  const name = who
    .trim()
    .replace(/^user:/, '')
    .toLowerCase()
  const sessions = await services.ledger.sessions.list(caller.tenant, now())
  const theirs = sessions.filter(({ person }) => person.name.toLowerCase() === name)
  await services.ledger.sessions.remove(theirs.map(({ hash }) => hash))
  return theirs.length
}

/** Refuses a caller whose session has ended since their request began. */
export async function refuseIfSignedOut({ services, caller, now }: Context): Promise<void> {
  if (caller.kind !== 'staff' || !caller.session) return
  if (await services.ledger.sessions.find(caller.session.hash, now())) return
  throw new GatewayError('unauthenticated', 'Your session has ended. Sign in again.')
}
