import type { ServerResponse } from 'node:http'
import { startEvents } from '../service/events/background.js'
import { startMail } from '../service/mail/background.js'
import type { Services } from '../service/services.js'
import { createHandler, type Handler } from './handler.js'

export interface Mount {
  readonly handle: Handler
  /** Answers the client's page, and nothing else. */
  readonly handleClients: Handler
  /** Ends the background work, and waits for requests in flight for as long as the settings allow. */
  stop(): Promise<void>
}

/** Starts everything that serving needs except the socket: routes, policy reloads, events, webhooks and mail. */
export async function mount(services: Services): Promise<Mount> {
  await services.policies.keepCurrent()
  const handle = createHandler(services, 'everyone')
  const mail = services.settings.makeEvents ? await startMail(services) : undefined
  const events = services.settings.makeEvents ? startEvents(services) : undefined
  const inFlight = new Map<ServerResponse, Promise<void>>()
  const tracked =
    (answer: Handler): Handler =>
    (request, response) => {
      const answered = answer(request, response)
        .then(() => ended(response))
        .finally(() => inFlight.delete(response))
      inFlight.set(response, answered)
      return answered
    }

  return {
    handle: tracked(handle),
    handleClients: tracked(createHandler(services, 'clients')),
    async stop() {
      for (const response of inFlight.keys()) {
        if (!response.headersSent) response.setHeader('connection', 'close')
        // An event stream never finishes. Its client will reconnect to another replica.
        else if (String(response.getHeader('content-type')).startsWith('text/event-stream'))
          response.destroy()
      }
      const drained = new Promise((resolve) => {
        const deadline = setTimeout(resolve, services.settings.stopSeconds * 1000)
        Promise.allSettled(inFlight.values())
          .then(resolve)
          .finally(() => clearTimeout(deadline))
      })
      await Promise.all([drained, events?.close(), mail?.close()])
      for (const response of inFlight.keys()) response.destroy()
    },
  }
}

/** A stream goes on after its handler has returned. */
function ended(response: ServerResponse): Promise<void> | undefined {
  if (response.writableEnded || response.destroyed) return undefined
  return new Promise((resolve) => response.once('close', resolve))
}
