import type { Citation, Clarification } from '../../coverage/clarification.js'
import {
  blockingItems,
  type Finding,
  type ItemCoverage,
  isGap,
  type Report,
  type Requirement,
} from '../../coverage/report.js'
import { clarify } from '../../coverage/wording/clarify.js'
import { openQuestionText } from '../../coverage/wording/open-question.js'
import {
  assumptionText,
  findingReason,
  itemReason,
  requirementReason,
  scheduleReason,
} from '../../coverage/wording/reasons.js'
import type { EvidenceItem, Policy } from '../../policy/policy.js'
import type {
  CitationJson,
  ClarificationJson,
  EvidenceJson,
  FindingJson,
  ReportJson,
  RequirementJson,
} from './formats.js'
import { discrepanciesJson, readinessJson } from './readiness-json.js'
import { uploadEndpoint } from './upload-endpoint.js'

interface Options {
  readonly citationsOf: (item: EvidenceItem) => readonly Citation[]
  /** Adds to the contract's keys all else that the report holds. */
  readonly full: boolean
}

/** A report in the shape of the REST contract. */
export function reportJson(report: Report, options: Options): ReportJson {
  return {
    tax_year: report.policy.taxYear,
    taxpayer_id: report.caseFile.taxpayer_id,
    schedules_required: report.schedules.map(({ schedule }) => schedule.id),
    overall_status: report.status,
    coverage: report.schedules.map(({ schedule, status, items }) => ({
      schedule_id: schedule.id,
      status,
      evidence: items.map((coverage) => evidenceJson(report, coverage, options)),
    })),
    blocking_items: blockingItems(report).map(({ item }) => ({
      schedule_id: item.scheduleId,
      evidence_id: item.id,
    })),
    ...(options.full && detailsJson(report)),
  }
}

export function clarificationJson(clarification: Clarification): ClarificationJson {
  return {
    question_text: clarification.text,
    why_it_is_needed: clarification.why,
    citations: clarification.citations.map((citation) => citationJson(citation, false)),
    options_to_provide: clarification.options.map((option) => ({
      label: option.label,
      accepted_formats: [...option.formats],
      upload_endpoint: uploadEndpoint(option),
    })),
    blocking: clarification.blocking,
    boxes_affected: [...clarification.boxIds],
  }
}

function evidenceJson(report: Report, coverage: ItemCoverage, { citationsOf, full }: Options): EvidenceJson {
  const { item, requirements } = coverage
  const counted = requirements.flatMap(({ findings }) => findings.filter((finding) => finding.counted))
  return {
    id: item.id,
    role: coverage.role,
    status: coverage.status,
    boxes: [...new Set(requirements.flatMap(({ boxes }) => boxes.map(({ id }) => id)))],
    found: Array.from(new Set(counted.map(({ document }) => document)), (document) => ({
      doc_id: document.doc_id,
      kind: document.kind,
      confidence: document.ocr_confidence ?? null,
      pages: document.pages ?? [],
    })),
    acceptable_alternatives: item.alternatives.map(({ id }) => id),
    reason: itemReason(report.policy, coverage),
    citations: citationsOf(item).map((citation) => citationJson(citation, full)),
    ...(full && {
      requirements: requirements.map((each) => requirementJson(report, each, citationsOf(item))),
    }),
  }
}

function citationJson({ ruleId, docId, locator, title, url, origin }: Citation, full: boolean): CitationJson {
  return { rule_id: ruleId, doc_id: docId, locator: locator ?? null, ...(full && { title, url, origin }) }
}

function requirementJson(
  report: Report,
  requirement: Requirement,
  citations: readonly Citation[],
): RequirementJson {
  const question = isGap(requirement) ? clarify(report, requirement, { citations }) : undefined
  return {
    id: requirement.id,
    source_id: requirement.source?.id ?? null,
    status: requirement.status,
    blocking: requirement.blocking,
    waived: requirement.waived,
    reason: requirementReason(report.policy, requirement),
    boxes: requirement.boxes.map(({ id }) => id),
    missing_periods: [...requirement.missingPeriods],
    missing_accounts: [...requirement.missingAccounts],
    documents: requirement.findings.map((finding) => findingJson(report.policy, finding)),
    conflicts: requirement.conflicts.map(({ boxId, figures }) => ({
      box_id: boxId,
      figures: figures.map(({ document, amount }) => ({ doc_id: document.doc_id, amount })),
    })),
    waivers: requirement.waivers.map(({ reason, by, period_start, period_end, proposed = false }) => ({
      reason,
      by,
      period_start,
      period_end,
      proposed,
    })),
    question: question ? { cause: question.cause, text: question.text } : null,
  }
}

function findingJson(policy: Policy, finding: Finding): FindingJson {
  const { document, counted, cause } = finding
  return {
    doc_id: document.doc_id,
    kind: document.kind,
    counted,
    cause,
    reason: findingReason(policy, finding),
  }
}

function detailsJson(report: Report): Partial<ReportJson> {
  const { policy } = report
  return {
    readiness: readinessJson(report),
    discrepancies: discrepanciesJson(report),
    open_questions: report.openQuestions.map((question) => ({
      id: question.id,
      cause: question.cause,
      source_id: question.source?.id ?? null,
      text: openQuestionText(policy, question),
    })),
    assumptions: report.assumptions().map((assumption) => ({
      cause: assumption.cause,
      source_id: assumption.source?.id ?? null,
      text: assumptionText(policy, assumption),
    })),
    decisions: report.decisions.map((decision) => ({
      schedule_id: decision.schedule.id,
      outcome: decision.outcome,
      reason: scheduleReason(policy, decision),
    })),
    documents: report.findings.map((finding) => findingJson(policy, finding)),
    policy: { version: policy.definition.version, hash: policy.hash },
  }
}
