import { Pause, Play } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate, useAction } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  ClientChaseDocument,
  type ClientChaseQuery,
  PauseChaseDocument,
  ResumeChaseDocument,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { FormDialog } from '../ui/dialog.js'
import { count, day } from '../ui/format.js'
import { ErrorNotice, Loaded } from '../ui/loaded.js'
import { actorName } from '../ui/names.js'
import { Card } from '../ui/page.js'
import { Activity } from './activity.js'
import { Inbox } from './inbox.js'
import { Outbox } from './outbox.js'
import { KINDS } from './parts.js'
import { SendRequest } from './send-request.js'

/** All that has passed between the practice and the page's client, and what will be sent next. */
export function ClientMail() {
  const key = useCaseKey()
  return (
    <>
      <Card title="Reminders">
        <div class="padded">
          <Loaded query={useQuery(ClientChaseDocument, key)}>{({ chase }) => <Chase {...chase} />}</Loaded>
        </div>
      </Card>
      <div class="halves">
        <Outbox title="To the client" {...key} />
        <Inbox title="From the client" {...key} />
      </div>
      <Activity {...key} />
    </>
  )
}

function Chase({
  stateText,
  nextKind,
  nextOn,
  remindersSent,
  pausedBy,
  pausedUntil,
}: ClientChaseQuery['chase']) {
  const key = useCaseKey()
  const { canWrite } = useSession()
  const resuming = useAction()
  const [isPausing, setPausing] = useState(false)
  const pause = async (lastDay: string) =>
    void (await mutate(PauseChaseDocument, { ...key, lastDay: lastDay || null }))
  return (
    <>
      <p>
        {nextKind && nextOn ? `Next: ${KINDS[nextKind].toLowerCase()} on ${day(nextOn)}.` : stateText}{' '}
        <span class="muted">
          {pausedBy && `Paused by ${actorName(pausedBy)}${pausedUntil ? ` until ${day(pausedUntil)}` : ''}. `}
          {remindersSent > 0 && `${count(remindersSent, 'reminder')} so far.`}
        </span>
      </p>
      {canWrite && (
        <div class="cluster">
          <SendRequest />
          {pausedBy ? (
            <Button
              icon={Play}
              busy={resuming.busy}
              onClick={() => resuming.run(() => mutate(ResumeChaseDocument, key))}
            >
              Resume reminders
            </Button>
          ) : (
            <Button icon={Pause} onClick={() => setPausing(true)}>
              Pause reminders
            </Button>
          )}
        </div>
      )}
      <ErrorNotice error={resuming.error} />
      {isPausing && (
        <FormDialog
          title="Pause reminders"
          submit="Pause"
          onSubmit={(field) => pause(field('lastDay'))}
          onClose={() => setPausing(false)}
        >
          <label class="field">
            Last day of the pause
            <input type="date" name="lastDay" />
            <small class="muted">Leave it empty to pause until you resume.</small>
          </label>
        </FormDialog>
      )}
    </>
  )
}
