import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { GatewayError } from '../errors.js'
import type { Services } from '../service/services.js'
import type { Settings } from '../service/settings.js'
import { isLoopback } from './addresses.js'
import type { Handler } from './handler.js'
import { mount } from './mount.js'

export interface RunningServer {
  /** The URL includes the base path, and has no slash at the end. */
  readonly url: string
  /** The same for the clients' own listener, if there is one. */
  readonly clientUrl?: string
  /** Takes no more requests, and waits for those in flight for as long as the settings allow. */
  stop(): Promise<void>
}

/** This is longer than proxies keep an idle connection, so that we never close one as they reuse it. */
const KEEP_ALIVE_MS = 95_000

export function checkListenAddress({ auth, host }: Settings): void {
  if (auth !== 'local' || isLoopback(host)) return
  throw new GatewayError(
    'invalid-input',
    `Local mode has no sign-in, so it will not listen on ${host}. Use 127.0.0.1, or set GATEWAY_AUTH=proxy or oidc.`,
  )
}

export async function startServer(services: Services): Promise<RunningServer> {
  const { host, port, clientHost = host, clientPort, stopSeconds } = services.settings
  checkListenAddress(services.settings)
  const mounted = await mount(services)
  const servers: Server[] = []

  async function listen(handle: Handler, host: string, port: number, setting: string): Promise<number> {
    const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
      if (!server.listening) response.setHeader('connection', 'close')
      handle(request, response)
    })
    await once(server.listen(port, host), 'listening').catch(async ({ code }: NodeJS.ErrnoException) => {
      await close()
      const why = code === 'EADDRINUSE' ? `it is in use. Choose another with ${setting}` : code
      throw new GatewayError('invalid-input', `Cannot listen on port ${port} of ${host}: ${why}.`)
    })
    servers.push(server)
    return (server.address() as AddressInfo).port
  }

  async function close(): Promise<void> {
    await Promise.all([...servers.map((server) => drain(server, stopSeconds)), mounted.stop()])
  }

  const bound = await listen(mounted.handle, host, port, '--port')
  const boundForClients =
    clientPort === undefined
      ? undefined
      : await listen(mounted.handleClients, clientHost, clientPort, 'GATEWAY_CLIENT_PORT')
  return {
    url: services.site.listeningOn(bound),
    clientUrl: boundForClients === undefined ? undefined : services.site.urlOn(boundForClients, clientHost),
    stop() {
      services.log.info('stopping')
      return close()
    },
  }
}

async function drain(server: Server, seconds: number): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50)
  const deadline = setTimeout(() => server.closeAllConnections(), seconds * 1000)
  await new Promise((resolve) => server.close(resolve))
  clearInterval(sweep)
  clearTimeout(deadline)
}
