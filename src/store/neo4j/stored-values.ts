import { isDate, isDateTime, isLocalDateTime } from 'neo4j-driver'
import { readTaxYear } from '../../values/tax-year.js'

// Each reader turns the forms that other services store into the case file's own. Anything else
// passes through, for the case-file format to refuse by name.

/** Blank text is a value that is not known. */
export function asText(value: unknown): unknown {
  if (typeof value === 'string') return value.trim() || undefined
  return Number.isSafeInteger(value) ? String(value) : value
}

/** A timestamp gives the day on its face, in its own zone. */
export function asDay(value: unknown): unknown {
  const text = isTemporal(value) ? String(value) : asText(value)
  return typeof text === 'string' && /^\d{4}-\d\d-\d\d[T ]\d/.test(text) ? text.slice(0, 10) : text
}

export function asTaxYear(value: unknown): unknown {
  return typeof value === 'string' ? (readTaxYear(value) ?? asText(value)) : value
}

/** A property cannot be a map, so maps are stored as JSON text. */
export function asJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value
  } catch {
    return value
  }
}

/**
 * Keeps the values that could be facts. Other values belong to other services, so they are dropped and never
 * refused.
 */
export function asScalar(value: unknown): boolean | number | string | undefined {
  if (typeof value === 'boolean') return value
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined
  const text = isTemporal(value) ? String(value) : value
  return typeof text === 'string' && /^[^\0\p{Cs}]+$/u.test(text.trim()) && text.length <= 500
    ? text.trim()
    : undefined
}

function isTemporal(value: unknown): boolean {
  return typeof value === 'object' && (isDate(value) || isDateTime(value) || isLocalDateTime(value))
}
