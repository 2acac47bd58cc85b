const LONG_DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' })

/** Writes `2025-04-05` as `5 April 2025`, in any time zone. */
export function dayText(day: string): string {
  return LONG_DAY.format(new Date(day))
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}
