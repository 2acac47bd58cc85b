import { z } from 'zod'
import { perAccount } from './comparison.js'
import { condition, guidanceIds, name, names, sentence } from './names.js'

export const ROLES = ['REQUIRED', 'CONDITIONALLY_REQUIRED', 'OPTIONAL'] as const
export type Role = (typeof ROLES)[number]

export const triggerFormat = z.strictObject({
  id: name.describe('The schedule that it calls for.'),
  description: sentence.describe('When the schedule is needed, in plain words.'),
  per: names.default([]).describe('Decided for each source of these types. Empty: once, for the taxpayer.'),
  when: condition
    .optional()
    .describe('Must be true. While it is unknown, we ask and do not list the schedule.'),
  unless: condition
    .optional()
    .describe('An exemption. While it is unknown, we ask and the schedule is required.'),
  only_with_evidence: z
    .boolean()
    .default(false)
    .describe('List the schedule only when one of its items is needed.'),
})

const boxes = z.array(sentence).min(1, 'expected at least one box')

const evidenceItemFormat = z.strictObject({
  id: name.describe('The document kind that is asked for.'),
  role: z.enum(ROLES),
  per: names
    .optional()
    .describe("One for each source of these types; empty for one in all. Left out, the trigger's `per`."),
  condition: condition.optional().describe('When the item applies. A REQUIRED item has none.'),
  unless: condition
    .optional()
    .describe(
      'An exemption, for a paper that cannot exist. While it is unknown, we ask and the item applies.',
    ),
  applies: sentence.optional().describe('The condition in plain words, such as "The property has a loan."'),
  acceptable_alternatives: names.default([]).describe('Other document kinds that will do.'),
  ask_first: z
    .strictObject({ kind: name, when: condition })
    .optional()
    .describe('While `when` is true, a request to the client names this alternative before the others.'),
  whole_period: z.boolean().default(false).describe('The documents must cover every day the source existed.'),
  per_account: perAccount,
  boxes,
  boxes_when: z
    .array(z.strictObject({ when: condition, boxes }))
    .default([])
    .describe('Other boxes for some sources. The first whose condition is true is used.'),
  why: sentence.describe('For the client: why we need it.'),
  basis: z
    .enum(['guidance', 'practice'])
    .default('practice')
    .describe("Whether the cited guidance names this record, or asking for it is accountants' practice."),
  guidance: guidanceIds,
})

export const scheduleFormat = z.strictObject({
  id: name,
  title: sentence.describe('Such as "UK property".'),
  guidance: guidanceIds,
  evidence: z.array(evidenceItemFormat).default([]),
})

export type TriggerDefinition = z.output<typeof triggerFormat>
export type EvidenceItemDefinition = z.output<typeof evidenceItemFormat>
