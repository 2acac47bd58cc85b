import { isIP } from 'node:net'
import { z } from 'zod'

/** One row of the table of settings. `format` reads the text of a variable or a flag. */
export interface Setting {
  readonly env: string
  readonly format: z.ZodType
  readonly about: string
  /** The value of a secret setting is never quoted in a message. */
  readonly secret?: boolean
  /** How the manual describes a default that differs between machines. */
  readonly defaultText?: string
}

// These are the formats that settings use. Each message completes "expected ..., got <value>".

export const text = z.string()

export const yesOrNo = z.stringbool('expected true or false')

export const httpUrl = z.url({ protocol: /^https?$/, error: 'expected an http or https URL' })

/** An address to which paths are added, so it loses any slash at its end. */
export const baseUrl = httpUrl
  .regex(/^[^?#@\s]*$/, 'expected a URL with no login, query or fragment')
  .transform((url) => url.replace(/\/+$/, ''))

export function wholeNumber(least: number, most: number): z.ZodType<number, string> {
  return z
    .string()
    .refine(
      (given) => /^\d+$/.test(given) && Number(given) >= least && Number(given) <= most,
      `expected a whole number from ${least} to ${most}`,
    )
    .transform(Number)
}

export function listOf(entry: z.ZodType<string, string>): z.ZodType<string[], string> {
  return z
    .string()
    .transform((given) => given.split(',').flatMap((part) => part.trim() || []))
    .pipe(z.array(entry))
}

export const headerName = z
  .string()
  .regex(/^[\w-]+$/, 'expected the name of a header')
  .toLowerCase()

export const origin = z
  .string()
  .refine((given) => URL.parse(given)?.origin === given, 'expected an origin such as https://app.example.com')

export const addressRange = z.string().refine((given) => {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(given) ?? []
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128)
}, 'expected an IP address, or a range such as 10.0.0.0/8')
