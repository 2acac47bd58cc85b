import { CircleCheck } from 'lucide-preact'
import type { Party } from '../generated/operations.js'
import { useReport } from '../taxpayer/report.js'
import { count } from '../ui/format.js'
import { Card, Empty } from '../ui/page.js'
import { Discrepancy } from './discrepancy.js'
import { TaskActions } from './task-actions.js'

const HEADINGS: Record<Party, string> = { STAFF: 'For us to do', CLIENT: 'For the client to do' }

/** Lists what each party must do before the return can be filed, the practice's own tasks first. */
export function Tasks() {
  const { readiness } = useReport()
  if (readiness.ready) {
    return (
      <div class="card">
        <Empty icon={CircleCheck} title="Ready to file">
          The year is confirmed, every paper is in or waived, and the figures agree or were accepted.
        </Empty>
      </div>
    )
  }
  return (
    <>
      {Object.entries(HEADINGS).map(([owner, heading]) => {
        const tasks = readiness.tasks.filter((task) => task.owner === owner)
        if (tasks.length === 0) return null
        return (
          <Card key={owner} title={heading} aside={<span class="muted">{count(tasks.length, 'task')}</span>}>
            <ul class="rows">
              {tasks.map((task) => (
                <li key={task.id} class="task">
                  <h3>{task.text}</h3>
                  <TaskActions task={task} />
                </li>
              ))}
            </ul>
          </Card>
        )
      })}
    </>
  )
}

export function AcceptedDiscrepancies() {
  const accepted = useReport().discrepancies.filter(({ state }) => state === 'ACCEPTED')
  if (accepted.length === 0) return null
  return (
    <Card title="Differences that we accepted">
      <ul class="rows">
        {accepted.map((discrepancy) => (
          <li key={discrepancy.id}>
            <p>{discrepancy.text}</p>
            <Discrepancy discrepancy={discrepancy} />
          </li>
        ))}
      </ul>
    </Card>
  )
}
