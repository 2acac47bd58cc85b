// Lines and documents are most of a case file's nodes, and the driver is slow to decode a map's keys.
// So they are read as lists of values, in these orders. A property that is not named here is not read.

export const LINE_PROPERTIES = [
  ...['gateway_year', 'id', 'type', 'category', 'source_id', 'source', 'amount', 'tax_year'],
]

export const DOCUMENT_PROPERTIES = [
  ...['gateway_year', 'doc_id', 'kind', 'source_id', 'source', 'source_ids', 'sources', 'supersedes'],
  ...['date', 'tax_year', 'period_start', 'period_end', 'periods', 'pages', 'values', 'value_pages'],
  ...['ocr_confidence', 'extract_confidence', 'problem', 'verified_by', 'rejected_by', 'rejection_reason'],
  ...['file_hash', 'file_name', 'media_type'],
]

/** Cypher for these properties of `n`. One map is quicker to read than each property in turn. */
export function listOf(names: readonly string[]): string {
  return `head([stored IN [properties(n)] | [${names.map((name) => `stored.${name}`).join(', ')}]])`
}

export function propertiesFrom(
  names: readonly string[],
  values: readonly unknown[],
): Record<string, unknown> {
  const properties: Record<string, unknown> = {}
  names.forEach((name, at) => {
    if (values[at] !== null) properties[name] = values[at]
  })
  return properties
}
