import { sha256 } from '../../values/hash.js'
import { type Passage, searchableText } from '../passages.js'
import { answerOf, bm25, DENSE, type QdrantSettings, qdrantClient, SPARSE } from './client.js'
import { embed } from './embeddings.js'

/** Marks the points that we wrote, which are the only ones we delete. */
const OURS = 'gateway_loaded'

/** Qdrant's strict mode refuses to filter on a field that has no index. */
const FILTERED = { jurisdiction: 'keyword', tax_year: 'keyword', pii_free: 'bool', [OURS]: 'bool' } as const

/** Replaces the passages of an earlier run. The new ones go in first, so that a search never meets an empty index. */
export async function indexPassages(settings: QdrantSettings, passages: readonly Passage[]): Promise<void> {
  const { collection, embeddings, timeoutMs } = settings
  const client = qdrantClient(settings)
  const vectors = embeddings ? await embed(embeddings, passages.map(searchableText), timeoutMs) : []

  const { exists } = await answerOf(client.collectionExists(collection))
  if (!exists) {
    const size = vectors[0]?.length
    await answerOf(
      client.createCollection(collection, {
        vectors: size ? { [DENSE]: { size, distance: 'Cosine' } } : {},
        sparse_vectors: { [SPARSE]: { modifier: 'idf' } },
      }),
    )
  }
  for (const [field_name, field_schema] of Object.entries(FILTERED)) {
    await answerOf(client.createPayloadIndex(collection, { field_name, field_schema, wait: true }))
  }

  const points = passages.map((passage, at) => ({
    id: idOf(passage),
    vector: { [SPARSE]: bm25(searchableText(passage)), ...(vectors[at] && { [DENSE]: vectors[at] }) },
    payload: { ...passage, [OURS]: true },
  }))
  if (points.length > 0) await answerOf(client.upsert(collection, { points, wait: true }))
  const filter = {
    must: [{ key: OURS, match: { value: true } }],
    must_not: [{ has_id: points.map(({ id }) => id) }],
  }
  await answerOf(client.delete(collection, { filter, wait: true }))
}

/** A point's id must be a UUID. One made from the content lets a run be repeated. */
function idOf(passage: Passage): string {
  const hex = sha256(JSON.stringify(passage))
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5')
}
