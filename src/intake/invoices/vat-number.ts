const WEIGHTS = [8, 7, 6, 5, 4, 3, 2]

/** Numbers issued since about 2010 add 55 to the sum before the check. */
const NEWER_OFFSET = 55

/**
 * Whether a VAT number claims to be British and cannot be: it is malformed, or its check digits do not
 * fit. Passing does not show that it was issued. Other countries' numbers are not tested.
 */
export function isImpossibleUkVatNumber(written: string): boolean {
  const number = /^(?:GB|XI)(.*)$/.exec(written.replace(/[\s.-]/g, '').toUpperCase())?.[1]
  // Government departments and health authorities have short numbers with no check digits.
  if (number === undefined || /^(GD[0-4]|HA[5-9])\d\d$/.test(number)) return false
  // A branch adds three digits to its trader's nine.
  if (!/^\d{9}(\d{3})?$/.test(number)) return true
  const sum = WEIGHTS.reduce(
    (total, weight, at) => total + weight * Number(number[at]),
    Number(number.slice(7, 9)),
  )
  return sum === 0 || (sum % 97 !== 0 && (sum + NEWER_OFFSET) % 97 !== 0)
}
