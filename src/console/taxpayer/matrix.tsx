import { ListChecks } from 'lucide-preact'
import type { ReportFragment, RequirementFragment } from '../generated/operations.js'
import { count } from '../ui/format.js'
import { Card, Empty } from '../ui/page.js'
import { StatusBadge } from '../ui/status.js'
import { Requirement } from './requirement.js'

/** A card for each schedule, and in it a row for each requirement, source by source. */
export function Matrix({ schedules, policy }: ReportFragment) {
  const rows = (requirements: RequirementFragment[]) => (
    <ul class="rows">
      {requirements.map((requirement) => (
        <Requirement key={requirement.id} requirement={requirement} year={policy.period} />
      ))}
    </ul>
  )
  if (schedules.length === 0) {
    return (
      <Empty icon={ListChecks} title="No papers are called for yet">
        The answers to the questionnaire decide which are.
      </Empty>
    )
  }
  return (
    <>
      {schedules.map(({ schedule, status, items }) => {
        const all = bySource(items.flatMap(({ requirements }) => requirements))
        const extras = all.filter(isExtra)
        return (
          <Card
            key={schedule.id}
            tag={schedule.id}
            title={schedule.title}
            aside={<StatusBadge status={status} />}
          >
            {rows(all.filter((requirement) => !isExtra(requirement)))}
            {extras.length > 0 && (
              <details class="extras">
                <summary>{count(extras.length, 'optional document')}</summary>
                {rows(extras)}
              </details>
            )}
          </Card>
        )
      })}
    </>
  )
}

const isExtra = ({ item }: RequirementFragment) => item.role === 'OPTIONAL'

/** Sources stay in the order in which they first appear, so no row moves when its status changes. */
function bySource(requirements: RequirementFragment[]): RequirementFragment[] {
  const sources = requirements.map(({ source }) => source?.id)
  return requirements.toSorted((a, b) => sources.indexOf(a.source?.id) - sources.indexOf(b.source?.id))
}
