import type { NewMessage } from '../../../store/mail/mail-outbox.js'
import type { Practice } from '../../../store/mail/practices.js'
import { sweep, sweepOver } from '../../case-files/sweep.js'
import { repeat } from '../../plumbing/repeat.js'
import type { Services } from '../../services.js'
import { loggable } from '../../telemetry/log.js'
import { backgroundContext, loadClients, positionOf } from '../client.js'
import { draftMessage } from '../compose.js'
import { CHASE } from '../correspondence.js'
import { MESSAGES_PER_WRITE, queueMessages } from '../queue.js'
import { planChase } from './plan.js'
import { isWorkingTime } from './working-hours.js'

export function startChasing(services: Services): { close(): Promise<void> } {
  const { log, settings } = services
  const closing = new AbortController()
  const running = repeat({ name: 'chasing', pauseMs: settings.chaseSeconds * 1000, log }, () =>
    chase(services, closing.signal),
  )
  return {
    close() {
      closing.abort()
      return running.close()
    },
  }
}

/** Queues every message that is due. Any number of replicas may run it at once, because the outbox takes each once. */
export async function chase(services: Services, signal?: AbortSignal): Promise<void> {
  for (const [tenant, practice] of await services.ledger.practices.all()) {
    if (!practice.chase.enabled || !isWorkingTime(practice.chase, services.now())) continue
    // One practice's broken overlay must not stop the chase of the others.
    await chasePractice(services, tenant, practice, signal).catch((error) =>
      services.log.error({ ...loggable(error), tenant }, 'chasing a practice failed'),
    )
  }
}

async function chasePractice(
  services: Services,
  tenant: string,
  practice: Practice,
  signal?: AbortSignal,
): Promise<void> {
  const context = backgroundContext(services, tenant, CHASE)
  const due: NewMessage[] = []
  for (const taxYear of context.policies.taxYears) {
    const batches = practice.chase.firstRequestYears.includes(taxYear)
      ? sweep(context, taxYear)
      : sweepOver(context, taxYear, await services.ledger.messages.recipients(tenant, taxYear))
    for await (const client of loadClients(context, taxYear, batches)) {
      if (signal?.aborted) return
      if (!client.report) continue
      const { next } = planChase(
        practice.chase,
        positionOf(client.report),
        client.correspondence,
        context.now(),
      )
      const message = next?.isDue ? draftMessage(context, practice, client, next.kind) : undefined
      if (message && due.push(message) === MESSAGES_PER_WRITE) await queueMessages(context, due.splice(0))
    }
  }
  await queueMessages(context, due)
}
