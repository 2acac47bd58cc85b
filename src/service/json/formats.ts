import { z } from 'zod'
import { GAP_CAUSES } from '../../coverage/clarification.js'
import { DISCREPANCY_CAUSES, DISCREPANCY_STATES, WAYS } from '../../coverage/discrepancies/discrepancy.js'
import { PARTIES } from '../../coverage/readiness/task.js'
import { DISMISSALS, DOUBTS, OVERALL_STATUSES, STATUSES } from '../../coverage/report.js'
import { ROLES } from '../../policy/format/schedules.js'

// The shapes of the REST contract. A key marked `full` is there only with `detail=full`.

const full = <Format extends z.ZodType>(format: Format) => format.optional().describe('With detail=full.')

const ids = z.array(z.string())
const sourceId = z.string().nullable()
const period = z.object({ start: z.iso.date(), end: z.iso.date() })

const citation = z.object({
  rule_id: z.string(),
  doc_id: z.string(),
  locator: z.string().nullable(),
  title: full(z.string()),
  url: full(z.string()),
  origin: full(z.enum(['graph', 'search', 'policy'])),
})

const finding = z.object({
  doc_id: z.string(),
  kind: z.string(),
  counted: z.boolean(),
  cause: z.enum(['verified', ...DOUBTS, ...DISMISSALS]),
  reason: z.string(),
})

const requirement = z.object({
  id: z.string(),
  source_id: sourceId,
  status: z.enum(STATUSES),
  blocking: z.boolean(),
  waived: z.boolean(),
  reason: z.string(),
  boxes: ids,
  missing_periods: z.array(period),
  missing_accounts: ids,
  documents: z.array(finding),
  conflicts: z.array(
    z.object({ box_id: z.string(), figures: z.array(z.object({ doc_id: z.string(), amount: z.number() })) }),
  ),
  waivers: z.array(
    z.object({
      reason: z.string().optional(),
      by: z.string().optional(),
      period_start: z.iso.date().optional(),
      period_end: z.iso.date().optional(),
      proposed: z.boolean(),
    }),
  ),
  question: z.object({ cause: z.enum(GAP_CAUSES), text: z.string() }).nullable(),
})

export const evidenceFormat = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  status: z.enum(STATUSES),
  boxes: ids,
  found: z.array(
    z.object({
      doc_id: z.string(),
      kind: z.string(),
      confidence: z.number().nullable(),
      pages: z.array(z.int()),
    }),
  ),
  acceptable_alternatives: ids,
  reason: z.string(),
  citations: z.array(citation),
  requirements: full(z.array(requirement)),
})

const note = { cause: z.string(), source_id: sourceId, text: z.string() }

const readinessFormat = z.object({
  ready: z.boolean(),
  waiting_on: z.array(z.enum(PARTIES)),
  tasks: z.array(z.object({ id: z.string(), owner: z.enum(PARTIES), cause: z.string(), text: z.string() })),
})

const discrepancy = z.object({
  id: z.string(),
  cause: z.enum(DISCREPANCY_CAUSES),
  state: z.enum(DISCREPANCY_STATES),
  source_id: sourceId,
  text: z.string(),
  stated: z.number().nullable(),
  compared: z.number().nullable(),
  doc_ids: ids,
  ways: z.array(z.enum(WAYS)),
  reason: z.string().nullable(),
})

export const reportFormat = z.object({
  tax_year: z.string(),
  taxpayer_id: z.string(),
  schedules_required: ids,
  overall_status: z.enum(OVERALL_STATUSES),
  coverage: z.array(
    z.object({
      schedule_id: z.string(),
      status: z.enum(OVERALL_STATUSES),
      evidence: z.array(evidenceFormat),
    }),
  ),
  blocking_items: z.array(z.object({ schedule_id: z.string(), evidence_id: z.string() })),
  readiness: full(readinessFormat),
  discrepancies: full(z.array(discrepancy)),
  open_questions: full(z.array(z.object({ id: z.string(), ...note }))),
  assumptions: full(z.array(z.object(note))),
  decisions: full(
    z.array(
      z.object({
        schedule_id: z.string(),
        outcome: z.enum(['required', 'not_required', 'undecided']),
        reason: z.string(),
      }),
    ),
  ),
  documents: full(z.array(finding)),
  policy: full(z.object({ version: z.string(), hash: z.string() })),
})

export const clarificationFormat = z.object({
  question_text: z.string(),
  why_it_is_needed: z.string(),
  citations: z.array(citation),
  options_to_provide: z.array(
    z.object({ label: z.string(), accepted_formats: ids, upload_endpoint: z.string() }),
  ),
  blocking: z.boolean(),
  boxes_affected: ids,
})

export type ReportJson = z.output<typeof reportFormat>
export type EvidenceJson = z.output<typeof evidenceFormat>
export type RequirementJson = z.output<typeof requirement>
export type FindingJson = z.output<typeof finding>
export type CitationJson = z.output<typeof citation>
export type ClarificationJson = z.output<typeof clarificationFormat>
export type ReadinessJson = z.output<typeof readinessFormat>
export type DiscrepancyJson = z.output<typeof discrepancy>
