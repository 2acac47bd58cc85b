/** One figure of a sum. A sum can be worked out without an optional term, which is then zero. */
export interface Term {
  readonly name: string
  readonly operator: string
  readonly optional: boolean
}

const TERM = '[\\w.-]+\\??'
const TERMS = `${TERM}(?: [+*-] ${TERM})*`

/** A sum of a paper's figures, such as `net + vat?`. */
export const SUM = new RegExp(`^${TERMS}$`)

/** A comparison of two sums, such as `net + vat? = total`. */
export const COMPARISON = new RegExp(`^(${TERMS}) (=|<=|<) (${TERMS})$`)

/** Lists the figures that a sum or a comparison names. The term `0` names none. */
export function termsOf(expression: string): Term[] {
  const words = expression.split(' ')
  return words.flatMap((word, at): Term[] =>
    at % 2 === 1 || word === '0'
      ? []
      : [{ name: word.replace('?', ''), operator: words[at - 1] ?? '+', optional: word.endsWith('?') }],
  )
}

/** Works out a sum in pounds, from left to right. It gives `undefined` if a term that is not optional is unknown. */
export function sumOf(sum: string, figures: ReadonlyMap<string, { pounds: number }>): number | undefined {
  let pence = 0
  for (const { name, operator, optional } of termsOf(sum)) {
    const pounds = figures.get(name)?.pounds
    if (pounds === undefined && !optional) return undefined
    if (operator === '*') pence *= pounds ?? 0
    else pence += (operator === '-' ? -100 : 100) * (pounds ?? 0)
  }
  return Math.round(pence) / 100
}

/** Tests a comparison, to within `tolerance` pounds. It gives `undefined` if either side is unknown. */
export function holds(
  comparison: string,
  figures: ReadonlyMap<string, { pounds: number }>,
  tolerance = 0,
): boolean | undefined {
  const [, first = '', relation, second = ''] = COMPARISON.exec(comparison) ?? []
  const [left, right] = [sumOf(first, figures), sumOf(second, figures)]
  if (left === undefined || right === undefined) return undefined
  if (relation === '<') return left < right
  return (relation === '=' ? Math.abs(left - right) : left - right) <= tolerance
}
