import type { Readable, Writable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { callerOfKey } from '../../service/admin/api-keys.js'
import { localCaller } from '../../service/caller.js'
import { createContext } from '../../service/context.js'
import type { Services } from '../../service/services.js'
import { recordFailure } from '../../service/telemetry/failure.js'
import { callTool, createMcpServer, failureResult } from './server.js'
import type { Tool } from './tool.js'

interface Session {
  readonly input: Readable
  readonly output: Writable
  readonly baseUrl: string
  readonly stopRequested: Promise<void>
}

/**
 * Serves one agent until its input ends or a stop is requested, and answers the calls under way.
 *
 * @throws GatewayError `unauthenticated`, at once, if the API key in the settings does not work.
 */
export async function serveOverStdio(services: Services, session: Session): Promise<void> {
  const { apiKey, tenant } = services.settings
  // The key is checked again for each call, so that a revoked key stops working here too.
  const identify = async () => (apiKey === undefined ? localCaller(tenant) : callerOfKey(services, apiKey))
  await identify()

  const answer = async (tool: Tool, input: unknown) => {
    const span = services.tracer.start('tools/call')
    try {
      const context = createContext(services, await identify(), span)
      return await callTool(tool, input, { ...context, baseUrl: session.baseUrl })
    } catch (error) {
      return failureResult(recordFailure({ services, span }, error), span.traceId)
    } finally {
      span.end(`tools/call ${tool.listing.name}`)
    }
  }
  const inFlight = new Set<Promise<unknown>>()
  const server = createMcpServer((tool, input) => {
    const call = answer(tool, input).finally(() => inFlight.delete(call))
    inFlight.add(call)
    return call
  })
  // The transport closes itself on a line that is too long.
  const closed = new Promise<void>((resolve) => {
    server.onclose = resolve
  })
  await server.connect(new StdioServerTransport(session.input, session.output))
  await Promise.race([finished(session.input, { writable: false }), closed, session.stopRequested])

  // The SDK needs one turn of the event loop to start a call that it has read, and another to write the answer.
  await nextTurn()
  await Promise.all(inFlight)
  await nextTurn()
  await server.close()
}
