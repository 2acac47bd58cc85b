import { readTaxYear, type TaxYear } from '../../values/tax-year.js'
import type { DocumentRow, NodeRow, Properties, SourceRow } from './case-file-query.js'
import { readFacts, reservedNames } from './node-facts.js'
import { asDay, asJson, asTaxYear, asText } from './stored-values.js'

/** A profile, source, line or document in the case file's spelling, not yet checked. */
export type Entry = Record<string, unknown>

export const PROFILE_NAMES = reservedNames(
  ...['taxpayer_id', 'tax_year', 'name', 'utr', 'ni_number', 'address', 'archived'],
)
export const SOURCE_NAMES = reservedNames(
  ...['source_id', 'id', 'type', 'name', 'reference', 'start', 'end', 'start_date', 'end_date'],
)

/** Where a taxpayer has several profiles for the year, the later ones override the earlier. */
export function readProfile(profiles: readonly NodeRow[], year: TaxYear): Entry {
  const entry: Entry = { facts: {} }
  for (const [node] of profiles) {
    const { facts, properties } = readFacts(node, PROFILE_NAMES, year)
    for (const field of ['name', 'utr', 'ni_number', 'address', 'archived']) {
      entry[field] = asText(node[field]) ?? entry[field]
    }
    if (facts) entry.facts = facts
    if (properties) entry.properties = { ...(entry.properties as Properties), ...properties }
  }
  return entry
}

export function readSource([node, elementId, labels, owners]: SourceRow, year: TaxYear): Entry {
  const { facts, properties } = readFacts(node, SOURCE_NAMES, year)
  const type = typeOfSource(node, labels)
  return {
    id: asText(node.source_id ?? node.id) ?? `${type}-${elementId?.split(':').at(-1)}`,
    type,
    name: asText(node.name),
    reference: asText(node.reference),
    start: asDay(node.start ?? node.start_date),
    end: asDay(node.end ?? node.end_date),
    facts,
    properties: owners > 1 ? { ...properties, property_joint_ownership: true } : properties,
  }
}

/** The label decides, since another service may use `type` for "flat" or "house". */
function typeOfSource(node: Properties, labels: readonly string[]): unknown {
  if (node.gateway_year !== undefined || labels.some((label) => label === node.type)) return node.type
  if (labels.includes('PropertyAsset')) return 'PropertyAsset'
  return labels.find((label) => label !== 'Source') ?? node.type
}

/** A line of another year is left out. A line that states no year belongs to every year of its profile. */
export function readLine([node]: NodeRow, year: TaxYear, field: 'type' | 'category'): Entry | undefined {
  const stated = asTaxYear(node.tax_year) ?? year
  if (stated !== year && typeof stated === 'string' && readTaxYear(stated)) return undefined
  return {
    [field]: asText(node[field]),
    id: asText(node.id),
    source: asText(node.source_id ?? node.source),
    amount: node.amount,
    tax_year: stated === year ? undefined : stated,
  }
}

export function readDocument([node, , evidence]: DocumentRow): Entry {
  const pages = evidence.map(([page]) => page).filter((page) => page !== null)
  const extractions = evidence.map(([, , extract]) => extract).filter((extract) => extract !== null)
  return {
    doc_id: asText(node.doc_id),
    kind: asText(node.kind),
    source: asText(node.source_id ?? node.source),
    sources: node.source_ids ?? node.sources,
    date: asDay(node.date),
    tax_year: asTaxYear(node.tax_year),
    period_start: asDay(node.period_start),
    period_end: asDay(node.period_end),
    periods: asJson(node.periods),
    ocr_confidence:
      evidence.length > 0
        ? weakest(evidence.map(([, ocr]) => ocr ?? node.ocr_confidence))
        : node.ocr_confidence,
    extract_confidence: extractions.length > 0 ? weakest(extractions) : node.extract_confidence,
    problem: node.problem,
    verified_by: asText(node.verified_by),
    rejected_by: asText(node.rejected_by),
    rejection_reason: asText(node.rejection_reason),
    pages: pages.length > 0 ? [...new Set(pages)].sort((a, b) => Number(a) - Number(b)) : node.pages,
    supersedes: asText(node.supersedes),
    values: asJson(node.values),
    value_pages: asJson(node.value_pages),
    file_hash: asText(node.file_hash),
    file_name: asText(node.file_name),
    media_type: asText(node.media_type),
  }
}

/**
 * A missing confidence counts as the weakest. A malformed one is chosen before all others, so that the
 * format refuses it.
 */
function weakest(confidences: readonly unknown[]): unknown {
  const isSound = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value <= 1
  if (confidences.every(isSound)) return Math.min(...confidences)
  return confidences.find((value) => value !== undefined && !isSound(value))
}
