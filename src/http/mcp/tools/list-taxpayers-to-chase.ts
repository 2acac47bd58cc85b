import { z } from 'zod'
import { countdown } from '../../../coverage/deadline.js'
import { totalsOf } from '../../../coverage/portfolio/totals.js'
import { READINESS_GROUPS } from '../../../coverage/readiness/task.js'
import { OVERALL_STATUSES } from '../../../coverage/report.js'
import { nameOfItem } from '../../../policy/analysis/paths.js'
import { LARGEST_PAGE } from '../../../service/plumbing/page.js'
import { listClients, MOST_DAYS, withLastAsked } from '../../../service/portfolio/list-clients.js'
import { readPortfolio } from '../../../service/portfolio/read-portfolio.js'
import { dayOf } from '../../../values/day.js'
import { idField } from '../../../values/fields.js'
import { taxYearArgument } from '../formats.js'
import { turnFormat } from '../readiness.js'
import { defineTool } from '../tool.js'

/** The first page reads every case file. Later pages reuse that result, so that paging is not quadratic. */
const LATER_PAGE_MAX_AGE_SECONDS = 600
const MOST_FAILURES = 10
const UNFINISHED = ['blocking', 'partial'] as const

const status = z.enum(OVERALL_STATUSES)

export const listTaxpayersToChase = defineTool({
  name: 'ListTaxpayersToChase',
  title: 'List who is blocked',
  description:
    "Lists the practice's taxpayers who still owe something in a tax year, with counts and the filing deadline. " +
    'Use it to choose whom to chase, with `readiness` and `not_asked_in_days`, so that nobody is pestered. It changes nothing. ' +
    'A key that is tied to one taxpayer cannot use it.',
  effect: 'reads',
  input: z.strictObject({
    tax_year: taxYearArgument,
    status: z
      .array(status)
      .optional()
      .describe(
        "With schedule_id, that schedule's status. With no `readiness` either, blocking and partial.",
      ),
    readiness: z
      .array(z.enum(READINESS_GROUPS))
      .optional()
      .describe(
        'Use ["waiting_on_client"] for a chase: it includes those who are ok but have not confirmed.',
      ),
    schedule_id: idField.optional().describe('Only those who need this schedule, such as SA105.'),
    gap: idField.optional().describe('Only those with a gap in this item, such as SA102/P60.'),
    not_asked_in_days: z
      .int()
      .min(0)
      .max(MOST_DAYS)
      .optional()
      .describe('Leaves out those asked within this many days, and those who wait only on staff.'),
    search: z.string().optional().describe('Words of the id, name, UTR or NI number.'),
    limit: z.int().min(1).max(LARGEST_PAGE).default(20),
    after: idField.optional().describe('The next_after of the page before.'),
  }),
  output: z.object({
    deadline: z.string().optional(),
    days_left: z.int().optional().describe('Negative once the deadline has passed.'),
    counts: z
      .object({ total: z.int(), blocking: z.int(), partial: z.int(), ok: z.int() })
      .describe('Of the whole practice.'),
    readiness_counts: z
      .record(z.enum(READINESS_GROUPS), z.int())
      .describe('Of the whole practice. One taxpayer can wait on both.'),
    matches: z.int().describe('On all pages.'),
    taxpayers: z.array(
      z.object({
        taxpayer_id: z.string(),
        name: z.string().optional(),
        status,
        ...turnFormat.shape,
        gaps: z.array(z.string()),
        open_questions: z.int(),
        waiver_proposed: z.literal(true).optional().describe('Staff have yet to decide on one.'),
        last_asked_at: z.string().optional(),
      }),
    ),
    next_after: z.string().optional().describe('Absent on the last page.'),
    failure_count: z
      .int()
      .describe('Case files that could not be judged, and are in no count. Tell a person.'),
    failures: z.array(z.object({ taxpayer_id: z.string(), message: z.string() })).describe('The first few.'),
  }),
  async handle({ tax_year: taxYear, limit, after, schedule_id, not_asked_in_days, ...filter }, context) {
    const survey = await readPortfolio(context, {
      taxYear,
      maxAgeSeconds: after ? LATER_PAGE_MAX_AGE_SECONDS : 0,
    })
    const page = await listClients(
      context,
      survey,
      {
        ...filter,
        status: filter.status ?? (filter.readiness ? undefined : UNFINISHED),
        schedule: schedule_id,
        notAskedInDays: not_asked_in_days,
      },
      { first: limit, after },
    )
    const totals = totalsOf(survey.summaries)
    const due = countdown(survey.policy, dayOf(context.now()))
    return {
      deadline: due?.deadline.date,
      days_left: due?.daysLeft,
      counts: totals.counts,
      readiness_counts: totals.readiness,
      matches: await page.count(),
      taxpayers: (await withLastAsked(context, taxYear, page.entries)).map((line) => ({
        taxpayer_id: line.taxpayerId,
        name: line.name,
        status: line.status,
        ready: line.ready,
        waiting_on: [...line.waitingOn],
        gaps: line.gapItems.map(({ item }) => nameOfItem(item)),
        open_questions: line.openQuestionCount,
        waiver_proposed: line.waiverProposed || undefined,
        last_asked_at: line.lastAskedAt,
      })),
      next_after: page.hasMore ? page.entries.at(-1)?.taxpayerId : undefined,
      failure_count: survey.failures.length,
      failures: survey.failures
        .slice(0, MOST_FAILURES)
        .map(({ taxpayerId, message }) => ({ taxpayer_id: taxpayerId, message })),
    }
  },
})
