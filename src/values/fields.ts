import { z } from 'zod'
import { isDay } from './day.js'
import { isWholePence } from './money.js'
import { readTaxYear } from './tax-year.js'

// The fields that every format shares. Each message completes "expected ..., got <value>".

export const dayField = z
  .string('expected a date as YYYY-MM-DD')
  .refine(isDay, 'expected a real date as YYYY-MM-DD')
  .meta({ format: 'date' })

export const taxYearField = z
  .string('expected a tax year such as 2024-25')
  .overwrite((text) => readTaxYear(text) ?? text)
  .refine((text) => readTaxYear(text) !== undefined, 'expected a tax year such as 2024-25')

/** Keeps a sum of thousands of amounts, in pence, inside the integers that a double holds exactly. */
export const MOST_POUNDS = 10_000_000_000

export const poundsField = z
  .number('expected an amount in pounds, as a plain number')
  .refine((pounds) => Math.abs(pounds) <= MOST_POUNDS, `expected at most ${MOST_POUNDS} pounds`)
  .refine(isWholePence, 'expected an amount with at most two decimal places')

export const confidenceField = z
  .number('expected a number from 0 to 1')
  .min(0, 'expected a number from 0 to 1')
  .max(1, 'expected a number from 0 to 1')

export const idField = z
  .string('expected text')
  .min(1, 'expected some text')
  .max(200, 'expected at most 200 characters')

/** One bare address. It can hold nothing that would start a second address or another header. */
export const emailField = z
  .string('expected an email address')
  .trim()
  .max(254, 'expected at most 254 characters')
  .regex(
    /^[^\s\p{C}@<>()[\]\\,;:"]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u,
    'expected one email address, such as sample@example.com',
  )
