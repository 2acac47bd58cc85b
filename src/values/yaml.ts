import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  LineCounter,
  type ParsedNode,
  Parser,
  type YAMLMap,
} from 'yaml'
import { invalidInput } from '../errors.js'
import { quote } from './faults.js'
import { dataOf, type Position, type Tree } from './tree.js'

/** Parsing holds the thread for about a second a megabyte. */
const MOST_CHARACTERS = 2_000_000
/**
 * The most characters that aliases may add. It is ample for repeating a list, and an alias bomb exceeds it
 * in a few lines.
 */
const MOST_EXPANSION = 1_000_000
const DEEPEST = 50
const MOST_FAULTS = 100
const STRING_TAG = 'tag:yaml.org,2002:str'

export interface YamlFault extends Position {
  readonly message: string
}

/**
 * One YAML (or JSON) document as plain data. Dates stay text, and `no` is a word.
 *
 * @throws GatewayError `invalid-input`, with the line and column of each fault.
 */
export function readYaml(text: string, name: string, mostCharacters = MOST_CHARACTERS): unknown {
  const result = parseYaml(text, name, mostCharacters)
  if (!Array.isArray(result)) return dataOf(result)
  throw invalidInput(
    name,
    result.map(({ line, column, message }) => ({ field: `line ${line}, column ${column}`, message })),
  )
}

/** As `readYaml`, but keeps every value's position, and returns faults in place of throwing them. */
export function parseYaml(text: string, file: string, mostCharacters = MOST_CHARACTERS): Tree | YamlFault[] {
  const start = { file, line: 1, column: 1 }
  if (text.length > mostCharacters) {
    return [{ ...start, message: `the file is too large: the limit is ${mostCharacters} characters.` }]
  }
  const lines = new LineCounter()
  const builder = new TreeBuilder(text, file, lines)
  // The library's own check for repeated keys takes quadratic time, so the builder does it.
  const composer = new Composer({ schema: 'core', uniqueKeys: false })
  const [document, second] = composer.compose(tokensOf(text, lines, builder), true, text.length)
  if (builder.faults.length > 0 || !document) return builder.faults

  for (const { pos, message } of [...document.errors, ...document.warnings]) builder.refuse(pos[0], message)
  if (second) builder.refuse(second.range[0], 'expected one document, got a second.')
  const tree = builder.faults.length === 0 && document.contents && builder.build(document.contents)
  if (builder.faults.length > 0) return builder.faults
  return tree && !('value' in tree && tree.value === null)
    ? tree
    : [{ ...start, message: 'the file is empty.' }]
}

/**
 * Refuses deep nesting before the document is composed. Composing recurses, and V8 can abort if the stack
 * runs out there.
 */
function* tokensOf(text: string, lines: LineCounter, builder: TreeBuilder): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine)
  lines.addNewLine(0)
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    if (parser.stack.length > DEEPEST)
      return builder.refuse(parser.offset, `nested more than ${DEEPEST} levels deep.`)
  }
  yield* parser.end()
}

class TreeBuilder {
  readonly faults: YamlFault[] = []
  /** An anchor is known only once its node is whole, so that nothing can contain itself. */
  private readonly anchors = new Map<string, { tree: Tree; size: number }>()
  private expansion = 0

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly lines: LineCounter,
  ) {}

  /** Keeps the first fault of a line: the rest follow from it. */
  refuse(offset: number, message: string): undefined {
    if (this.faults.length === MOST_FAULTS) return
    const at = this.position(offset)
    if (this.faults.at(-1)?.line !== at.line) this.faults.push({ ...at, message })
  }

  build(node: ParsedNode): Tree | undefined {
    const [start, end] = node.range
    if (this.expansion > MOST_EXPANSION) return undefined
    if (isAlias(node)) return this.expand(node.source, start)
    if (node.tag && node.tag !== STRING_TAG)
      return this.refuse(start, 'put text that starts with ! in quotes.')

    const at = this.position(start)
    const expansionBefore = this.expansion
    let tree: Tree
    if (isScalar(node)) {
      tree = {
        at,
        value: node.value as string | number | boolean | null,
        source: this.text.slice(start, end),
      }
    } else if (isMap(node)) {
      tree = { at, entries: this.entries(node) }
    } else {
      tree = { at, items: node.items.flatMap((item) => this.build(item) ?? []) }
    }
    const size = end - start + this.expansion - expansionBefore
    if (node.anchor) this.anchors.set(node.anchor, { tree, size })
    return tree
  }

  private entries(node: YAMLMap.Parsed): Map<string, Tree> {
    const entries = new Map<string, Tree>()
    for (const { key, value } of node.items) {
      if (!isScalar(key)) {
        this.refuse(key.range[0], 'expected a plain key. Put text that starts with { or [ in quotes.')
        continue
      }
      if (entries.has(key.source)) this.refuse(key.range[0], `the key ${quote(key.source)} is repeated.`)
      const keyAt = this.position(key.range[0])
      const child = value ? this.build(value) : { at: keyAt, value: null, source: '' }
      if (child) entries.set(key.source, { ...child, keyAt })
    }
    return entries
  }

  private expand(name: string, offset: number): Tree | undefined {
    const anchor = this.anchors.get(name)
    if (!anchor) return this.refuse(offset, `the alias *${name} has no finished anchor before it.`)
    this.expansion += anchor.size
    return this.expansion > MOST_EXPANSION ? this.refuse(offset, 'aliases expand too far.') : anchor.tree
  }

  private position(offset: number): Position {
    const { line, col } = this.lines.linePos(offset)
    return { file: this.file, line, column: col }
  }
}
