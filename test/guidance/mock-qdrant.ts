import type { IncomingHttpHeaders } from 'node:http'
import { text } from 'node:stream/consumers'
import { serveOnLoopback } from '../kit/servers/loopback.js'
import { MockCollection } from './mock-collection.js'
import { REQUESTS } from './qdrant-requests.js'

type Reply = [status: number, body: unknown]

const ok = (result: unknown): Reply => [200, { result, status: 'ok', time: 0 }]
const refusal = (status: number, error: string): Reply => [status, { status: { error }, time: 0 }]
const COMPLETED = ok({ operation_id: 0, status: 'completed' })

/** Stands in for Qdrant, and at /v1/embeddings for a model server, on loopback for one test. */
export async function mockQdrant() {
  const mock = {
    url: '',
    collections: new Map<string, MockCollection>(),
    requests: [] as { method: string; path: string; headers: IncomingHttpHeaders; body: string }[],
    /** What to do in place of answering properly. */
    fault: undefined as Reply | 'hang' | 'drop' | undefined,
  }
  const server = await serveOnLoopback(async (request, response) => {
    const { method = '', url: path = '', headers } = request
    const body = await text(request)
    mock.requests.push({ method, path, headers, body })
    if (mock.fault === 'hang') return
    if (mock.fault === 'drop') return void response.destroy()
    const [status, reply] = mock.fault ?? answer(mock.collections, method, path, body && JSON.parse(body))
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply))
  })
  mock.url = server.url
  return mock
}

function answer(
  collections: Map<string, MockCollection>,
  method: string,
  path: string,
  body: unknown,
): Reply {
  if (path === '/v1/embeddings') return embeddings(body as { input: string[] })
  const [, name = '', rest] = /\/collections\/([^/?]+)([^?]*)/.exec(path) ?? []
  const route = `${method} ${rest}`.trim()
  const collection = collections.get(name)
  try {
    if (route === 'GET /exists') return ok({ exists: collection !== undefined })
    if (route !== 'PUT') return collection ? operate(collection, route, body) : refusal(404, 'Not found')
    if (collection) return refusal(409, 'Already exists')
    collections.set(name, new MockCollection(REQUESTS.createCollection.parse(body)))
    return ok(true)
  } catch (error) {
    return refusal(400, String(error))
  }
}

function operate(collection: MockCollection, route: string, body: unknown): Reply {
  switch (route) {
    case 'PUT /index':
      collection.indexed.add(REQUESTS.createIndex.parse(body).field_name)
      return COMPLETED
    case 'PUT /points':
      collection.upsert(REQUESTS.upsert.parse(body).points)
      return COMPLETED
    case 'POST /points/delete':
      collection.delete(REQUESTS.delete.parse(body).filter)
      return COMPLETED
    case 'POST /points/query/batch':
      return ok(REQUESTS.query.parse(body).searches.map((search) => collection.query(search)))
    default:
      return refusal(404, 'No such route')
  }
}

/** Counts of letters, last text first: the protocol orders vectors by `index` alone. */
function embeddings({ input }: { input: string[] }): Reply {
  const data = input.map((each, index) => ({
    object: 'embedding',
    index,
    embedding: [...'aeioumnrst'].map((letter) => each.split(letter).length),
  }))
  return input.length > 32
    ? [413, { error: 'batch too large' }]
    : [200, { object: 'list', data: data.reverse() }]
}
