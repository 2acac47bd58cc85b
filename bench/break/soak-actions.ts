import { equal } from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { TAX_YEAR } from '../taxpayers.js'
import type { Action, ActionContext } from './actions.js'
import { Failure } from './api.js'

// These requests store nothing, but each could make a gateway leak memory.

const unrecorded =
  (send: (context: ActionContext) => Promise<unknown>): Action =>
  (context) =>
    send(context).then(() => undefined)

/** Sends a new query often enough for it to be compiled, and then never again. */
export const newOperation = unrecorded(async ({ api, taxpayerId, freshId }) => {
  const query = `{ ${freshId.replace('-', '')}: taxpayer(id: "${taxpayerId}") { id name } }`
  for (let sent = 0; sent < 4; sent++) await api.graphql(query)
})

export const unknownTaxpayer = unrecorded(async ({ api, freshId }) => {
  const answer = await api
    .post('/v1/coverage/check', { taxpayer_id: freshId, tax_year: TAX_YEAR })
    .catch((error) => error)
  equal(answer instanceof Failure && answer.code, 'not-found')
})

export const agentCheck = unrecorded(async ({ api, taxpayerId }) => {
  const params = { name: 'CheckDocumentCoverage', arguments: { taxpayer_id: taxpayerId, tax_year: TAX_YEAR } }
  const { body } = await api.post('/mcp', { jsonrpc: '2.0', id: 1, method: 'tools/call', params })
  equal(body.result.isError ?? false, false)
})

export const search = unrecorded(({ api, taxpayerId }) =>
  api.graphql('query($search: String) { taxpayers(search: $search) { nodes { id } } }', {
    search: taxpayerId,
  }),
)

export const portfolio = unrecorded(({ api }) =>
  api.graphql(`{ portfolio(taxYear: "${TAX_YEAR}", maxAgeSeconds: 60) { __typename } }`),
)

/** Follows the whole practice for a moment, and hangs up. */
export const subscribe = unrecorded(async ({ api, random }) => {
  const hangUp = new AbortController()
  const { status } = await fetch(`${api.gateway.url}/graphql`, {
    method: 'POST',
    headers: { accept: 'text/event-stream', 'content-type': 'application/json' },
    body: JSON.stringify({ query: 'subscription { coverageChanged { id after { overallStatus } } }' }),
    signal: hangUp.signal,
  })
  await sleep(random.between(0, 300))
  hangUp.abort()
  equal(status, 200)
})

/** Sends the start of a body, and hangs up. */
export const abandon = unrecorded(async ({ api, random }) => {
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.alloc(50_000, ' ')) })
  const [path, type] = random.pick([
    ['/graphql', 'application/json'],
    ['/v1/coverage/check', 'application/json'],
    ['/v1/ingest/upload', 'multipart/form-data; boundary=x'],
  ] as const)
  const init = { method: 'POST', headers: { 'content-type': type }, body, duplex: 'half' } as const
  await api.send(path, { ...init, signal: AbortSignal.timeout(50) }).catch(() => {})
})
