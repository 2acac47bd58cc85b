import type { Clause } from '../../policy/conditions/condition.js'
import type { Policy } from '../../policy/policy.js'
import type { Document } from '../case-file/format.js'
import { otherYearOf } from '../documents/placement.js'
import type { Assumption, Finding, Ground, ItemCoverage, Requirement, ScheduleDecision } from '../report.js'
import { decidingFindings } from './gap-cause.js'
import { type Phrases, phrasesOf } from './phrases.js'

export function scheduleReason(policy: Policy, decision: ScheduleDecision): string {
  const say = phrasesOf(policy)
  const { trigger } = decision.schedule
  const clauses = decision.grounds().flatMap((ground) => groundText(say, ground))
  if (trigger.onlyWithEvidence) clauses.push(evidenceText(say, decision))
  const types = trigger.per.map((type) => policy.sourceTypes.get(type)?.label ?? type)
  if (clauses.length === 0 && types.length > 0)
    clauses.push(say.reason('no_source', { types: say.any(types) }))
  return say.reason(`schedule_${decision.outcome}`, {
    description: trigger.description,
    clauses: clauses.join('; '),
  })
}

function groundText(say: Phrases, { source, clauses }: Ground): string[] {
  const texts = [...new Set(clauses.map((clause) => clauseText(say, clause)))]
  return source ? [say.reason('has_source', { source: say.sourceName(source) }), ...texts] : texts
}

function clauseText(say: Phrases, { text, result, figures }: Clause): string {
  return say.reason(`clause_${result ?? 'unknown'}`, { clause: figures ? `${text} (${figures})` : text })
}

function evidenceText(say: Phrases, { neededItems }: ScheduleDecision): string {
  if (neededItems.length === 0) return say.reason('no_evidence', {})
  return say.reason('has_evidence', { documents: say.all(neededItems.map(({ kind }) => kind.label)) })
}

/** Joins the reasons of the requirements that gave the item its status. */
export function itemReason(policy: Policy, { status, requirements }: ItemCoverage): string {
  const worst = requirements.filter((requirement) => requirement.status === status)
  // A document's id is given only where there is another to tell it from.
  const findings = requirements.length === 1 ? requirements[0]?.findings : undefined
  const name = findings?.length === 1 && findings[0]?.counted ? kindAlone : staffName
  return worst.map((requirement) => requirementReason(policy, requirement, { name })).join(' ')
}

export function requirementReason(
  policy: Policy,
  requirement: Requirement,
  { name = staffName, focus }: { name?: typeof staffName; focus?: Document } = {},
): string {
  const say = phrasesOf(policy)
  const sentences = [
    ...statusText(policy, requirement),
    ...decidingFindings(requirement, focus).map((finding) => findingReason(policy, finding, name)),
    ...(requirement.waived ? [say.reason('waived', {})] : []),
  ]
  return sentences.join(' ')
}

export function statusText(policy: Policy, requirement: Requirement, name = staffName): string[] {
  const say = phrasesOf(policy)
  const about = { document: requirement.kinds[0].label, source: say.ofSource(requirement.source) }
  switch (requirement.status) {
    case 'present_verified': {
      const verified = requirement.findings.filter(({ cause }) => cause === 'verified')
      const sent = say.all([...new Set(verified.map(({ document }) => say.kindOf(document)))])
      return [say.reason('present_verified', { sent, ...about })]
    }
    case 'present_unverified':
      return []
    case 'conflicting':
      return [say.reason('conflicting', { figures: say.conflicts(requirement.conflicts, name), ...about })]
    case 'missing':
      return requirement.missingPeriods.length > 0
        ? [say.reason('missing_periods', { periods: say.periods(requirement.missingPeriods), ...about })]
        : [say.reason('missing', { tax_year: policy.taxYear, ...about })]
  }
}

export function findingReason(policy: Policy, { document, cause, other }: Finding, name = staffName): string {
  const { min_ocr_confidence, min_extract_confidence } = policy.definition.status_classifier
  const ocr = cause === 'low_ocr_confidence'
  return phrasesOf(policy).reason(`document_${cause}`, {
    sent: name(document),
    tax_year: cause === 'wrong_year' ? otherYearOf(policy, document) : policy.taxYear,
    confidence: String(ocr ? document.ocr_confidence : document.extract_confidence),
    threshold: String(ocr ? min_ocr_confidence : min_extract_confidence),
    clause: countsWhen(policy, document),
    other: other?.doc_id ?? '',
  })
}

export function assumptionText(policy: Policy, assumption: Assumption, name = staffName): string {
  const say = phrasesOf(policy)
  const source = say.ofSource(assumption.source)
  switch (assumption.cause) {
    case 'fact_default': {
      const { label, default: value } = assumption.fact
      return say.reason('assumed_fact_default', { label, value: String(value), source })
    }
    case 'usual_income':
    case 'expense_source':
    case 'implied_source':
      return say.reason(`assumed_${assumption.cause}`, { label: assumption.label, source })
    case 'amount_from_papers': {
      const { label, amount } = assumption
      return say.reason('assumed_amount_from_papers', { label, source, amount: say.amount(amount) })
    }
    case 'outside_year':
      return say.reason('assumed_outside_year', { source, tax_year: policy.taxYear })
    case 'whole_period':
    case 'kind_applies': {
      const { document } = assumption
      const values = { sent: name(document), source, clause: countsWhen(policy, document) }
      return say.reason(`assumed_${assumption.cause}`, values)
    }
    case 'waiver_unused':
      return say.reason('assumed_waiver_unused', { document: assumption.waiver.evidence })
  }
}

function staffName({ kind, doc_id }: Document): string {
  return `${kind} ${doc_id}`
}

function kindAlone({ kind }: Document): string {
  return kind
}

function countsWhen(policy: Policy, { kind }: Document): string {
  return policy.kinds.get(kind)?.countsWhen?.text ?? ''
}
