import { nearest, type Tree } from '../../values/tree.js'
import { type Diagnostic, PolicyError } from '../diagnostic.js'
import { FORM_BOXES, hashOf } from '../folder/files.js'
import type { PolicyFolder, Selection } from '../folder/folder.js'
import type { Layer } from '../folder/layers.js'
import { merge } from '../folder/merge.js'
import type { FormBox, Policy } from '../policy.js'
import { readDefinition } from './definition.js'
import { Findings } from './findings.js'
import { frozen } from './frozen.js'
import { compileRules } from './rules.js'

/**
 * Merges, checks and compiles one policy of a folder, with a draft over the tenant's overlay if one is given.
 *
 * @throws PolicyError with every fault found, or GatewayError `unknown-tax-year`.
 */
export function compilePolicy(folder: PolicyFolder, selection: Selection, draft?: Layer): Policy {
  const { taxYear, flags = [] } = selection
  const layers = folder.layersFor(selection, draft)
  const diagnostics = [...folder.registry.diagnostics, ...layers.flatMap((layer) => layer.diagnostics)]
  const tree = mergeLayers(layers, diagnostics)
  // Stop if a file could not be parsed, or every name that it declares would be reported as unknown too.
  if (!tree || layers.some(({ trees }) => trees.length === 0)) throw new PolicyError(diagnostics)

  const findings = new Findings(tree)
  const boxes = folder.registry.byYear.get(taxYear) ?? new Map<string, FormBox>()
  const hash = hashOf([
    taxYear,
    ...layers.map(({ file, text }) => [file, text]),
    folder.files.get(FORM_BOXES),
  ])
  const definition = folder.definitions.get(hash) ?? readDefinition(tree, findings)
  const rules = compileRules(definition, taxYear, boxes, findings)
  diagnostics.push(...findings.diagnostics)
  if (diagnostics.length > 0) throw new PolicyError(diagnostics)

  return frozen<Policy>({
    ...rules,
    hash,
    sourceFiles: layers.map(({ file }) => file),
    flags: folder.active(flags),
    originOf(path) {
      const { keyAt, at } = nearest(tree, path)
      return keyAt ?? at
    },
  })
}

function mergeLayers(layers: readonly Layer[], diagnostics: Diagnostic[]): Tree | undefined {
  return layers
    .flatMap(({ trees }) => trees)
    .reduce<Tree | undefined>((base, overlay) => merge(base, overlay, diagnostics), undefined)
}
