import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import type { CaseFileStore } from '../case-file-store.js'
import type { Files } from '../ledger/files.js'

const hashesIn = ({ documents }: CaseFile) => documents.flatMap(({ file_hash }) => file_hash ?? [])

/**
 * Erases the files that a change took out of a case file, bar any that the taxpayer has, or may have,
 * in another year. No change of that taxpayer's may be pending, as `store` would not show it.
 */
export async function eraseDroppedFiles(
  { files, store, tenant }: { files: Files; store: CaseFileStore; tenant: string },
  before: CaseFile,
  after: CaseFile,
): Promise<void> {
  const dropped = hashesIn(before).filter((hash) => !hashesIn(after).includes(hash))
  if (dropped.length === 0) return
  const taxpayerId = after.taxpayer_id
  const [entry] = await store.roster(tenant, { taxpayerIds: [taxpayerId], limit: 1 })
  const otherYears = (entry?.taxYears ?? []).filter((year) => year !== after.tax_year)
  const others = await store.load(
    tenant,
    otherYears.map((taxYear) => ({ taxpayerId, taxYear })),
  )
  for (const hash of dropped) {
    const isNeeded = others.some(
      (other) => other instanceof GatewayError || (other && hashesIn(other).includes(hash)),
    )
    if (!isNeeded) await files.erase(tenant, taxpayerId, hash)
  }
}
