import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  Kind,
  parse,
  type SelectionSetNode,
  type Source,
} from 'graphql'
import { LIMITS, overLimit } from './limits.js'

/** Parses a document, and refuses one that would be slow even to validate. */
export function parseWithinLimits(source: string | Source): DocumentNode {
  let document: DocumentNode
  try {
    document = parse(source, { maxTokens: LIMITS.tokens })
  } catch (error) {
    if (error instanceof RangeError) throw overLimit('depth', 'levels of nesting')
    const tooLong = error instanceof GraphQLError && error.message.endsWith('tokens. Parsing aborted.')
    throw tooLong ? overLimit('tokens', 'tokens') : error
  }
  countSelections(document)
  return document
}

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]))
}

/** Counts with fragments expanded. It throws as soon as a limit is passed, so the walk itself is bounded. */
export function countSelections(document: DocumentNode): number {
  const fragments = fragmentsOf(document)
  const repeats = new Map<string, number>()
  const aliases = new Set<unknown>()
  const spreading = new Set<FragmentDefinitionNode>()
  let count = 0

  const walk = ({ selections }: SelectionSetNode, place: string, depth: number) => {
    if (depth > LIMITS.depth) throw overLimit('depth', 'levels of nesting')
    for (const node of selections) {
      if (++count > LIMITS.selections) throw overLimit('selections', 'selections, with fragments spread out')
      const here = `${place}.${node.kind === Kind.FIELD ? (node.alias ?? node.name).value : ''}`
      const seen = (repeats.get(here) ?? 0) + 1
      if (seen > LIMITS.repeats) throw overLimit('repeats', 'fragments, or repeats of a field, in one place')
      repeats.set(here, seen)

      if (node.kind === Kind.FIELD) {
        if (node.alias && aliases.add(node).size > LIMITS.aliases) throw overLimit('aliases', 'aliases')
        if (node.selectionSet) walk(node.selectionSet, here, depth + 1)
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        walk(node.selectionSet, place, depth)
      } else {
        spread(fragments.get(node.name.value), place, depth)
      }
    }
  }

  // An unknown fragment, or one inside itself, is left for validation to name.
  const spread = (fragment: FragmentDefinitionNode | undefined, place: string, depth: number) => {
    if (!fragment || spreading.has(fragment)) return
    spreading.add(fragment)
    walk(fragment.selectionSet, place, depth)
    spreading.delete(fragment)
  }

  for (const [at, definition] of document.definitions.entries()) {
    if ('selectionSet' in definition) walk(definition.selectionSet, String(at), 1)
  }
  return count
}
