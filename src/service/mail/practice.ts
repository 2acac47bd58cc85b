import { z } from 'zod'
import { type ChaseSettings, type Practice, WEEKDAYS } from '../../store/mail/practices.js'
import { dayField, emailField, taxYearField } from '../../values/fields.js'
import { parseInput } from '../../values/parse-input.js'
import { authoriseStaff } from '../caller.js'
import type { Maybe } from '../casework/casework.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'

/** A field that is left out stays as it is. Null clears the name or the address. */
export interface PracticeChange {
  readonly name?: Maybe<string>
  readonly replyTo?: Maybe<string>
  readonly chase?: Maybe<{ readonly [Key in keyof ChaseSettings]?: Maybe<ChaseSettings[Key]> }>
}

const from = (least: number, most: number) => {
  const expected = `expected a whole number from ${least} to ${most}`
  return z.int(expected).min(least, expected).max(most, expected)
}

const practiceFormat = z.object({
  name: z
    .string()
    .trim()
    .regex(/^\P{C}{1,100}$/u, 'expected one line of up to 100 characters')
    .optional(),
  replyTo: emailField.optional(),
  chase: z
    .object({
      enabled: z.boolean(),
      firstRequestYears: z.array(taxYearField).max(10, 'expected at most 10 years'),
      intervalDays: z.array(from(1, 365)).min(1, 'expected at least one').max(20, 'expected at most 20'),
      mostReminders: from(0, 20),
      stopAtCutOff: z.boolean(),
      weekdays: z
        .array(z.enum(WEEKDAYS))
        .min(1, 'expected at least one day')
        .max(7, 'expected at most 7 days'),
      startHour: from(0, 23),
      endHour: from(1, 24),
      closedDays: z.array(dayField).max(200, 'expected at most 200 days'),
    })
    .refine(({ startHour, endHour }) => startHour < endHour, {
      path: ['endHour'],
      error: 'expected an hour after startHour',
    }),
})

export async function readPractice({ services, caller }: Context): Promise<Practice> {
  authoriseStaff(caller, 'read')
  return services.ledger.practices.get(caller.tenant)
}

export async function setPractice(context: Context, change: PracticeChange): Promise<Practice> {
  const { services, caller } = context
  authoriseStaff(caller, 'admin')
  for (const taxYear of change.chase?.firstRequestYears ?? []) readPolicy(context, taxYear)
  const given = Object.entries(change.chase ?? {}).filter(
    ([, value]) => value !== null && value !== undefined,
  )
  return services.ledger.practices.update(caller.tenant, (current) => {
    const { name = current.name, replyTo = current.replyTo } = change
    const chase = { ...current.chase, ...Object.fromEntries(given) }
    return parseInput(
      practiceFormat,
      { name: name ?? undefined, replyTo: replyTo ?? undefined, chase },
      'The practice',
    )
  })
}
