import { CircleCheck } from 'lucide-preact'
import type { PortfolioQuery } from '../generated/operations.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { capitalised, count, number, percent } from '../ui/format.js'
import { Card, Empty } from '../ui/page.js'
import { READINESS_GROUPS, STATUSES, StatusBadge } from '../ui/status.js'

export type Portfolio = PortfolioQuery['portfolio']

const MOST_MISSED = 5

export function Readiness({ counts: { total }, readiness }: Portfolio) {
  const { taxYear } = useSession()
  const clients = {
    READY: readiness.ready,
    WAITING_ON_CLIENT: readiness.waitingOnClient,
    WAITING_ON_STAFF: readiness.waitingOnStaff,
  }
  const both = clients.READY + clients.WAITING_ON_CLIENT + clients.WAITING_ON_STAFF - total
  return (
    <Card title="Readiness" aside={<span class="muted">{count(total, 'client')}</span>}>
      <ul class="figures">
        {READINESS_GROUPS.map((turn) => (
          <li key={turn}>
            <a class={`share ${STATUSES[turn].tone}`} href={href([taxYear, 'clients'], { turn })}>
              <StatusBadge status={turn} />
              <span class="meter">
                <i style={{ width: percent(clients[turn] / Math.max(total, 1)) }} />
              </span>
              <b>{number(clients[turn])}</b>
            </a>
          </li>
        ))}
      </ul>
      {both > 0 && (
        <small class="padded muted">Counted twice: {count(both, 'client')} waiting on both.</small>
      )}
    </Card>
  )
}

export function MostMissed({ gaps }: Portfolio) {
  const { taxYear } = useSession()
  const missed = gaps.filter(({ missing }) => missing > 0).sort((a, b) => b.missing - a.missing)
  const most = missed[0]?.missing
  return (
    <Card title="Most-missed documents" aside={<span class="muted">Clients</span>}>
      {most ? (
        <ul class="figures">
          {missed.slice(0, MOST_MISSED).map(({ id, item, missing }) => (
            <li key={id}>
              <a class="missed" href={href([taxYear, 'clients'], { missing: id })}>
                <span>
                  {capitalised(item.kind.label)} <small class="muted">{item.schedule.id}</small>
                </span>
                <span class="meter">
                  <i style={{ width: percent(missing / most) }} />
                </span>
                <b>{number(missing)}</b>
              </a>
            </li>
          ))}
        </ul>
      ) : (
        <Empty icon={CircleCheck} title="No document is missing" />
      )}
    </Card>
  )
}
