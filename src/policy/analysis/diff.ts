import { parseCondition } from '../conditions/parse.js'
import { printCondition } from '../conditions/print.js'
import type { Policy } from '../policy.js'
import { everyBoxOf } from './paths.js'

/** In the order that a diff lists them: the rules first, the wording last. */
export const POLICY_AREAS = [
  'schedule',
  'trigger',
  'item',
  'parameter',
  'threshold',
  'window',
  'fact',
  'document_kind',
  'source_type',
  'income_type',
  'expense_category',
  'deadline',
  'box',
  'guidance',
  'wording',
  'setting',
] as const

type Area = (typeof POLICY_AREAS)[number]

/** One difference between two policies. */
export interface PolicyChange {
  readonly change: 'added' | 'removed' | 'changed'
  readonly area: Area
  /** Such as `SA105/FHLOccupancyLog` or `min_ocr_confidence`. */
  readonly id: string
  /** For a change: the field, with its value on each side where it has one. */
  readonly field?: string
  readonly before?: string
  readonly after?: string
}

type Entry = { readonly id: string } & Readonly<Record<string, unknown>>

/** These fields hold conditions, which are compared by meaning. In other sections the same name may hold a pattern. */
const CONDITION_FIELDS: Partial<Record<Area, readonly string[]>> = {
  trigger: ['when', 'unless'],
  item: ['condition', 'unless', 'when'],
  fact: ['derive', 'ask_when'],
  document_kind: ['counts_when'],
}

/** Lists what differs in effect. Comments, order, spacing and the file that a rule is in are ignored. */
export function diffPolicies(from: Policy, to: Policy): PolicyChange[] {
  const boxIds = boxesUsedBy([from, to])
  const [before, after] = [entriesOf(from, boxIds), entriesOf(to, boxIds)]
  return POLICY_AREAS.flatMap((area) => {
    const was = new Map(before[area].map((entry) => [entry.id, entry]))
    const is = new Map(after[area].map((entry) => [entry.id, entry]))
    return [...new Set([...was.keys(), ...is.keys()])].flatMap((id): PolicyChange[] => {
      const [old, current] = [was.get(id), is.get(id)]
      if (!old || !current) return [{ change: old ? 'removed' : 'added', area, id }]
      return Object.keys({ ...old, ...current })
        .map((field) => ({
          field,
          before: print(area, field, old[field]),
          after: print(area, field, current[field]),
        }))
        .filter((values) => values.before !== values.after)
        .map((values) => ({ change: 'changed', area, id, ...values }))
    })
  })
}

function entriesOf(
  { definition, parameters, boxes }: Policy,
  boxIds: readonly string[],
): Record<Area, readonly Entry[]> {
  const {
    schedules,
    triggers,
    parameters: declared,
    status_classifier,
    validity,
    conflict_rules,
    readiness,
    ...lists
  } = definition
  const {
    facts,
    document_kinds,
    source_types,
    income_types,
    expense_categories,
    deadlines,
    guidance,
    ...texts
  } = lists
  const {
    question_templates,
    request_templates,
    reason_templates,
    receipt_templates,
    review_templates,
    task_templates,
    mail_templates,
    ...settings
  } = texts
  const { windows, ...validityLimits } = validity
  const { ranks, ...conflictLimits } = conflict_rules
  const rankOf = new Map(Object.entries(ranks))
  return {
    schedule: schedules.map(({ evidence: _, ...schedule }) => schedule),
    trigger: triggers,
    item: schedules.flatMap(({ id, evidence }) =>
      evidence.map((item) => ({ ...item, id: `${id}/${item.id}` })),
    ),
    parameter: declared.map((entry) => ({ ...entry, value: parameters.get(entry.id) })),
    threshold: valuesIn({
      ...status_classifier,
      ...validityLimits,
      ...conflictLimits,
      ...(readiness && { readiness }),
    }),
    window: windows,
    fact: facts,
    document_kind: document_kinds.map((kind) => ({ ...kind, rank: rankOf.get(kind.id) ?? 0 })),
    source_type: source_types,
    income_type: income_types,
    expense_category: expense_categories,
    deadline: deadlines,
    box: boxIds.flatMap((id) => boxes.get(id) ?? []).map((box) => ({ ...box })),
    guidance,
    wording: valuesIn({
      question_templates,
      request_templates,
      reason_templates,
      receipt_templates,
      review_templates,
      task_templates,
      mail_templates,
    }),
    // Every remaining section is compared here, so that one added to the format is never passed over.
    setting: valuesIn(settings),
  }
}

/** One entry for each value, named by its path: `question_templates.missing`. */
function valuesIn(record: object, prefix = ''): Entry[] {
  return Object.entries(record).flatMap(([key, value]: [string, unknown]): Entry[] => {
    const id = prefix + key
    if (typeof value !== 'object' || value === null) return [{ id, value }]
    if (!Array.isArray(value)) return valuesIn(value, `${id}.`)
    const hasIds = value.length > 0 && value.every((entry) => entry.id)
    return hasIds ? value.map((entry) => ({ ...entry, id: `${id}.${entry.id}` })) : [{ id, value }]
  })
}

/** Only the boxes that items use are compared. The registry has hundreds more, whose changes alter no report. */
function boxesUsedBy(policies: readonly Policy[]): string[] {
  const items = policies.flatMap(({ schedules }) => schedules).flatMap((schedule) => schedule.items)
  return [...new Set(items.flatMap(everyBoxOf).map(({ id }) => id))]
}

function print(area: Area, field: string, value: unknown): string | undefined {
  if (value === undefined) return undefined
  if (Array.isArray(value)) return `[${value.map((entry) => print(area, field, entry)).join(', ')}]`
  if (typeof value === 'object' && value !== null) {
    const parts = Object.entries(value).map(([key, entry]) => `${key}: ${print(area, key, entry)}`)
    return `{ ${parts.sort().join(', ')} }`
  }
  return CONDITION_FIELDS[area]?.includes(field)
    ? printCondition(parseCondition(String(value)))
    : String(value)
}
