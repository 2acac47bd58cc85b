import { styleText } from 'node:util'
import type { Source } from '../coverage/case-file/format.js'
import { isImpliedSourceId } from '../coverage/case-file/implied-source.js'
import { policyCitations } from '../coverage/citations.js'
import type { Party, Readiness } from '../coverage/readiness/task.js'
import { taskText } from '../coverage/readiness/task-text.js'
import { isGap, type OverallStatus, type Report, type Requirement, type Status } from '../coverage/report.js'
import { clarify } from '../coverage/wording/clarify.js'
import { assumptionText, findingReason, requirementReason } from '../coverage/wording/reasons.js'
import type { Policy } from '../policy/policy.js'
import { printable, wrap } from './layout.js'

type Style = Parameters<typeof styleText>[0]
type Paint = (style: Style, text: string) => string

const STATUSES: Record<Status | OverallStatus, [word: string, style: Style]> = {
  conflicting: ['conflicting', 'red'],
  missing: ['missing', 'red'],
  present_unverified: ['unverified', 'yellow'],
  present_verified: ['verified', 'green'],
  blocking: ['BLOCKING', 'red'],
  partial: ['PARTIAL', 'yellow'],
  ok: ['OK', 'green'],
}

const STATUS_WIDTH = 13

/** Shows whose turn it is, then the coverage matrix, then what to ask for. */
export function reportText(report: Report, { colour }: { readonly colour: boolean }): string {
  const { policy, caseFile, readiness } = report
  const paint: Paint = (style, text) => (colour ? styleText(style, text) : text)
  const heading = (text: string, status: OverallStatus) =>
    `${paint('bold', printable(text))}: ${paint(STATUSES[status][1], STATUSES[status][0])}`
  const list = (title: string, entries: readonly string[]) =>
    entries.length > 0 ? [paint('bold', title), ...entries.map((entry) => wrap(entry, '  - '))] : []

  const who = caseFile.name ? `${caseFile.taxpayer_id} (${caseFile.name})` : caseFile.taxpayer_id
  const tasksOf = (party: Party) =>
    readiness.tasks.filter(({ owner }) => owner === party).map((task) => taskText(policy, task))
  const questions = readiness.tasks.flatMap(({ owner, requirement: gap }) =>
    owner === 'client' && gap ? clarify(report, gap, { citations: policyCitations(gap.item) }).text : [],
  )
  const uncounted = report.findings.filter(({ counted }) => !counted)
  return [
    [
      heading(`${who}, ${policy.taxYear}`, report.status),
      paint(readiness.ready ? 'green' : 'yellow', turnText(readiness)),
    ],
    list('For the client', tasksOf('client')),
    list('For us', tasksOf('staff')),
    ...report.schedules.map(({ schedule, status, items }) => [
      heading(`${schedule.id} ${schedule.title}`, status),
      ...items.flatMap(({ requirements }) => requirements).flatMap((row) => rowText(report, row, paint)),
    ]),
    list('What to ask for', questions),
    list(
      'Documents not counted',
      uncounted.map((it) => `${it.document.doc_id}: ${findingReason(policy, it)}`),
    ),
    list('Assumed', assumptionLines(report)),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')
}

export function turnText({ ready, waitingOn }: Pick<Readiness, 'ready' | 'waitingOn'>): string {
  if (ready) return 'Ready to file'
  return `Waiting on ${waitingOn.map((party) => (party === 'client' ? 'the client' : 'us')).join(' and ')}`
}

function rowText({ policy }: Report, requirement: Requirement, paint: Paint): string[] {
  const { item, source, status, waived } = requirement
  const notHeld = item.role === 'OPTIONAL' && status === 'missing'
  const [word, style]: [string, Style] = notHeld ? ['optional', 'dim'] : STATUSES[status]
  const name = source ? `${item.id}, ${sourceLabel(policy, source)}` : item.id
  const row = `  ${paint(waived ? 'dim' : style, word.padEnd(STATUS_WIDTH))}${printable(name)}${waived ? ' (waived)' : ''}`
  if (notHeld || !isGap(requirement)) return [row]
  return [row, paint('dim', wrap(requirementReason(policy, requirement), ' '.repeat(STATUS_WIDTH + 2)))]
}

function sourceLabel({ sourceTypes }: Policy, { id, type, name }: Source): string {
  return name ?? (isImpliedSourceId(id) ? `an unlisted ${sourceTypes.get(type)?.label ?? type}` : id)
}

/** A report rests on dozens of defaults, so they are listed on one line, by the names of their facts. */
function assumptionLines(report: Report): string[] {
  const lines: string[] = []
  const defaults = new Map<string, string[]>()
  for (const assumption of report.assumptions()) {
    if (assumption.cause !== 'fact_default') {
      lines.push(assumptionText(report.policy, assumption))
      continue
    }
    const { fact, source } = assumption
    const lead = `Taken to be ${fact.default} for ${source ? sourceLabel(report.policy, source) : 'the taxpayer'}`
    defaults.set(lead, [...(defaults.get(lead) ?? []), fact.id])
  }
  return [...lines, ...Array.from(defaults, ([lead, ids]) => `${lead}: ${ids.join(', ')}.`)]
}
