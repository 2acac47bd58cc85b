import type { ClientOrder } from '../../coverage/portfolio/order.js'
import { nameOfItem } from '../../policy/analysis/paths.js'
import { toCsv } from '../../values/csv.js'
import type { Context } from '../context.js'
import { type ClientFilter, sortClients, withLastAsked } from './list-clients.js'
import type { Survey } from './survey.js'

/** Writes every client who passes the filter as CSV for a spreadsheet. */
export async function exportClients(
  context: Context,
  survey: Survey,
  filter: ClientFilter,
  order?: ClientOrder,
): Promise<string> {
  const { taxYear } = survey.policy
  const sorted = await sortClients(context, survey, filter, order)
  const lines = await withLastAsked(
    context,
    taxYear,
    sorted.map(({ summary }) => summary),
  )
  return toCsv([
    [
      'taxpayer_id',
      'name',
      'tax_year',
      'status',
      'schedules',
      'gap_count',
      'gaps',
      'open_questions',
      'last_asked',
      'waiver_proposed',
      'ready',
      'waiting_on',
    ],
    ...lines.map((line) => [
      line.taxpayerId,
      line.name ?? '',
      taxYear,
      line.status,
      line.schedules.map(({ schedule }) => schedule.id).join(' '),
      line.gapCount,
      line.gapItems.map(({ item }) => nameOfItem(item)).join(' '),
      line.openQuestionCount,
      line.lastAskedAt?.slice(0, 10) ?? '',
      line.waiverProposed ? 'yes' : 'no',
      line.ready ? 'yes' : 'no',
      line.waitingOn.join(' '),
    ]),
  ])
}
