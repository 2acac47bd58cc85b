import { QdrantClient, QdrantClientTimeoutError, type Schemas } from '@qdrant/js-client-rest'
import type { GatewayError } from '../../errors.js'
import { searchFailure } from '../failure.js'
import type { EmbeddingSettings } from './embeddings.js'

export interface QdrantSettings {
  readonly url: string
  readonly apiKey?: string
  readonly collection: string
  /** If embeddings are configured, dense vectors are searched beside BM25. */
  readonly embeddings?: EmbeddingSettings
  /** The time limit of each request. */
  readonly timeoutMs: number
}

/** The names of the collection's vectors. */
export const SPARSE = 'bm25'
export const DENSE = 'dense'

/** Text that Qdrant itself turns into a BM25 vector. */
export function bm25(text: string): Schemas['Document'] {
  return { text, model: 'qdrant/bm25' }
}

export function qdrantClient({ url, apiKey, timeoutMs }: QdrantSettings): QdrantClient {
  const { origin, pathname } = new URL(url)
  // Left to itself, the client drops a URL's path and sends one with no port to 6333.
  return new QdrantClient({
    url: origin,
    port: null,
    prefix: pathname.replace(/\/$/, ''),
    headers: { 'api-key': apiKey },
    timeout: timeoutMs,
    checkCompatibility: false,
  })
}

/** Rejects as `rag-citation-failed`, with what an operator should do about it. */
export function answerOf<T>(request: Promise<T>): Promise<T> {
  return request.catch((cause) => Promise.reject(failureOf(cause)))
}

function failureOf(cause: unknown): GatewayError {
  const status = cause instanceof Error && 'status' in cause ? cause.status : undefined
  if (cause instanceof QdrantClientTimeoutError) return searchFailure('Qdrant did not answer in time', cause)
  if (status === undefined)
    return searchFailure('the server at QDRANT_URL cannot be reached, or is not Qdrant', cause)
  return searchFailure(REFUSALS.get(status) ?? `Qdrant answered ${status}`, cause)
}

const REFUSALS = new Map<unknown, string>([
  [
    400,
    'Qdrant refused the request. If the embeddings have changed, name a new QDRANT_COLLECTION and run `coverage-gateway guidance index`',
  ],
  [401, 'Qdrant needs a valid QDRANT_API_KEY'],
  [403, 'Qdrant needs a valid QDRANT_API_KEY'],
  [404, 'Qdrant has no such collection as QDRANT_COLLECTION. Run `coverage-gateway guidance index`'],
])
