import { z } from 'zod'
import type { Policy } from '../policy/policy.js'

/** A passage is spelt as Qdrant stores it. Other services may add passages there, so what comes back is checked. */
export const passageFormat = z.object({
  jurisdiction: z.string(),
  tax_year: z.string(),
  pii_free: z.boolean(),
  doc_id: z.string().min(1),
  title: z.string().optional(),
  url: z.url({ protocol: /^https?$/ }).optional(),
  locator: z.string().optional(),
  text: z.string(),
  /** The schedules that it bears on. Empty where that is not known. */
  schedules: z.array(z.string()).default([]),
})

/** A few sentences on what one part of a publication says. */
export type Passage = z.output<typeof passageFormat>

export interface GuidanceSearch {
  /** For each query, the passages of the policy's jurisdiction and year that come nearest, best first. */
  candidates(policy: Policy, queries: readonly string[]): Promise<Passage[][]>
}

/** How many passages a search gives for each query. Most are then discarded. */
export const CANDIDATES = 10

export function passagesOf({ definition, taxYear, schedules }: Policy): Passage[] {
  return definition.guidance.map(({ id, summary, ...reference }) => ({
    jurisdiction: definition.jurisdiction,
    tax_year: taxYear,
    pii_free: true,
    ...reference,
    text: summary,
    schedules: schedules
      .filter((schedule) =>
        [schedule, ...schedule.items].some(({ guidance }) => guidance.some((cited) => cited.id === id)),
      )
      .map((schedule) => schedule.id),
  }))
}

/** What a passage must have for a search under this policy to give it. */
export function scopeOf({ definition, taxYear }: Policy): Partial<Passage> {
  return { jurisdiction: definition.jurisdiction, tax_year: taxYear, pii_free: true }
}

export function isInScope(passage: Passage, policy: Policy): boolean {
  return Object.entries(scopeOf(policy)).every(([key, value]) => passage[key as keyof Passage] === value)
}

/** The words by which a passage is found. */
export function searchableText({ title, locator, text }: Passage): string {
  return [title, locator, text].filter(Boolean).join('. ')
}
