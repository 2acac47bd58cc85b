import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import { childOf, type List, type Mapping, type Tree } from '../../values/tree.js'
import type { Diagnostic } from '../diagnostic.js'

/**
 * Lays `overlay` over `base`, changing neither. Mappings merge by key, and lists of entries by id;
 * anything else replaces. A `null` stays in the result, to mark a key that was removed.
 */
export function merge(base: Tree | undefined, overlay: Tree, diagnostics: Diagnostic[]): Tree {
  if ('entries' in overlay) {
    return mergeMappings(base && 'entries' in base ? base : undefined, overlay, diagnostics)
  }
  if ('items' in overlay) {
    const items = base && 'items' in base ? base.items : []
    const hasIds = [...items, ...overlay.items].some((item) => idOf(item) !== undefined)
    return hasIds ? mergeEntries(items, overlay, diagnostics) : overlay
  }
  if (overlay.source !== '') return overlay
  // A file cut short often ends at a key, which must not quietly drop a section or a condition.
  diagnostics.push({
    ...(overlay.keyAt ?? overlay.at),
    message: 'expected a value. To remove it, write null',
  })
  return base ?? overlay
}

export function idOf(entry: Tree | undefined): string | undefined {
  const id = childOf(entry, 'id')
  return id && 'value' in id && id.value !== null ? String(id.value) : undefined
}

export function without(mapping: Mapping, ...keys: string[]): Mapping {
  return { ...mapping, entries: new Map([...mapping.entries].filter(([key]) => !keys.includes(key))) }
}

/** The merged node takes the overlay's file position, since the overlay was the last to change it. */
function mergeMappings(base: Mapping | undefined, overlay: Mapping, diagnostics: Diagnostic[]): Mapping {
  const entries = new Map(base?.entries)
  for (const [key, value] of overlay.entries) entries.set(key, merge(entries.get(key), value, diagnostics))
  return { ...overlay, entries }
}

function mergeEntries(base: readonly Tree[], overlay: List, diagnostics: Diagnostic[]): List {
  // An entry with no id is keyed by itself, and kept for the schema to refuse.
  const merged = new Map<string | Tree, Tree>(base.map((entry) => [idOf(entry) ?? entry, entry]))
  const seen = new Map<string, Tree>()
  for (const entry of overlay.items) {
    const id = idOf(entry)
    if (id === undefined || !('entries' in entry)) {
      merged.set(entry, entry)
      continue
    }
    const { at } = childOf(entry, 'id') ?? entry
    const first = seen.get(id)
    if (first)
      diagnostics.push({ ...at, message: `the id ${quote(id)} is already used on line ${first.at.line}` })
    seen.set(id, first ?? entry)

    const remove = childOf(entry, 'remove')
    if (!remove) {
      merged.set(id, merge(merged.get(id), entry, diagnostics))
    } else if (!('value' in remove) || remove.value !== true) {
      diagnostics.push({ ...remove.at, message: 'expected "remove: true", or no "remove" at all' })
    } else if (!merged.delete(id)) {
      const suggestion = suggest(
        id,
        base.flatMap((known) => idOf(known) ?? []),
      )
      diagnostics.push({ ...at, message: `there is no ${quote(id)} to remove`, suggestion })
    }
  }
  return { ...overlay, items: [...merged.values()] }
}
