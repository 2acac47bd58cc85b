import type { IncomingMessage, ServerResponse } from 'node:http'

export interface Gateway {
  /** Answers one request, whose body must be unread. It never rejects: a failure is sent as a response. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>
  /** Finishes requests in flight, ends the background work and closes the stores. Later requests get 503. */
  close(): Promise<void>
}

/**
 * Opens the whole gateway, to be mounted in your own HTTP server. Until it is closed, it reloads its
 * policy, makes events and sends webhooks, as `serve` does.
 *
 * @param settings Keyed by variable name. The environment is not read unless it is passed,
 * since a host's own `DATABASE_URL` would be taken for the gateway's.
 * @throws GatewayError for a bad setting, a broken policy, or a store or key that will not open.
 */
export async function openGateway(
  settings: Readonly<Record<string, string | undefined>> = {},
): Promise<Gateway> {
  // Imported on use, so that a program that only evaluates loads no GraphQL and no database driver.
  const { readSettings } = await import('../service/settings.js')
  const { openServices } = await import('../service/services.js')
  const { mount } = await import('../http/mount.js')

  const services = await openServices(readSettings(settings))
  const mounted = await mount(services).catch(async (error) => {
    await services.close()
    throw error
  })
  let closed: Promise<void> | undefined
  return {
    async handle(request, response) {
      if (closed) response.writeHead(503, { connection: 'close' }).end()
      else await mounted.handle(request, response)
    },
    close: () => (closed ??= mounted.stop().finally(services.close)),
  }
}
