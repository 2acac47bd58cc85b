import { nameWords } from '../../values/names.js'

/** A house's number and street in one spelling, such as `12 mill lane`, and the flat in it. */
export interface Address {
  readonly house: string
  readonly flat?: string
}

/** `streets` has the words that end a street's name, each with its short forms. */
export function addressesIn(
  text: string,
  streets: Readonly<Record<string, readonly string[]>> = {},
): Address[] {
  const endings = new Map(
    Object.entries(streets).flatMap(([long, shorts]) => [long, ...shorts].map((word) => [word, long])),
  )
  const found = new Map<string, Address>()
  for (const line of new Set(text.split('\n'))) {
    // An amount, a date or a reference is no house number.
    const words = nameWords(line.replace(/\S*\d[.,/:-]\d\S*/g, ' 0 0 '), []).split(' ')
    for (const [at, word] of words.entries()) {
      if (!/^[1-9]\d{0,2}[a-z]?$/.test(word)) continue
      const next = words.slice(at + 1, at + 5)
      const end = next.findIndex((each, nth) => nth > 0 && endings.has(each))
      if (end < 0 || next.slice(0, end).some((each) => /\d/.test(each))) continue
      const house = [word, ...next.slice(0, end), endings.get(next[end] ?? '')].join(' ')
      const flat = /^(flat|apartment|apt|unit)$/.test(words[at - 2] ?? '') ? words[at - 1] : undefined
      found.set(`${flat} ${house}`, { house, flat })
    }
  }
  return [...found.values()]
}

/** An address with no flat could be any flat of its house. */
export function isSameAddress(a: Address, b: Address): boolean {
  return a.house === b.house && (a.flat === undefined || b.flat === undefined || a.flat === b.flat)
}
