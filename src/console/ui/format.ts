const LOCALE = 'en-GB'

const days = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeZone: 'UTC' })
const localDays = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium' })
const moments = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' })
const pounds = new Intl.NumberFormat(LOCALE, { style: 'currency', currency: 'GBP' })

/** The `Date` scalar is a calendar day, so it is formatted in UTC and not in the browser's time zone. */
export const day = (date: string) => days.format(new Date(date))

export const period = ({ start, end }: { start: string; end: string }) => `${day(start)} to ${day(end)}`

export const moment = (dateTime: string) => moments.format(new Date(dateTime))

/** Formats the day of a timestamp, in the browser's time zone. */
export const dayOf = (dateTime: string) => localDays.format(new Date(dateTime))

export const money = (amount: number) => pounds.format(amount)

export const number = (value: number) => value.toLocaleString(LOCALE)

export const count = (value: number, noun: string) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`

/** The policy's labels are written to stand inside a sentence. */
export const capitalised = (label: string) => label.charAt(0).toUpperCase() + label.slice(1)

export const percent = (fraction: number) => `${fraction * 100}%`

/** Formats an amount for a field, with the separators that make a slip of one digit easy to see. */
export const amountAsTyped = (amount: number) => money(amount).replace('£', '')

/** Reads an amount as people type it, such as `£1,200.50`. It throws an error that names the field. */
export function parsePounds(label: string, typed: string): number {
  const bare = typed.replace(/[£\s]/g, '')
  if (/^-?(\d+|\d{1,3}(,\d{3})+)(\.\d{1,2})?$/.test(bare)) return Number(bare.replaceAll(',', ''))
  throw new Error(`${label}: enter an amount in pounds, such as 1,200.50.`)
}
