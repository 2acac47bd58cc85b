import { GatewayError } from '../../errors.js'
import { passagesOf } from '../../guidance/passages.js'
import { indexPassages } from '../../guidance/qdrant/index-passages.js'
import { loadPolicies, NO_TENANT } from '../../policy/load.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Settings } from '../settings.js'
import { qdrantSettings } from './qdrant-settings.js'

/**
 * The timeout is long because no check waits on indexing, and making a collection or embedding every passage
 * is slow.
 */
const TIMEOUT_MS = 120_000

/**
 * Indexes each year's guidance passages in Qdrant. All tenants share the collection, so this is the
 * operator's to run and no caller's, and takes no tenant's overlay.
 */
export async function indexGuidance(settings: Settings): Promise<{ taxYear: TaxYear; passages: number }[]> {
  const qdrant = qdrantSettings(settings)
  if (!qdrant) {
    const message = 'Indexing guidance needs Qdrant. Set QDRANT_URL. The in-process search needs no indexing.'
    throw new GatewayError('not-configured', message)
  }
  const policies = await loadPolicies(settings.policyDir)
  const years = policies.taxYears.map((taxYear) => ({
    taxYear,
    passages: passagesOf(policies.policyFor(NO_TENANT, taxYear)),
  }))
  await indexPassages(
    { ...qdrant, timeoutMs: TIMEOUT_MS },
    years.flatMap(({ passages }) => passages),
  )
  return years.map(({ taxYear, passages }) => ({ taxYear, passages: passages.length }))
}
