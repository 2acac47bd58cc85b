/** A place in a file. Lines and columns count from 1. */
export interface Position {
  readonly file: string
  readonly line: number
  readonly column: number
}

export type Path = readonly PropertyKey[]

/** Data that remembers where each part of it was written. */
export type Tree = Scalar | List | Mapping

interface Placed {
  /** Where the value starts. */
  readonly at: Position
  /** Where its key is, when it is the value of one. */
  readonly keyAt?: Position
}

export interface Scalar extends Placed {
  readonly value: string | number | boolean | null
  /** The text as it was written, with its quotes. It is empty for a key with nothing after it. */
  readonly source: string
}

export interface List extends Placed {
  readonly items: readonly Tree[]
}

export interface Mapping extends Placed {
  readonly entries: ReadonlyMap<string, Tree>
}

export function childOf(tree: Tree | undefined, step: PropertyKey): Tree | undefined {
  if (!tree || 'value' in tree) return undefined
  return 'items' in tree ? tree.items[Number(step)] : tree.entries.get(String(step))
}

/** The part at `path` or, where there is none, the nearest part that would hold it. */
export function nearest(tree: Tree, path: Path): Tree {
  const [step, ...rest] = path
  const child = step === undefined ? undefined : childOf(tree, step)
  return child ? nearest(child, rest) : tree
}

export function dataOf(tree: Tree): unknown {
  if ('value' in tree) return tree.value
  if ('items' in tree) return tree.items.map(dataOf)
  return Object.fromEntries([...tree.entries].map(([key, child]) => [key, dataOf(child)]))
}

/** Formats a position as `file:line:column`, which editors and terminals turn into a link. */
export function printPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`
}
