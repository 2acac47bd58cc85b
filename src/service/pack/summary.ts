import type { BoxStatus, BoxValue } from '../../coverage/box-values/box-values.js'
import { CLIENT, type Document, type Source, type Waiver } from '../../coverage/case-file/format.js'
import { isOpen } from '../../coverage/discrepancies/discrepancy.js'
import { discrepancyText } from '../../coverage/discrepancies/discrepancy-text.js'
import type { Party } from '../../coverage/readiness/task.js'
import { taskText } from '../../coverage/readiness/task-text.js'
import type { OverallStatus, Report, Status } from '../../coverage/report.js'
import { phrasesOf } from '../../coverage/wording/phrases.js'
import { assumptionText, findingReason, requirementReason } from '../../coverage/wording/reasons.js'
import { escapeHtml } from '../../values/html.js'
import type { PackSubject } from './archive.js'

const WORDS: Record<Status | OverallStatus | BoxStatus, string> = {
  ok: 'All that is needed is verified or waived',
  blocking: 'Blocked: evidence is missing or conflicting',
  partial: 'Incomplete',
  missing: 'Missing',
  conflicting: 'Conflicting',
  present_unverified: 'Unverified',
  present_verified: 'Verified',
  supported: 'Supported',
  disputed: 'Disputed',
  overlapping: 'Documents overlap',
  needs_apportioning: 'Needs apportioning',
}

const PARTY_WORDS: Record<Party, string> = { client: 'The client', staff: 'The practice' }

const STYLE = `body{font:15px/1.45 system-ui,sans-serif;color:#1c2430;max-width:64rem;margin:2rem auto;padding:0 1rem}
h1{margin-bottom:.25rem}h2{font-size:1.1rem;margin:2rem 0 .5rem}table{border-collapse:collapse;width:100%}
th,td{text-align:left;vertical-align:top;padding:.35rem .75rem .35rem 0;border-bottom:1px solid #d5dae1;white-space:pre-line}
th{font-size:.85rem;color:#4a5565}tr{break-inside:avoid}footer{margin-top:2rem;font-size:.85rem;color:#4a5565;overflow-wrap:anywhere}`

type Cell = string | undefined | { readonly text: string; readonly href?: string }

/** The pack for a person: one page that prints, runs no script and loads nothing. */
export function summaryHtml(report: Report, values: readonly BoxValue[], subject: PackSubject): string {
  const { policy, caseFile } = report
  const phrases = phrasesOf(policy)
  const paths = new Map(subject.documents.map(({ doc_id, path }) => [doc_id, path ?? undefined]))
  const sourceName = (source?: Source) => source && phrases.sourceName(source)
  const documentName = (document: Document) =>
    `${phrases.kindOf(document)} (${document.file_name ?? document.doc_id})`
  const trace = ({ document, amount, page, used }: BoxValue['figures'][number]) =>
    `${phrases.amount(amount)}: ${documentName(document)}${page ? `, page ${page}` : ''}${used ? '' : ', not used'}`
  const days = ({ period_start: start, period_end: end }: Waiver) =>
    start || end
      ? phrases.periods([{ start: start ?? policy.year.start, end: end ?? policy.year.end }])
      : undefined

  const sections = [
    table(
      'Still to do',
      ['Who', 'What'],
      report.readiness.tasks.map((task) => [PARTY_WORDS[task.owner], taskText(policy, task)]),
    ),
    table(
      'Discrepancies that were accepted',
      ['What did not agree', 'Reason', 'By'],
      report.discrepancies
        .filter((each) => !isOpen(each))
        .map((each) => [discrepancyText(policy, each), each.settlement?.reason, each.settlement?.by]),
    ),
    table(
      'Figures',
      ['Box', 'Source', 'Amount', 'Status', 'From'],
      values.map(({ box, source, amount, status, figures }) => [
        `${[box.form, box.page, 'box', box.number].filter(Boolean).join(' ')}${box.confirmed ? '' : ' (number unconfirmed)'}\n${box.label}`,
        sourceName(source),
        amount === undefined ? undefined : phrases.amount(amount),
        WORDS[status],
        figures.map(trace).join('\n'),
      ]),
    ),
    ...report.schedules.map(({ schedule, items }) =>
      table(
        `${schedule.id} ${schedule.title}`,
        ['Evidence', 'Source', 'Status', 'Why'],
        items
          .flatMap(({ requirements }) => requirements)
          .filter(({ item, findings }) => item.role !== 'OPTIONAL' || findings.length > 0)
          .map((requirement) => [
            requirement.item.kind.label,
            sourceName(requirement.source),
            WORDS[requirement.status] + (requirement.waived ? ', waived' : ''),
            requirementReason(policy, requirement),
          ]),
      ),
    ),
    table(
      'Waivers',
      ['Evidence', 'Source', 'Days', 'Reason', 'By'],
      caseFile.waivers.map((waiver) => [
        (policy.kinds.get(waiver.evidence)?.label ?? waiver.evidence) +
          (waiver.proposed ? ' (only proposed)' : ''),
        sourceName(report.sources.find(({ id }) => id === waiver.source)) ?? waiver.source,
        days(waiver),
        [waiver.ground?.replaceAll('_', ' '), waiver.reason].filter(Boolean).join(': '),
        waiver.by,
      ]),
    ),
    table(
      'Documents',
      ['Document', 'What became of it', 'File'],
      report.findings.map((finding) => {
        const href = paths.get(finding.document.doc_id)
        return [
          documentName(finding.document),
          findingReason(policy, finding),
          { text: href ?? 'Not in this pack', href },
        ]
      }),
    ),
    table(
      'Assumed',
      [],
      report.assumptions().map((assumption) => [assumptionText(policy, assumption)]),
    ),
  ]
  const title = escapeHtml(`Evidence pack: ${caseFile.name ?? caseFile.taxpayer_id}, ${policy.taxYear}`)
  const { confirmed_by: by, confirmed_on: on } = caseFile
  const confirmed = by
    ? ` The year was confirmed by ${by === CLIENT ? 'the client' : by}${on ? ` on ${phrases.day(on)}` : ''}.`
    : ''
  const origin = `Taxpayer ${subject.taxpayer_id} of ${subject.tenant}. Made at ${subject.created_at} by ${subject.created_by}, under policy ${subject.policy.version} (${subject.policy.hash}).`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<p><strong>${report.readiness.ready ? 'Ready to file' : 'Not ready to file'}.</strong> ${WORDS[report.status]}.${escapeHtml(confirmed)}</p>
${sections.join('')}<footer>${escapeHtml(origin)}</footer>
</html>
`
}

/** A table with no rows is left out. */
function table(title: string, headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  if (rows.length === 0) return ''
  const head = headings.map((heading) => `<th>${heading}</th>`).join('')
  const body = rows.map((row) => `<tr>${row.map((cell) => `<td>${cellHtml(cell)}</td>`).join('')}</tr>\n`)
  return `<h2>${escapeHtml(title)}</h2>\n<table>${head && `<tr>${head}</tr>`}\n${body.join('')}</table>\n`
}

function cellHtml(cell: Cell = ''): string {
  if (typeof cell === 'string') return escapeHtml(cell)
  return cell.href ? `<a href="${escapeHtml(cell.href)}">${escapeHtml(cell.text)}</a>` : escapeHtml(cell.text)
}
