import type { QdrantSettings } from '../../guidance/qdrant/client.js'
import type { Settings } from '../settings.js'

/** Returns undefined if no Qdrant is configured. */
export function qdrantSettings(settings: Settings): QdrantSettings | undefined {
  const { qdrantUrl, embeddingsUrl, embeddingsModel, embeddingsApiKey } = settings
  if (!qdrantUrl) return undefined
  return {
    url: qdrantUrl,
    apiKey: settings.qdrantApiKey,
    collection: settings.qdrantCollection,
    embeddings: embeddingsUrl
      ? { url: embeddingsUrl, model: embeddingsModel, apiKey: embeddingsApiKey }
      : undefined,
    timeoutMs: settings.searchTimeoutSeconds * 1000,
  }
}
