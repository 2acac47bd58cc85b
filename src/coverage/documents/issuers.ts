import type { Policy } from '../../policy/policy.js'
import { sha256 } from '../../values/hash.js'
import { nameWords } from '../../values/names.js'
import type { CaseFile } from '../case-file/format.js'
import type { Sources } from '../case-index/sources.js'
import { named, nameFiller } from './accounts.js'
import { isCounted, type Screened, sourceIdsOf } from './screening.js'

/** Ids reach logs and webhooks, so this one holds a digest of the issuer's name and not the name. */
export function unlistedSourceId(policy: Policy, sourceType: string, issuer: string): string {
  return `source:${sourceType}:${sha256(nameWords(issuer, nameFiller(policy))).slice(0, 12)}`
}

/**
 * Lets a paper's issuer place it: with the one source of that name, or with none if no source has
 * the name. It is placed as usual where a source of the type is unnamed, or staff accepted the issuer.
 */
export function placeByIssuer(
  policy: Policy,
  file: CaseFile,
  screened: Screened,
  sources: Sources,
): Screened {
  const { document, kind, cause, placement } = screened
  const { issuer } = document
  if (issuer === undefined || !kind?.issuedBy || !isCounted(cause) || placement !== 'in_year') return screened
  const { sourceType, always } = kind.issuedBy
  const claimed = sourceIdsOf(document).flatMap((id) => sources.find(id) ?? [])
  if (!always && claimed.length > 0) return screened

  const ofType = sources.ofType(sourceType)
  const matches = named(policy, issuer, ofType, ({ source }) => source.name)
  const [only, second] = matches
  if (only) {
    const stays = claimed.some((each) => matches.includes(each) || !each.source.name || document.verified_by)
    return stays || second ? screened : { ...screened, sourceId: only.id }
  }
  if (ofType.some(({ source }) => !source.name)) return screened
  const id = unlistedSourceId(policy, sourceType, issuer)
  const accepted = file.settlements?.some((each) => each.discrepancy === id && each.outcome === 'accepted')
  return accepted ? { ...screened, acceptedIssuer: true } : { ...screened, cause: 'unlisted_source' }
}
