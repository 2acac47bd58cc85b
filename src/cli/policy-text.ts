import { join } from 'node:path'
import type { CoverageChange, GapChange } from '../coverage/impact/changes.js'
import type { ScenarioRun } from '../coverage/scenarios/run.js'
import type { PolicyChange } from '../policy/analysis/diff.js'
import { nameOfItem, originOfItem, originOfParameter } from '../policy/analysis/paths.js'
import { type Diagnostic, printDiagnostic } from '../policy/diagnostic.js'
import type { Policy } from '../policy/policy.js'
import type { Impact } from '../service/policy/assess-impact.js'
import type { Validation } from '../service/policy/validate-folder.js'
import { type Position, printPosition } from '../values/tree.js'
import { count, printable, table } from './layout.js'

// `dir` goes before each file's name, so that a terminal or an editor can follow it.

export function validationText({ errors, warnings, notes }: Validation, dir: string): string {
  return [
    ...diagnosticLines('error', errors, dir),
    ...diagnosticLines('warning', warnings, dir),
    ...diagnosticLines('note', notes, dir),
    `The policy is ${errors.length > 0 ? 'not valid' : 'valid'}: ${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}.`,
  ].join('\n')
}

export function scenarioRunText({ results, unexercised, errors }: ScenarioRun, dir: string): string {
  const failures = results.filter(({ mismatches }) => mismatches.length > 0)
  return [
    ...diagnosticLines('error', errors, dir),
    ...failures.flatMap(({ scenario, mismatches }) => [
      `FAIL ${printPosition(under(dir, scenario.at))}: ${scenario.name}`,
      ...mismatches.map(
        ({ subject, expected, actual }) => `  ${subject}\n    expected: ${expected}\n    actual:   ${actual}`,
      ),
    ]),
    ...unexercised.map(
      (rule) =>
        `untried: ${printPosition(under(dir, rule))}: ${rule.name} was never ${rule.never.join(' or ')}`,
    ),
    `${results.length - failures.length} of ${count(results.length, 'scenario')} hold, and ${count(unexercised.length, 'rule')} went untried.`,
  ].join('\n')
}

/** Each parameter, threshold and evidence item, with the place that set it. */
export function provenanceText(policy: Policy): string {
  const { definition, parameters, schedules } = policy
  const row = (name: string, value: unknown, origin?: Position) => [
    name,
    String(value ?? '-'),
    origin ? printPosition(origin) : '',
  ]
  const thresholds = [
    ['status_classifier', 'min_ocr_confidence', definition.status_classifier.min_ocr_confidence],
    ['status_classifier', 'min_extract_confidence', definition.status_classifier.min_extract_confidence],
    ['validity', 'max_hole_days', definition.validity.max_hole_days],
    ['conflict_rules', 'tolerance', definition.conflict_rules.tolerance],
  ] as const
  const rows = [
    ['NAME', 'VALUE', 'SET AT'],
    ...thresholds.map(([section, key, value]) => row(key, value, policy.originOf([section, key]))),
    ...definition.parameters.map(({ id }) => row(id, parameters.get(id), originOfParameter(policy, id))),
    ...schedules
      .flatMap(({ items }) => items)
      .map((item) => row(nameOfItem(item), item.role, originOfItem(policy, item))),
  ]
  return `${definition.jurisdiction} ${policy.taxYear}, version ${definition.version}, hash ${policy.hash}\n\n${table(rows)}`
}

const SIGNS = { added: '+', removed: '-', changed: '~' } as const

export function diffText(changes: readonly PolicyChange[]): string {
  const lines = changes.map(({ change, area, id, field, before = '(none)', after = '(none)' }) => {
    const subject = `${SIGNS[change]} ${area.replace('_', ' ')} ${id}`
    if (!field) return subject
    const head = field === 'value' ? subject : `${subject} ${field}`
    const line = `${head}: ${before} -> ${after}`
    return line.length <= 100 ? line : `${head}\n    was: ${before}\n    now: ${after}`
  })
  return lines.join('\n') || 'The two policies have the same effect.'
}

export function impactText({ changes, checked, totals, taxpayers, failed, failures }: Impact): string {
  const gaps = totals.items.map(({ item, opened, closed, changed }) =>
    [item, opened, closed, changed].map(String),
  )
  return [
    diffText(changes),
    [
      `${totals.changed} of ${count(checked, 'taxpayer')} would be affected.`,
      ...totals.statuses.map(({ before, after, taxpayers }) => `  ${before} -> ${after}: ${taxpayers}`),
    ].join('\n'),
    gaps.length > 0 && table([['GAPS', 'OPENED', 'CLOSED', 'CHANGED'], ...gaps]),
    taxpayers.entries.map(changeText).join('\n'),
    failed > 0 &&
      [
        `${count(failed, 'case file')} could not be compared:`,
        ...failures.map(({ taxpayerId, message }) => `  ${printable(`${taxpayerId}: ${message}`)}`),
      ].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n')
}

export function changeText(change: CoverageChange): string {
  const { taxpayerId, before, after } = change
  const details = [
    ...change.schedulesAdded.map((id) => `needs ${id}`),
    ...change.schedulesRemoved.map((id) => `no longer needs ${id}`),
    ...change.gaps.map((gap) => `gap ${gap.change}: ${gap.id} (${gapOutcome(gap)})`),
    ...change.questionsOpened.map((id) => `question opened: ${id}`),
    ...change.questionsClosed.map((id) => `question closed: ${id}`),
  ]
  const heading = `${taxpayerId}: ${before === after ? `still ${after}` : `${before} -> ${after}`}`
  return [heading, ...details].map(printable).join('\n  ')
}

function gapOutcome({ change, before, after }: GapChange): string {
  if (change === 'changed') return `${before} -> ${after}`
  return after && (change === 'opened' || after === 'present_verified') ? after : 'no longer needed'
}

function diagnosticLines(severity: string, diagnostics: readonly Diagnostic[], dir: string): string[] {
  return diagnostics.map((diagnostic) => `${severity}: ${printDiagnostic(under(dir, diagnostic))}`)
}

function under<Placed extends Position>(dir: string, placed: Placed): Placed {
  return { ...placed, file: join(dir, placed.file) }
}
