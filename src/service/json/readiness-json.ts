import { discrepancyText } from '../../coverage/discrepancies/discrepancy-text.js'
import { waysToSettle } from '../../coverage/discrepancies/settle.js'
import { taskText } from '../../coverage/readiness/task-text.js'
import type { Report } from '../../coverage/report.js'
import type { DiscrepancyJson, ReadinessJson } from './formats.js'

export function readinessJson({ policy, readiness }: Report): ReadinessJson {
  return {
    ready: readiness.ready,
    waiting_on: [...readiness.waitingOn],
    tasks: readiness.tasks.map((task) => ({
      id: task.id,
      owner: task.owner,
      cause: task.cause,
      text: taskText(policy, task),
    })),
  }
}

export function discrepanciesJson({ policy, discrepancies }: Report): DiscrepancyJson[] {
  return discrepancies.map((discrepancy) => ({
    id: discrepancy.id,
    cause: discrepancy.cause,
    state: discrepancy.state,
    source_id: discrepancy.source?.id ?? null,
    text: discrepancyText(policy, discrepancy),
    stated: discrepancy.stated ?? null,
    compared: discrepancy.compared ?? null,
    doc_ids: discrepancy.documents.map(({ doc_id }) => doc_id),
    ways: waysToSettle(discrepancy),
    reason: discrepancy.settlement?.reason ?? null,
  }))
}
