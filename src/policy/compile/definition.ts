import { z } from 'zod'
import { faultsOf, keysAt } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import type { Path, Tree } from '../../values/tree.js'
import { type PolicyDefinition, policyFormat } from '../format/policy.js'
import type { Findings } from './findings.js'

/**
 * Checks a merged tree against the format. A malformed value becomes a finding and is replaced by a
 * blank, so that names and conditions can still be checked in the same run.
 */
export function readDefinition(tree: Tree, findings: Findings): PolicyDefinition {
  const data = withoutRemoved(tree, [], findings)
  const parsed = policyFormat.safeParse(data, { reportInput: true })
  // The YAML parser's strings are slices of the whole file, which are slow to compare and to send.
  if (parsed.success) return JSON.parse(JSON.stringify(parsed.data))
  for (const issue of parsed.error.issues) {
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) refuseKey(issue.path, key, findings)
      continue
    }
    const isSlip = issue.code === 'invalid_value' && typeof issue.input === 'string'
    const suggestion = isSlip ? suggest(String(issue.input), issue.values.map(String)) : undefined
    for (const { message } of faultsOf(policyFormat, [issue])) {
      findings.addMalformed(issue.path, message, { suggestion })
    }
  }
  return salvage(policyFormat, data) as PolicyDefinition
}

function withoutRemoved(tree: Tree, path: Path, findings: Findings): unknown {
  if ('value' in tree) return tree.value
  if ('items' in tree) return tree.items.map((item, at) => withoutRemoved(item, [...path, at], findings))
  const kept: [string, unknown][] = []
  for (const [key, child] of tree.entries) {
    const value = withoutRemoved(child, [...path, key], findings)
    if (value !== null) {
      kept.push([key, value])
      continue
    }
    // A misspelt removal would otherwise do nothing, and say nothing.
    const known = keysAt(policyFormat, path)
    if (known.length > 0 && !known.includes(key)) refuseKey(path, key, findings)
  }
  return Object.fromEntries(kept)
}

function refuseKey(path: Path, key: string, findings: Findings): void {
  const suggestion = suggest(key, keysAt(policyFormat, path))
  findings.addMalformed([...path, key], 'no such field', { suggestion, inKey: true })
}

function salvage(format: z.core.$ZodType, value: unknown): unknown {
  const parsed = z.safeParse(format, value)
  if (parsed.success) return parsed.data
  const def = (format as z.core.$ZodTypes)._zod.def
  if ('innerType' in def) return salvage(def.innerType, value)
  switch (def.type) {
    case 'object':
      return Object.fromEntries(
        Object.entries(def.shape).map(([key, field]) => [key, salvage(field, Object(value)[key])]),
      )
    case 'array':
      return Array.isArray(value) ? value.map((entry) => salvage(def.element, entry)) : []
    case 'record':
      return {}
    case 'string':
    case 'enum':
      return ''
    case 'boolean':
      return false
    default:
      return 0
  }
}
