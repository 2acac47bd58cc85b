import { randomBytes } from 'node:crypto'
import { GatewayError, invalidInput } from '../../errors.js'
import type { Webhook, Webhooks } from '../../store/events/webhooks.js'
import { quote } from '../../values/faults.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { newSecret, secretsInUse } from './message.js'
import { checkTarget } from './target.js'

/** The secret is in this answer and no other. */
export interface IssuedWebhook {
  readonly webhook: Webhook
  readonly secret: string
}

const MOST_WEBHOOKS = 10
const LONGEST_URL = 2_000
const LONGEST_OVERLAP_HOURS = 7 * 24

/** Secrets are limited because each one adds a signature to every request. */
const MOST_OLD_SECRETS = 4

export async function createWebhook(
  { services, caller, now }: Context,
  given: string,
): Promise<IssuedWebhook> {
  authoriseStaff(caller, 'admin')
  const { tenant } = caller
  const refuse = (message: string) => invalidInput('The webhook', [{ field: 'url', message }])
  const url = URL.parse(given)
  if (!url || !/^https?:$/.test(url.protocol)) throw refuse(`expected an https URL, got ${quote(given)}`)
  if (url.href.length > LONGEST_URL) throw refuse(`expected at most ${LONGEST_URL} characters`)
  if (url.username || url.password)
    throw refuse('expected no user name or password, since requests are signed')
  const { resolveHost, settings } = services
  const { refusal } = await checkTarget(url, { resolveHost, allowed: settings.webhookNetworks })
  if (refusal) throw refuse(refusal)

  const secret = newSecret()
  const webhook: Webhook = {
    id: `wh_${randomBytes(8).toString('hex')}`,
    tenant,
    url: url.href,
    secrets: [{ secret }],
    createdBy: caller.who,
    createdAt: now().toISOString(),
  }
  await services.ledger.watchedTenants.add(tenant)
  await services.ledger.webhooks.change(tenant, async (webhooks) => {
    const others = await webhooks.list(tenant)
    const same = others.find((other) => other.url === webhook.url)
    if (same) throw new GatewayError('conflict', `The webhook ${same.id} already has that URL.`)
    if (others.length >= MOST_WEBHOOKS) {
      throw new GatewayError(
        'limit-exceeded',
        `A tenant may have ${MOST_WEBHOOKS} webhooks. Delete one first.`,
      )
    }
    await webhooks.save(webhook)
  })
  return { webhook, secret }
}

export async function listWebhooks({ services, caller }: Context): Promise<Webhook[]> {
  authoriseStaff(caller, 'admin')
  return services.ledger.webhooks.list(caller.tenant)
}

/** Requests are signed with the earlier secrets as well, for at most `overlapHours` more. */
export async function rotateWebhookSecret(
  context: Context,
  id: string,
  overlapHours: number,
): Promise<IssuedWebhook> {
  const { services, caller } = context
  authoriseStaff(caller, 'admin')
  if (overlapHours < 0 || overlapHours > LONGEST_OVERLAP_HOURS) {
    const message = `expected 0 to ${LONGEST_OVERLAP_HOURS}, got ${overlapHours}`
    throw invalidInput('The rotation', [{ field: 'overlapHours', message }])
  }
  const now = context.now()
  const end = new Date(now.getTime() + overlapHours * 3_600_000).toISOString()
  return services.ledger.webhooks.change(caller.tenant, async (webhooks) => {
    const current = await findWebhook(webhooks, caller.tenant, id)
    const ending = current.secrets.map(({ secret, until = end }) => ({
      secret,
      until: until < end ? until : end,
    }))
    const secret = newSecret()
    const webhook = {
      ...current,
      secrets: [{ secret }, ...secretsInUse(ending, now).slice(0, MOST_OLD_SECRETS)],
    }
    await webhooks.save(webhook)
    return { webhook, secret }
  })
}

export async function deleteWebhook({ services, caller }: Context, id: string): Promise<Webhook> {
  authoriseStaff(caller, 'admin')
  return services.ledger.webhooks.change(caller.tenant, async (webhooks) => {
    const webhook = await findWebhook(webhooks, caller.tenant, id)
    await webhooks.remove(webhook)
    return webhook
  })
}

/** @throws GatewayError `not-found`, as it does for another tenant's. */
export async function findWebhook(webhooks: Webhooks, tenant: string, id: string): Promise<Webhook> {
  const webhook = (await webhooks.list(tenant)).find((each) => each.id === id)
  if (!webhook) throw new GatewayError('not-found', `The tenant ${tenant} has no webhook ${quote(id)}.`)
  return webhook
}
