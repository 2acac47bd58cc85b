import { setImmediate as nextTurn } from 'node:timers/promises'
import { startDispatcher } from '../outbox/dispatcher.js'
import { repeat } from '../plumbing/repeat.js'
import type { Services } from '../services.js'
import { webhookSender } from '../webhooks/sender.js'
import { startWatcher } from './watcher.js'

const HOUR_MS = 60 * 60_000

/** How long an event can be resumed from, and a delivered one replayed. A failed one stays until it is. */
const KEPT_MS = 30 * 24 * HOUR_MS

/** A delete holds up other writers, so each is kept short. */
const FORGOTTEN_AT_ONCE = 1_000

/** Starts the work of a serving process: it makes events, sends webhooks, and deletes both when they are old. */
export function startEvents(services: Services): { close(): Promise<void> } {
  const parts = [
    startWatcher(services),
    startDispatcher(services, webhookSender(services)),
    repeat({ name: 'forgetting old events', pauseMs: HOUR_MS, log: services.log }, () => forgetOld(services)),
  ]
  return { close: async () => void (await Promise.all(parts.map((part) => part.close()))) }
}

async function forgetOld({ ledger, now }: Services): Promise<void> {
  const before = new Date(now().getTime() - KEPT_MS).toISOString()
  for (const table of [ledger.events, ledger.outbox, ledger.activity]) {
    while ((await table.forget(before, FORGOTTEN_AT_ONCE)) === FORGOTTEN_AT_ONCE) await nextTurn()
  }
}
