import { countdown } from '../coverage/deadline.js'
import { type StatusCounts, totalsOf } from '../coverage/portfolio/totals.js'
import { nameOfItem } from '../policy/analysis/paths.js'
import type { ClientLine } from '../service/portfolio/list-clients.js'
import type { Survey } from '../service/portfolio/survey.js'
import type { Day } from '../values/day.js'
import { count, table } from './layout.js'

const MOST_GAPS_SHOWN = 10

/** Shows the practice's counts, then `lines`, the first of the `matches` clients who pass the filter. */
export function portfolioText(
  survey: Survey,
  lines: readonly ClientLine[],
  matches: number,
  today: Day,
): string {
  const { counts, readiness, schedules, gaps } = totalsOf(survey.summaries)
  const { taxYear } = survey.policy
  if (counts.total === 0)
    return `There are no taxpayers to show for ${taxYear}. Add some with "coverage-gateway import".`

  const byStatus = ({ total, blocking, partial, ok }: StatusCounts) =>
    [total, blocking, partial, ok].map(String)
  const section = (header: string[], rows: string[][]) => (rows.length > 0 ? table([header, ...rows]) : '')
  return [
    `Tax year ${taxYear}. ${deadlineText(survey, today)}`.trimEnd(),
    `Ready: ${readiness.ready}. Waiting on the client: ${readiness.waiting_on_client}. Waiting on us: ${readiness.waiting_on_staff}.`,
    section(
      ['SCHEDULE', 'TAXPAYERS', 'BLOCKING', 'PARTIAL', 'OK'],
      [
        ['Whole return', ...byStatus(counts)],
        ...schedules.map(({ schedule, counts }) => [`${schedule.id} ${schedule.title}`, ...byStatus(counts)]),
      ],
    ),
    section(
      ['COMMONEST GAPS', 'TAXPAYERS', 'MISSING', 'CONFLICTING', 'UNVERIFIED'],
      gaps
        .slice(0, MOST_GAPS_SHOWN)
        .map(({ item, counts }) => [
          nameOfItem(item),
          ...[counts.total, counts.missing, counts.conflicting, counts.present_unverified].map(String),
        ]),
    ),
    section(
      ['ID', 'NAME', 'WAITING ON', 'STATUS', 'QUESTIONS', 'LAST ASKED', 'GAPS'],
      lines.map((line) => [
        line.taxpayerId,
        line.name ?? '-',
        line.ready ? 'ready' : line.waitingOn.map((party) => (party === 'staff' ? 'us' : party)).join(', '),
        line.status,
        String(line.openQuestionCount),
        line.lastAskedAt?.slice(0, 10) ?? 'never',
        line.gapItems.map(({ item }) => nameOfItem(item)).join(' ') || '-',
      ]),
    ),
    matches === 0 ? 'No taxpayer passes the filter.' : '',
    lines.length < matches ? `Showing ${lines.length} of ${matches}. --csv gives them all.` : '',
  ]
    .filter(Boolean)
    .join('\n\n')
}

function deadlineText({ policy }: Survey, today: Day): string {
  const due = countdown(policy, today)
  if (!due) return ''
  const { deadline, daysLeft } = due
  const days = count(Math.abs(daysLeft), 'day')
  const distance = daysLeft === 0 ? 'today' : daysLeft > 0 ? `${days} left` : `${days} ago`
  return `${deadline.label}: ${deadline.date} (${distance}).`
}
