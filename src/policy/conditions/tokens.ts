import type { ConditionFault } from './condition.js'

export interface Token {
  readonly type: 'word' | 'number' | 'text' | 'symbol' | 'end'
  readonly text: string
  readonly at: number
}

export class ConditionSyntaxError extends Error implements ConditionFault {
  readonly offset: number
  readonly suggestion: string | undefined

  constructor(message: string, offset: number, suggestion?: string) {
    super(message)
    this.offset = offset
    this.suggestion = suggestion
  }
}

const PATTERNS = [
  ['word', /[A-Za-z_]\w*/y],
  ['number', /\d+(\.\d+)?/y],
  ['text', /'[^']*'|"[^"]*"/y],
  ['symbol', /<=|>=|!=|=(?!=)|[<>()[\],+-]/y],
] as const

/** These are operators that people bring from other languages, each with the one to write here. */
const SPELLINGS = [
  ['==', '='],
  ['&&', 'and'],
  ['||', 'or'],
  ['!', 'not'],
] as const

export function tokenise(source: string): Token[] {
  const tokens: Token[] = []
  for (let at = 0; at < source.length; ) {
    if (/\s/.test(source.charAt(at))) {
      at += 1
      continue
    }
    const token = tokenAt(source, at)
    tokens.push(token)
    at += token.text.length
  }
  return tokens
}

function tokenAt(source: string, at: number): Token {
  for (const [type, pattern] of PATTERNS) {
    pattern.lastIndex = at
    const text = pattern.exec(source)?.[0]
    if (text) return { type, text, at }
  }
  const character = source.charAt(at)
  if (`'"`.includes(character)) throw new ConditionSyntaxError('this quote is never closed', at)
  const [foreign = character, ours] = SPELLINGS.find(([spelling]) => source.startsWith(spelling, at)) ?? []
  throw new ConditionSyntaxError(`unexpected "${foreign}"`, at, ours)
}
