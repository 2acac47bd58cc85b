import { z } from 'zod'
import { MAIL_PLACEHOLDERS } from './mail.js'
import { sentence } from './names.js'
import { QUESTIONNAIRE_PLACEHOLDERS } from './questionnaire.js'
import { RECEIPT_PLACEHOLDERS } from './receipt-wording.js'
import { REVIEW_PLACEHOLDERS } from './review-wording.js'
import { TASK_PLACEHOLDERS } from './task-wording.js'

const GAP = ['document', 'source', 'tax_year', 'schedule', 'schedule_title'] as const
const IN_VAIN = ['sent', 'is', 'tax_year'] as const
const SENT = [...GAP, 'sent', 'is'] as const

/** What is said to the client: each template, with the placeholders that it may use. */
export const QUESTION_PLACEHOLDERS = {
  missing: GAP,
  missing_optional: GAP,
  missing_periods: [...GAP, 'periods'],
  wrong_year: [...SENT, 'sent_year'],
  wrong_dates: SENT,
  wrong_kind: SENT,
  not_applicable: SENT,
  rejected: SENT,
  unreadable: SENT,
  locked: SENT,
  mismatched: SENT,
  not_final: SENT,
  undated: SENT,
  unassigned: SENT,
  unchecked: SENT,
  conflicting: [...GAP, 'figures'],
  figure: ['amount', 'sent'],
  another_figure: ['amount', 'sent'],
  disagreement: ['box', 'label', 'amounts'],
  preposition: [],
  is_singular: [],
  is_plural: [],
  dated: ['document', 'dates'],
  named: ['document', 'file_name'],
  still_needed: ['periods'],
  accounts_needed: ['accounts'],
  box: ['boxes'],
  boxes: ['boxes'],
  alternatives: ['alternatives', 'document'],
  why: ['why', 'references'],
  reference: ['title', 'locator'],
  option: ['document', 'formats'],
  section: ['boxes', 'section'],
  period: ['start', 'end'],
  amount_unknown: ['label', 'source', 'tax_year'],
  expense_source_unknown: ['label', 'tax_year'],
  end_unknown: ['source', 'tax_year'],
  name_unknown: ['name', 'field', 'tax_year'],
  nothing_known: ['tax_year'],
} as const

/** What is said around the questions, in the one message that asks a client for everything. */
export const REQUEST_PLACEHOLDERS = {
  subject: ['tax_year'],
  greeting: ['name'],
  greeting_unnamed: [],
  introduction: ['tax_year', 'period'],
  blocking_heading: ['tax_year'],
  other_heading: ['tax_year'],
  questions_heading: ['tax_year'],
  confirmation_heading: ['tax_year'],
  paper: ['document', 'source'],
  paper_of_accounts: ['document', 'source', 'accounts'],
  wrong_year: [...IN_VAIN, 'sent_year'],
  wrong_dates: IN_VAIN,
  wrong_kind: IN_VAIN,
  not_applicable: IN_VAIN,
  rejected: IN_VAIN,
  confirm: ['tax_year'],
  confirm_known: ['known'],
  confirm_help: [],
  named_source: ['type', 'name'],
  unnamed_source: ['type'],
  being_sorted: [],
  rejected_file: ['message'],
  link: ['date'],
  cut_off: ['tax_year', 'date'],
  cut_off_passed: ['tax_year', 'date'],
  filing_date: ['tax_year', 'date'],
  missing_periods: ['periods'],
  deadline: ['tax_year', 'date'],
  deadline_passed: ['tax_year', 'date'],
  way_out: [],
  sign_off: [],
} as const

const DOCUMENT = ['sent', 'tax_year'] as const
const DECISION = ['schedule_title', 'description', 'findings'] as const
const TOTAL = ['label', 'amount', 'limit', 'parameter'] as const

/** What is said to staff: why a schedule, a requirement or a document stands as it does. */
export const REASON_PLACEHOLDERS = {
  schedule_required: ['description', 'clauses'],
  schedule_not_required: ['description', 'clauses'],
  schedule_undecided: ['description', 'clauses'],
  plain_required: DECISION,
  plain_not_required: DECISION,
  plain_undecided: DECISION,
  plain_sources: ['sources'],
  plain_no_source: ['types'],
  plain_has_income: ['label'],
  plain_no_income: ['label'],
  plain_taxpayer: [],
  plain_fact: ['subject', 'label'],
  plain_fact_unknown: ['subject', 'label'],
  plain_total_over: TOTAL,
  plain_total_at: TOTAL,
  plain_total_under: TOTAL,
  plain_total_unknown: TOTAL,
  plain_at_least: ['amount'],
  plain_annualised: ['amount'],
  plain_item: ['applies', 'why'],
  no_source: ['types'],
  has_source: ['source'],
  has_evidence: ['documents'],
  no_evidence: [],
  clause_true: ['clause'],
  clause_false: ['clause'],
  clause_unknown: ['clause'],
  present_verified: ['document', 'sent', 'source'],
  missing: ['document', 'source', 'tax_year'],
  missing_periods: ['document', 'source', 'periods'],
  conflicting: ['source', 'figures'],
  waived: [],
  document_verified: DOCUMENT,
  document_low_ocr_confidence: [...DOCUMENT, 'confidence', 'threshold'],
  document_low_extract_confidence: [...DOCUMENT, 'confidence', 'threshold'],
  document_no_confidence: DOCUMENT,
  document_unreadable: DOCUMENT,
  document_locked: DOCUMENT,
  document_mismatched: DOCUMENT,
  document_not_final: DOCUMENT,
  document_unsure: DOCUMENT,
  document_undated: DOCUMENT,
  document_unassigned: DOCUMENT,
  document_wrong_year: DOCUMENT,
  document_outside_period: DOCUMENT,
  document_wrong_kind: DOCUMENT,
  document_not_applicable: [...DOCUMENT, 'clause'],
  document_rejected: DOCUMENT,
  document_superseded: [...DOCUMENT, 'other'],
  document_duplicate: [...DOCUMENT, 'other'],
  document_unknown_kind: DOCUMENT,
  document_unlisted_source: DOCUMENT,
  document_other_account: DOCUMENT,
  document_not_needed: DOCUMENT,
  assumed_fact_default: ['label', 'value', 'source'],
  assumed_usual_income: ['label', 'source'],
  assumed_implied_source: ['label'],
  assumed_expense_source: ['label', 'source'],
  assumed_amount_from_papers: ['label', 'source', 'amount'],
  assumed_outside_year: ['source', 'tax_year'],
  assumed_whole_period: ['sent', 'source'],
  assumed_kind_applies: ['sent', 'source', 'clause'],
  assumed_waiver_unused: ['document'],
} as const

type Placeholders = Readonly<Record<string, readonly string[]>>

/** The compiler checks the placeholders of each section that is listed here, and fills in what a policy lacks. */
export const TEMPLATE_SECTIONS = [
  ['question_templates', QUESTION_PLACEHOLDERS],
  ['request_templates', REQUEST_PLACEHOLDERS],
  ['reason_templates', REASON_PLACEHOLDERS],
  ['questionnaire_templates', QUESTIONNAIRE_PLACEHOLDERS],
  ['task_templates', TASK_PLACEHOLDERS],
  ['mail_templates', MAIL_PLACEHOLDERS],
  ['review_templates', REVIEW_PLACEHOLDERS],
  ['receipt_templates', RECEIPT_PLACEHOLDERS],
] as const satisfies readonly (readonly [string, Placeholders])[]

/**
 * The format of a section of templates. A policy may leave out any of them, or the whole section. The
 * type says that all are present, because they are once `withShippedWording` has run.
 */
function templates<Key extends string>(
  placeholders: Record<Key, readonly string[]>,
): z.ZodType<Record<Key, string>> {
  const entries = Object.entries<readonly string[]>(placeholders).map(([key, allowed]) => [
    key,
    sentence.optional().describe(`Placeholders: ${allowed.map((name) => `{${name}}`).join(' ') || 'none'}`),
  ])
  const section: z.ZodType = z.strictObject(Object.fromEntries(entries)).default({})
  return section as z.ZodType<Record<Key, string>>
}

export const questionTemplatesFormat = templates(QUESTION_PLACEHOLDERS)
export const requestTemplatesFormat = templates(REQUEST_PLACEHOLDERS)
export const reasonTemplatesFormat = templates(REASON_PLACEHOLDERS)
export const questionnaireTemplatesFormat = templates(QUESTIONNAIRE_PLACEHOLDERS)
export const taskTemplatesFormat = templates(TASK_PLACEHOLDERS)
export const receiptTemplatesFormat = templates(RECEIPT_PLACEHOLDERS)
export const reviewTemplatesFormat = templates(REVIEW_PLACEHOLDERS)
export const mailTemplatesFormat = templates(MAIL_PLACEHOLDERS)
