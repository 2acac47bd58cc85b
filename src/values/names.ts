/**
 * Gives a name's words in lower case with a space on each side, so that `includes` matches whole words.
 * `filler` holds the words that people leave out of a name, such as "ltd".
 */
export function nameWords(text: string, filler: readonly string[]): string {
  const words =
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[\p{M}'’.]/gu, '')
      .match(/[\p{L}\d]+/gu) ?? []
  return ` ${words.filter((word) => !filler.includes(word)).join(' ')} `
}

/** Says whether two names could be of one body: `ACME LIMITED` is Acme Ltd, and so is `Acme Payroll`. */
export function namesMatch(one: string, other: string, filler: readonly string[]): boolean {
  const [a, b] = [nameWords(one, filler), nameWords(other, filler)]
  return a.trim() !== '' && b.trim() !== '' && (a.includes(b) || b.includes(a))
}
