import type { Report } from '../../coverage/report.js'
import type { Caller } from '../caller.js'

/** A client is told that the return waits on staff, but is given only their own tasks, and no discrepancies. */
export function reportView(caller: Caller, report: Report): Report {
  if (caller.kind === 'staff') return report
  const { readiness } = report
  return {
    ...report,
    discrepancies: [],
    readiness: { ...readiness, tasks: tasksShownTo(caller, readiness.tasks) },
  }
}

export function tasksShownTo<Task extends { readonly owner: string }>(
  caller: Caller,
  tasks: readonly Task[],
): readonly Task[] {
  return caller.kind === 'staff' ? tasks : tasks.filter(({ owner }) => owner === 'client')
}
