import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import type { TaxYear } from '../../values/tax-year.js'
import { childOf, dataOf, type Mapping, type Scalar } from '../../values/tree.js'
import { parseYaml } from '../../values/yaml.js'
import type { Diagnostic } from '../diagnostic.js'
import { LARGEST_FILE } from './files.js'
import { without } from './merge.js'

/** A layer is what one file contributes to a policy. */
export interface Layer {
  readonly file: string
  readonly text: string
  /** The trees are in the order they are merged. There are none if the file could not be parsed. */
  readonly trees: readonly Mapping[]
  readonly diagnostics: readonly Diagnostic[]
}

export function parseLayer(file: string, text: string | Diagnostic): Layer {
  if (typeof text !== 'string') return { file, text: '', trees: [], diagnostics: [text] }
  const tree = strayNoBreakSpace(file, text) ?? parseYaml(text, file, LARGEST_FILE)
  if (Array.isArray(tree)) return { file, text, trees: [], diagnostics: tree }
  if ('entries' in tree) return { file, text, trees: [tree], diagnostics: [] }
  const message = `expected a mapping, got ${quote(dataOf(tree))}`
  return { file, text, trees: [], diagnostics: [{ ...tree.at, message }] }
}

/** Text pasted from a web page has non-breaking spaces. They look like spaces, and YAML's own error would mislead. */
function strayNoBreakSpace(file: string, text: string): Diagnostic[] | undefined {
  const found = /^[ -]*(?:\w+:)?\u00a0/m.exec(text)
  if (!found) return undefined
  const line = text.slice(0, found.index).split('\n').length
  return [{ file, line, column: found[0].length, message: 'this is a no-break space: type a plain one' }]
}

/** An overlay as it applies to one year: its own keys, then its part of `years`. */
export function forYear(layer: Layer, taxYear: TaxYear, taxYears: readonly TaxYear[]): Layer {
  const [tree] = layer.trees
  const years = childOf(tree, 'years')
  if (!tree || !years) return layer
  const trees = [without(tree, 'years')]
  const diagnostics: Diagnostic[] = []
  if (!('entries' in years)) {
    diagnostics.push({ ...years.at, field: 'years', message: 'expected an overlay under each tax year' })
    return { ...layer, trees, diagnostics }
  }
  for (const [year, part] of years.entries) {
    const place = { ...(part.keyAt ?? part.at), field: 'years' }
    if (!taxYears.includes(year)) {
      diagnostics.push({
        ...place,
        message: `no policy for ${quote(year)}`,
        suggestion: suggest(year, taxYears),
      })
    } else if (!('entries' in part)) {
      diagnostics.push({ ...place, message: `expected a mapping, got ${quote(dataOf(part))}` })
    } else if (year === taxYear) {
      trees.push(part)
    }
  }
  return { ...layer, trees, diagnostics }
}

/** The values listed under one of a file's own keys, such as `include`. */
export function listedUnder(key: string, layer: Layer, diagnostics: Diagnostic[]): Scalar[] {
  const list = childOf(layer.trees[0], key)
  if (!list) return []
  if ('items' in list && list.items.every((item) => 'value' in item)) return [...list.items]
  diagnostics.push({ ...list.at, field: key, message: `expected a list of text, got ${quote(dataOf(list))}` })
  return []
}
