import type { Path } from '../../values/tree.js'
import type { PolicyDefinition } from '../format/policy.js'
import type { KindReading } from '../format/reading.js'
import type { DocumentKind, FormBox } from '../policy.js'
import { termsOf } from '../sums.js'
import type { Findings } from './findings.js'

/** Patterns for a kind or a box that does not exist would never be used, and nothing would say so. */
export function checkReading(
  { reading, source_types }: PolicyDefinition,
  kinds: ReadonlyMap<string, DocumentKind>,
  boxes: ReadonlyMap<string, FormBox>,
  findings: Findings,
): void {
  const entries = new Map(reading?.kinds.map((entry) => [entry.id, entry]))
  const sourceTypes = new Map(source_types.map((type) => [type.id, type]))
  for (const [at, entry] of reading?.kinds.entries() ?? []) {
    const path = ['reading', 'kinds', at]
    findings.lookUp([...path, entry.kind ? 'kind' : 'id'], entry.kind ?? entry.id, 'document kind', kinds)
    if (entry.like) findings.lookUp([...path, 'like'], entry.like, 'entry of reading.kinds', entries)
    for (const [nth, { box, places, sum, source_type: type }] of entry.figures.entries()) {
      const figure = [...path, 'figures', nth]
      findings.lookUp([...figure, 'box'], box, 'box', boxes)
      if (type) findings.lookUp([...figure, 'source_type'], type, 'source type', sourceTypes)
      if (!places && !sum) findings.add(figure, 'expected places or a sum')
    }
    checkSums(entry, path, boxes, findings)
  }
  for (const [at, { last_years_is: kind }] of reading?.not_evidence?.entries() ?? []) {
    if (kind) findings.lookUp(['reading', 'not_evidence', at, 'last_years_is'], kind, 'document kind', kinds)
  }
}

/**
 * A check that names an unknown figure would always be skipped. Any box of the registry passes,
 * because an overlay that replaces a kind's figures inherits its checks.
 */
function checkSums(
  { workings = {}, figures, checks = [] }: KindReading,
  path: Path,
  boxes: ReadonlyMap<string, FormBox>,
  findings: Findings,
): void {
  const names = new Map(Object.keys(workings).map((id) => [id, id]))
  const uses = [
    ...checks.map((text, nth) => ({ text, at: ['checks', nth] })),
    ...figures.flatMap(({ sum, when }, nth) => [
      { text: sum, at: ['figures', nth, 'sum'] },
      { text: when, at: ['figures', nth, 'when'] },
    ]),
  ]
  for (const { text, at } of uses) {
    for (const { name } of text ? termsOf(text) : []) {
      if (!boxes.has(name)) findings.lookUp([...path, ...at], name, 'figure', names)
    }
  }
}
