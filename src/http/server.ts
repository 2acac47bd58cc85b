import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { GatewayError } from '../errors.js'
import type { Services } from '../service/services.js'
import type { Settings } from '../service/settings.js'
import { isLoopback } from './addresses.js'
import { mount } from './mount.js'

export interface RunningServer {
  /** The URL includes the base path, and has no slash at the end. */
  readonly url: string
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
  const { host, port, stopSeconds } = services.settings
  checkListenAddress(services.settings)
  const mounted = await mount(services)
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    if (!server.listening) response.setHeader('connection', 'close')
    mounted.handle(request, response)
  })

  await once(server.listen(port, host), 'listening').catch(async ({ code }: NodeJS.ErrnoException) => {
    await mounted.stop()
    const why = code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : code
    throw new GatewayError('invalid-input', `Cannot listen on port ${port} of ${host}: ${why}.`)
  })
  const bound = server.address() as AddressInfo

  return {
    url: services.site.listeningOn(bound.port),
    async stop() {
      services.log.info('stopping')
      const closed = new Promise((resolve) => server.close(resolve))
      const sweep = setInterval(() => server.closeIdleConnections(), 50)
      const deadline = setTimeout(() => server.closeAllConnections(), stopSeconds * 1000)
      await Promise.all([closed, mounted.stop()])
      clearInterval(sweep)
      clearTimeout(deadline)
    },
  }
}
