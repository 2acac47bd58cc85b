import type { CaseFile } from './format.js'

/** What a search for a taxpayer looks in: the id, name, UTR and NI number. */
export function searchTextOf(who: Pick<CaseFile, 'taxpayer_id' | 'name' | 'utr' | 'ni_number'>): string {
  const { taxpayer_id, name = '', utr = '', ni_number = '' } = who
  return [taxpayer_id, ...name.split(/\s+/), utr, ni_number].map(fold).join(' ')
}

/** Whether a search text has every word of `search`, whatever its case, accents and punctuation. */
export function matcherOf(search: string): (searchText: string) => boolean {
  const words = search.split(/\s+/).map(fold).filter(Boolean)
  return (text) => words.length > 0 && words.every((word) => text.includes(word))
}

/** Whether a search is for this whole id, whatever its case, accents and punctuation. */
export function exactIdMatcherOf(search: string): (taxpayerId: string) => boolean {
  const wanted = fold(search)
  return (taxpayerId) => wanted !== '' && fold(taxpayerId) === wanted
}

/** Unicode does not split these letters into a plain letter and an accent, so this is how people type them. */
const PLAIN_SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  þ: 'th',
  ŧ: 't',
  ς: 'σ',
}

function fold(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/[^a-z\d]/gu, (letter) => PLAIN_SPELLINGS[letter] ?? letter)
}
