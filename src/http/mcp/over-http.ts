import type { IncomingMessage } from 'node:http'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import type { Context } from '../../service/context.js'
import { recordFailure } from '../../service/telemetry/failure.js'
import { readJsonObject } from '../body.js'
import { type Exchange, headerOf } from '../route.js'
import { callTool, createMcpServer, failureResult } from './server.js'

/** Serves Streamable HTTP without sessions, so each request is authenticated anew and any replica can answer it. */
export async function answerOverHttp({ request, response }: Exchange, context: Context): Promise<void> {
  const { maxBodyBytes, basePath } = context.services.settings
  const message = await readJsonObject(request, maxBodyBytes)
  const server = createMcpServer((tool, input) =>
    callTool(tool, input, { ...context, baseUrl: originOf(request) + basePath }).catch((error) =>
      failureResult(recordFailure(context, error), context.traceId),
    ),
  )
  const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true })
  await server.connect(transport)
  try {
    await transport.handleRequest(request, response, message)
  } finally {
    await server.close()
  }
}

/** Gives the origin that the caller addressed. Only that caller sees it, so a forged header misleads nobody else. */
function originOf(request: IncomingMessage): string {
  const forwarded = (name: string) => headerOf(request, `x-forwarded-${name}`)?.split(',')[0]?.trim()
  return `${forwarded('proto') === 'https' ? 'https' : 'http'}://${forwarded('host') ?? request.headers.host}`
}
