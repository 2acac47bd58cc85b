import { CircleSlash } from 'lucide-preact'
import { mutate, useAction } from '../api/use-action.js'
import {
  ApproveWaiverDocument,
  RemoveWaiverDocument,
  type RequirementFragment,
  WaiveRequirementDocument,
  type WaiverGround,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { FormDialog } from '../ui/dialog.js'
import { day, period } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { actorName, requirementName } from '../ui/names.js'
import { announce } from '../ui/toasts.js'
import { useCaseKey } from './case-key.js'

const GROUNDS: Record<WaiverGround, string> = {
  DOES_NOT_APPLY: 'Does not apply',
  CANNOT_BE_OBTAINED: 'Cannot be obtained',
}

export function WaiverLine({
  id,
  ground,
  reason,
  by,
  proposed,
  start,
  end,
}: RequirementFragment['waivers'][number]) {
  const input = { ...useCaseKey(), waiverId: id }
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  const approve = () => mutate(ApproveWaiverDocument, { input }).then(() => announce('Waiver approved.'))
  const remove = () =>
    mutate(RemoveWaiverDocument, { input }).then(() =>
      announce(proposed ? 'Waiver declined. It is back in the request.' : 'Waiver removed.'),
    )
  return (
    <>
      <div class="line">
        <CircleSlash />
        <div>
          <strong>
            {proposed ? 'Waiver proposed' : 'Waived'}
            {start && ` from ${day(start)}`}
            {end && ` to ${day(end)}`}
          </strong>
          <p class="muted">
            {[ground && GROUNDS[ground], reason, by && actorName(by)].filter(Boolean).join(' · ')}
          </p>
        </div>
        {canWrite && (
          <div class="cluster">
            {proposed && (
              <Button busy={busy} onClick={() => run(approve)}>
                Approve
              </Button>
            )}
            <Button look="quiet" busy={busy} onClick={() => run(remove)}>
              {proposed ? 'Decline' : 'Remove'}
            </Button>
          </div>
        )}
      </div>
      <ErrorNotice error={error} />
    </>
  )
}

export function WaiveDialog({
  requirement,
  onClose,
}: {
  requirement: RequirementFragment
  onClose: () => void
}) {
  const { id, missingPeriods, findings } = requirement
  const key = useCaseKey()
  const holes = findings.some(({ counted }) => counted) ? missingPeriods : []
  const waive = async (field: (name: string) => string) => {
    const ground = field('ground') as WaiverGround
    const days = holes.find(({ start }) => start === field('days'))
    await mutate(WaiveRequirementDocument, {
      input: { ...key, ...days, gapId: id, ground, reason: field('reason') },
    })
    announce('Waived.')
  }
  return (
    <FormDialog
      title={`Waive: ${requirementName(requirement)}`}
      submit="Waive"
      onSubmit={waive}
      onClose={onClose}
    >
      <p class="muted">It will no longer hold up the return. The waiver is recorded in your name.</p>
      <label class="field">
        Ground
        <select name="ground" autofocus>
          {Object.entries(GROUNDS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {holes.length > 0 && (
        <label class="field">
          Days
          <select name="days">
            {holes.map((hole) => (
              <option key={hole.start} value={hole.start}>
                {period(hole)}
              </option>
            ))}
            <option value="">The whole period</option>
          </select>
        </label>
      )}
      <label class="field">
        Reason
        <textarea name="reason" rows={3} required />
      </label>
    </FormDialog>
  )
}
