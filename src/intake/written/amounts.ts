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

export interface Money {
  readonly amount: number
  /** This is the currency's code, if the text shows one. Any dollar is taken to be American. */
  readonly currency?: string
}

const SYMBOLS: Readonly<Record<string, string>> = { '£': 'GBP', $: 'USD', '€': 'EUR', '¥': 'JPY' }

/** Three capitals could be any word, so only the codes that clients' exports commonly have are known. */
const CURRENCY_CODE = /\b(?:GBP|GBX|USD|EUR|CHF|CAD|AUD|NZD|JPY|HKD|SGD|INR|ZAR|SEK|NOK|DKK|PLN|AED|CNY)\b/
const CURRENCY = new RegExp(`(?:US)?[£$€¥]|${CURRENCY_CODE.source.replaceAll('\\b', '')}`)

/** The code of the first currency that a text shows, by its symbol or its code. */
export function currencyIn(text: string): string | undefined {
  const symbol = /[£$€¥]/.exec(text)?.[0]
  return symbol ? SYMBOLS[symbol] : CURRENCY_CODE.exec(text)?.[0]
}

/** Reads an amount in any currency. A bank's `DR`, `D` or `OD` after it makes it negative, and `CR` does not. */
export function readMoney(text: string): Money | undefined {
  if (text.length > LONGEST || !/\d/.test(text)) return undefined
  const [, unmarked = '', mark = ''] = /^(.*?)(?:(?<=[\d ])(CR?|DR?|OD))?$/is.exec(text) ?? []
  const shown = CURRENCY.exec(unmarked)?.[0]
  const digits = unmarked.replace(CURRENCY, '').trim()
  // Exchanges show three places, and after a lone zero the point cannot be grouping thousands.
  const amount = /^-?0\.\d{3}$/.test(digits) ? Number(digits) : readPounds(digits)
  if (amount === undefined) return undefined
  return { amount: /d/i.test(mark) ? -Math.abs(amount) : amount, currency: shown && currencyIn(shown) }
}
