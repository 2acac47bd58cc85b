import type { Path } from '../../values/tree.js'
import type { PolicyDefinition } from '../format/policy.js'
import type { DocumentKind, FormBox } from '../policy.js'
import type { Findings } from './findings.js'

/** A layout for a kind or a box that does not exist would make documents that nothing accepts. */
export function checkTables(
  { tables }: PolicyDefinition,
  kinds: ReadonlyMap<string, DocumentKind>,
  boxes: ReadonlyMap<string, FormBox>,
  findings: Findings,
): void {
  if (!tables) return
  const checkKind = (path: Path, { kind }: { kind: string }) =>
    findings.lookUp(['tables', ...path, 'kind'], kind, 'document kind', kinds)
  const checkBoxes = (path: Path, ids: readonly string[]) =>
    findings.lookUpAll(['tables', ...path, 'boxes'], ids, 'box', boxes)
  for (const [at, layout] of tables.layouts.entries()) {
    checkKind(['layouts', at], layout)
    for (const [nth, total] of layout.totals.entries())
      checkBoxes(['layouts', at, 'totals', nth], total.boxes)
  }
  checkKind(['invoices', 'purchase'], tables.invoices.purchase)
  checkKind(['invoices', 'sale'], tables.invoices.sale)
  checkBoxes(['invoices', 'sale'], tables.invoices.sale.boxes)
}
