import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

/** An HTTP server on a free loopback port, for one test. Pass `afterAll` to keep it for a suite. */
export async function serveOnLoopback(
  listener?: RequestListener,
  atEnd: (close: () => void) => void = onTestFinished,
) {
  const server = createServer(listener)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  atEnd(() => server.close().closeAllConnections())
  const { port } = server.address() as AddressInfo
  return { server, port, url: `http://127.0.0.1:${port}` }
}
