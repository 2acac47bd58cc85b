import type { CaseFile } from '../../coverage/case-file/format.js'
import type { ReadingRules } from '../../policy/format/reading.js'
import { namesMatch, nameWords } from '../../values/names.js'
import type { Clues } from '../recognition/clues.js'

/** The names that a taxpayer goes by: their own, and their businesses'. */
export interface Identity extends Pick<CaseFile, 'name' | 'ni_number'> {
  readonly tradingNames: readonly string[]
  /** The names of their sources, which may look like people's. */
  readonly payers: readonly string[]
}

/** Says whether a paper gives a number or a name for its holder, and it is not the taxpayer's. */
export function isSomeoneElses(clues: Clues, who: Identity, rules: ReadingRules): boolean {
  // A number outweighs a name, which changes on marriage.
  if (who.ni_number && clues.niNumbers.length > 0) return !among(clues.niNumbers, who.ni_number)
  if (!who.name) return false
  const isOwn = (name: string) => isTaxpayer(name, who, rules)
  // A label settles it, because the taxpayer's name may be elsewhere on a spouse's paper, as a director's is.
  if (clues.holders.length > 0) return !clues.holders.some(isOwn)
  if (clues.addressees.some(isOwn) || isNamedIn(clues.prose, who, rules)) return false
  return clues.addressees.some(
    (name) => !who.payers.some((payer) => namesMatch(name, payer, rules.name_filler)),
  )
}

/** Says whether a paper is from the taxpayer, as their own invoice to a customer is. */
export function isFromTaxpayer(clues: Clues, who: Identity, rules: ReadingRules): boolean {
  const isOwn = (name: string) => isTaxpayer(name, who, rules)
  if (clues.holders.some(isOwn)) return false
  if (clues.issuer?.labelled) return isOwn(clues.issuer.name)
  // With no customer named, a name near the top is as likely the addressee's.
  const heading = clues.holders.length > 0 ? clues.letterhead : clues.letterhead.slice(0, 1)
  return heading.some((name) => name.includes(' ') && isOwn(name))
}

export function among(references: readonly string[], reference: string): boolean {
  // OCR cannot tell O from 0, or I from 1, in a run of letters and digits.
  const plain = (text: string) =>
    text.toUpperCase().replace(/\W/g, '').replaceAll('O', '0').replaceAll('I', '1')
  return references.some((other) => plain(other) === plain(reference))
}

function isTaxpayer(name: string, { name: own, tradingNames }: Identity, rules: ReadingRules): boolean {
  if (tradingNames.some((trading) => namesMatch(name, trading, rules.name_filler))) return true
  return own !== undefined && isSamePerson(name, own, rules.parties?.titles ?? [])
}

function isNamedIn(
  text: string,
  { name = '', tradingNames }: Identity,
  { name_filler: filler }: ReadingRules,
): boolean {
  const words = nameWords(text, filler)
  const [first = '', ...rest] = wordsOf(name)
  const spellings = [name, `${first} ${rest.at(-1)}`, `${first[0]} ${rest.at(-1)}`, ...tradingNames]
  return spellings.some((each) => nameWords(each, filler).trim() && words.includes(nameWords(each, filler)))
}

const wordsOf = (name: string) => nameWords(name.replaceAll('.', ' '), []).split(' ').filter(Boolean)

/** `MR S CLIENT`, `Client, Sam` and `Mr A & Mrs S Client` are all Sample Client. `Mrs J Client` is not. */
function isSamePerson(printed: string, own: string, titles: readonly string[]): boolean {
  const untitled = (name: string) => wordsOf(name).filter((word) => !titles.includes(word))
  const given = untitled(own.split(',').reverse().join(' '))
  const surname = given.pop()
  if (!surname || !untitled(printed).includes(surname)) return false
  const firstNames = printed
    .split(/&|\band\b/i)
    .flatMap((person) => untitled(person).find((word) => word !== surname) ?? [])
  if (given.length === 0 || firstNames.length === 0) return true
  const initials = given.map((name) => name[0]).join('')
  const isShortFor = (short: string, long: string) => long.startsWith(short)
  return firstNames.some(
    (first) =>
      given.some((name) => isShortFor(first, name) || isShortFor(name, first)) ||
      (first.length <= 2 && isShortFor(initials, first)),
  )
}
