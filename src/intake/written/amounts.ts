/** Each entry is a way to write a number, and the characters in it that only group the digits. */
const SPELLINGS: readonly (readonly [RegExp, RegExp])[] = [
  [/^(\d+|[1-9]\d{0,2}([, ']\d{3})+)?(\.\d{1,2})?$/, /[, ']/g],
  // Money has two decimal places at most, so a comma before one or two last digits is a decimal comma.
  [/^(\d+|[1-9]\d{0,2}([. ']\d{3})+),\d{1,2}$/, /[. ']/g],
]

/** A point before three digits could group thousands. Before more, it is a spreadsheet's unrounded decimal. */
const LONG_FRACTION = /^\d+\.\d{4,}$/

/** No amount is longer than this, and the time that matching takes can grow with the square of the length. */
const LONGEST = 100

/**
 * Reads pounds as people write them: `£1,234.50`, `(250.00)`, `250.00-`, `1.234,50`.
 * Gives nothing for `1.234`, which could be either of two amounts, or for another currency.
 */
export function readPounds(text: string): number | undefined {
  if (text.length > LONGEST) return undefined
  const bare = text.replace(/\s*(?:£|GBP)\s*/i, '').replace(/[−–]/, '-')
  const negative = /^\((.+)\)$|^-(.+)$|^(.+)-$/.exec(bare)?.slice(1).find(Boolean)
  const digits = (negative ?? bare.replace(/^\+/, '')).trim()
  const pounds = digits === '' ? undefined : readDigits(digits)
  return pounds && negative ? -pounds : pounds
}

function readDigits(digits: string): number | undefined {
  if (LONG_FRACTION.test(digits)) return Number(digits)
  const grouping = SPELLINGS.find(([spelling]) => spelling.test(digits))?.[1]
  return grouping && Number(digits.replace(grouping, '').replace(',', '.'))
}
