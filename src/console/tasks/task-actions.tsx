import type { RequirementFragment, TaskFragment } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { DocumentLines } from '../taxpayer/document-line.js'
import { GapActions, useGapUploads } from '../taxpayer/gap-actions.js'
import { requirementsOf, useReport } from '../taxpayer/report.js'
import { WaiverLine } from '../taxpayer/waivers.js'
import { useDropTarget } from '../ui/files.js'
import { Discrepancy } from './discrepancy.js'
import { QuestionTask } from './question-task.js'

/** Gives a task the controls that finish it. Staff can do the client's tasks too, as on the phone. */
export function TaskActions({ task }: { task: TaskFragment }) {
  const report = useReport()
  const { canWrite } = useSession()
  const requirement = requirementsOf(report).find(({ id }) => id === task.requirement?.id)
  const discrepancy = report.discrepancies.find(({ id }) => id === task.discrepancy?.id)
  const documentIds = task.document ? [task.document.id] : []

  if (discrepancy) return <Discrepancy discrepancy={discrepancy} />
  switch (task.cause) {
    case 'SEND_PAPER':
    case 'RESEND_PAPER':
      return requirement && canWrite ? (
        <Gap requirement={requirement} ids={documentIds} />
      ) : (
        <DocumentLines ids={documentIds} />
      )
    case 'SORT_PAPER':
    case 'CHECK_PAPER':
      return <DocumentLines ids={documentIds} sourceId={requirement?.source?.id} />
    case 'SETTLE_CONFLICT':
      return (
        <DocumentLines
          ids={
            requirement?.findings.filter(({ counted }) => counted).map(({ document }) => document.id) ?? []
          }
        />
      )
    case 'DECIDE_WAIVER':
      return (
        <>
          {requirement?.waivers
            .filter(({ proposed }) => proposed)
            .map((waiver) => (
              <WaiverLine key={waiver.id} {...waiver} />
            ))}
        </>
      )
    default:
      return <QuestionTask task={task} />
  }
}

function Gap({ requirement, ids }: { requirement: RequirementFragment; ids: readonly string[] }) {
  const uploads = useGapUploads(requirement)
  return (
    <div class="lines" {...useDropTarget(uploads.take)}>
      <DocumentLines ids={ids} sourceId={requirement.source?.id} />
      <GapActions requirement={requirement} uploads={uploads} shownIds={ids} />
    </div>
  )
}
