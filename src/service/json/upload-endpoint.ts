import type { OptionToProvide } from '../../coverage/clarification.js'

/** Gives the address at which a paper is uploaded, relative to the gateway's base path. */
export function uploadEndpoint({ kind, taxpayerId, taxYear, sourceId }: OptionToProvide): string {
  const query = new URLSearchParams({ tag: kind.id, taxpayer_id: taxpayerId, tax_year: taxYear })
  if (sourceId !== undefined) query.set('source', sourceId)
  return `/v1/ingest/upload?${query}`
}
