import { parseSetCookie } from 'cookie'
import type { Client } from '../../kit/client.js'

/** The Cookie header with which a browser would follow this answer. */
export function cookiesOf({ headers }: { headers: Headers }): string {
  const kept = headers.getSetCookie().map((header) => parseSetCookie(header))
  return kept.flatMap(({ name, value }) => (value ? `${name}=${value}` : [])).join('; ')
}

/** Goes to the provider and signs in there. It gives the callback that it was sent to, not yet followed. */
export async function visitProvider(gateway: Client, account: string) {
  const begun = await gateway.get('/auth/sign-in')
  const authorisation = new URL(begun.headers.get('location'))
  const sent = await fetch(authorisation, { redirect: 'manual' })
  const options = { redirect: 'manual', headers: { cookie: cookiesOf(sent) } } as const
  const form = new URL(sent.headers.get('location'), authorisation)
  const entered = await fetch(form, { ...options, method: 'POST', body: new URLSearchParams({ account }) })
  const resumed = await fetch(entered.headers.get('location'), options)
  const { search } = new URL(resumed.headers.get('location'))
  return { callback: `/auth/callback${search}`, cookie: cookiesOf(begun) }
}

/** The gateway's answer to someone who has come back from the provider. */
export async function trySignIn(gateway: Client, account: string) {
  const { callback, cookie } = await visitProvider(gateway, account)
  return gateway.with({ cookie }).get(callback)
}

export async function signIn(gateway: Client, account: string): Promise<Client> {
  const answer = await trySignIn(gateway, account)
  if (answer.status !== 303) throw new Error(`Signing in failed: ${answer.body}`)
  return gateway.with({ cookie: cookiesOf(answer) })
}
