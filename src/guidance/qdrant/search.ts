import type { Schemas } from '@qdrant/js-client-rest'
import { z } from 'zod'
import { searchFailure } from '../failure.js'
import { CANDIDATES, type GuidanceSearch, passageFormat, scopeOf } from '../passages.js'
import { answerOf, bm25, DENSE, type QdrantSettings, qdrantClient, SPARSE } from './client.js'
import { embed } from './embeddings.js'

const resultsFormat = z.array(z.object({ points: z.array(z.object({ payload: z.unknown().optional() })) }))

/** One request for a batch of queries: BM25, fused with dense vectors where there are embeddings. */
export function qdrantSearch(settings: QdrantSettings): GuidanceSearch {
  const { collection, embeddings, timeoutMs } = settings
  const client = qdrantClient(settings)
  return {
    async candidates(policy, queries) {
      const filter = {
        must: Object.entries(scopeOf(policy)).map(([key, value]) => ({ key, match: { value } })),
      }
      const vectors = embeddings ? await embed(embeddings, queries, timeoutMs) : []
      const searches = queries.map((query, at) => requestFor(query, vectors[at], filter))
      const results = resultsFormat.safeParse(
        await answerOf(client.queryBatch(collection, { searches })),
      ).data
      if (results?.length !== queries.length) throw searchFailure('Qdrant did not answer every query')
      return results.map(({ points }) =>
        points.flatMap(({ payload }) => passageFormat.safeParse(payload).data ?? []),
      )
    },
  }
}

function requestFor(
  text: string,
  vector: number[] | undefined,
  filter: Schemas['Filter'],
): Schemas['QueryRequest'] {
  // The filter goes in each prefetch too, so that other years' passages cannot take up its places.
  const bounds = { filter, limit: CANDIDATES }
  const sparse = { query: bm25(text), using: SPARSE, ...bounds }
  if (!vector) return { ...sparse, with_payload: true }
  const prefetch = [sparse, { query: vector, using: DENSE, ...bounds }]
  return { prefetch, query: { fusion: 'rrf' }, ...bounds, with_payload: true }
}
