import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import { childOf, nearest, type Path, type Position, type Tree } from '../../values/tree.js'
import type { Diagnostic } from '../diagnostic.js'
import { idOf } from '../folder/merge.js'

interface Detail {
  readonly suggestion?: string
  /** How far into the value's text the fault is. */
  readonly offset?: number
  /** Whether it is the key that is wrong, and not its value. */
  readonly inKey?: boolean
}

/** Collects what is wrong with a merged policy, and traces each path back to the file that set it. */
export class Findings {
  readonly diagnostics: Diagnostic[] = []
  private readonly malformed: Path[] = []

  constructor(private readonly tree: Tree) {}

  add(path: Path, message: string, { suggestion, offset, inKey }: Detail = {}): void {
    if (this.malformed.some((known) => known.every((step, at) => step === path[at]))) return
    const part = nearest(this.tree, path)
    const position = inKey ? (part.keyAt ?? part.at) : within(part, offset)
    this.diagnostics.push({ ...position, field: this.fieldAt(path), message, suggestion })
  }

  /** Records a value that the schema refuses. Later findings about it are dropped, since they follow from this one. */
  addMalformed(path: Path, message: string, detail?: Detail): void {
    this.add(path, message, detail)
    this.malformed.push(path)
  }

  /** The entry that `id` refers to. If there is none, that is a finding. */
  lookUp<Entry>(path: Path, id: string, what: string, known: ReadonlyMap<string, Entry>): Entry | undefined {
    if (!known.has(id))
      this.add(path, `unknown ${what} ${quote(id)}`, { suggestion: suggest(id, known.keys()) })
    return known.get(id)
  }

  lookUpAll<Entry>(
    path: Path,
    ids: readonly string[],
    what: string,
    known: ReadonlyMap<string, Entry>,
  ): Entry[] {
    return ids.flatMap((id, at) => {
      if (ids.indexOf(id) < at) this.add([...path, at], `${quote(id)} is listed twice`)
      return this.lookUp([...path, at], id, what, known) ?? []
    })
  }

  private fieldAt(path: Path): string {
    let part: Tree | undefined = this.tree
    let field = ''
    for (const step of path) {
      part = childOf(part, step)
      field += typeof step === 'number' ? `[${idOf(part) ?? step}]` : `${field && '.'}${String(step)}`
    }
    return field
  }
}

/** Quotes, folding and indentation add characters to the source, so the text is matched up one by one. */
function within(part: Tree, offset: number | undefined): Position {
  if (offset === undefined || !('value' in part)) return part.at
  const text = String(part.value).trim()
  const wanted = text.slice(0, offset + 1).replace(/\s/g, '')
  let index = -1
  for (const character of wanted) index = part.source.indexOf(character, index + 1)
  if (index < 0) return part.at
  const lines = part.source.slice(0, index).split('\n')
  const column = (lines.length === 1 ? part.at.column : 1) + (lines.at(-1)?.length ?? 0)
  return { file: part.at.file, line: part.at.line + lines.length - 1, column }
}
