import { Calculator } from 'lucide-preact'
import type { BoxStatus, ReportFragment } from '../generated/operations.js'
import { money } from '../ui/format.js'
import { documentName, sourceName } from '../ui/names.js'
import { Card, Empty } from '../ui/page.js'
import { StatusBadge } from '../ui/status.js'

const CAVEATS: Partial<Record<BoxStatus, string>> = {
  PARTIAL: 'So far',
  DISPUTED: 'Differs from what is stated',
  OVERLAPPING: 'May overlap',
  NEEDS_APPORTIONING: 'Needs apportioning',
}

export function BoxValues({ boxValues }: ReportFragment) {
  return (
    <Card title="Figures that verified documents support">
      {boxValues.length === 0 ? (
        <Empty icon={Calculator} title="No figures yet">
          They appear here, box by box, when a verified document gives them.
        </Empty>
      ) : (
        <table>
          <thead>
            <tr>
              <th>Box</th>
              <th>Source</th>
              <th>Read from</th>
              <th class="amount">Amount</th>
            </tr>
          </thead>
          <tbody>
            {boxValues.map(({ schedule, source, box, status, amount, figures }) => (
              <tr key={`${schedule.id} ${box.id} ${source?.id}`}>
                <td class="wide">
                  <span class="tag">
                    {schedule.id} box {box.number}
                  </span>{' '}
                  {box.label}
                </td>
                <td class="wide">{source && sourceName(source)}</td>
                <td class="wide muted">
                  {figures.map(({ document, page, amount: figure, used }) => (
                    <p key={document.id}>
                      {documentName(document)}
                      {page && `, page ${page}`}: {money(figure)}
                      {!used && ' (not used)'}
                    </p>
                  ))}
                </td>
                <td class="amount">
                  {status === 'CONFLICTING' && <StatusBadge status={status} />}
                  {CAVEATS[status] && <span class="badge doubt">{CAVEATS[status]}</span>}{' '}
                  {amount !== null && <strong>{money(amount)}</strong>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Card>
  )
}
