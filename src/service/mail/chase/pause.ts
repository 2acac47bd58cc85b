import { invalidInput } from '../../../errors.js'
import type { CaseFileKey } from '../../../store/case-file-store.js'
import type { Pause } from '../../../store/mail/chase-pauses.js'
import type { Day } from '../../../values/day.js'
import { authoriseStaff } from '../../caller.js'
import { readCaseFile } from '../../case-files/read-case-files.js'
import type { Context } from '../../context.js'
import { loadClient, positionOf } from '../client.js'
import { isPaused, remindersSent } from '../correspondence.js'
import { type ChasePlan, planChase } from './plan.js'
import { ukTime } from './working-hours.js'

export interface ClientChase extends ChasePlan {
  readonly remindersSent: number
  /** This is set while a pause is in force. */
  readonly pause?: Pause
}

/** Says what the chase will do next for a client, or why it will do nothing. */
export async function readChase(context: Context, key: CaseFileKey): Promise<ClientChase> {
  const { services, caller, now } = context
  authoriseStaff(caller, 'read')
  const { report, correspondence } = await loadClient(context, key)
  const { chase } = await services.ledger.practices.get(caller.tenant)
  return {
    ...(report.caseFile.archived
      ? { state: 'finished' }
      : planChase(chase, positionOf(report), correspondence, now())),
    remindersSent: remindersSent(correspondence),
    pause: isPaused(correspondence, ukTime(now()).day) ? correspondence.pause : undefined,
  }
}

/** Starts or replaces a client's pause. Without `pause`, it ends the one that they have. */
export async function setPause(
  context: Context,
  key: CaseFileKey,
  pause?: { readonly lastDay?: Day },
): Promise<ClientChase> {
  const { services, caller, now } = context
  authoriseStaff(caller, 'write')
  await readCaseFile(context, key)
  if (pause?.lastDay && pause.lastDay < ukTime(now()).day) {
    throw invalidInput('The pause', [
      { field: 'lastDay', message: `expected today or later, got ${pause.lastDay}` },
    ])
  }
  await services.ledger.chasePauses.set(
    caller.tenant,
    key,
    { by: caller.who, at: now().toISOString() },
    pause,
  )
  return readChase(context, key)
}
