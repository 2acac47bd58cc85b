import { CLIENT } from '../../coverage/case-file/format.js'
import { noSuch } from '../../coverage/casework/refusals.js'
import { withConfirmation } from '../../coverage/questionnaire/confirm.js'
import { withoutHold } from '../../coverage/questionnaire/hold.js'
import { dayOf } from '../../values/day.js'
import {
  type CaseworkRequest,
  type CaseworkResult,
  type Maybe,
  signature,
  workOn,
} from '../casework/casework.js'
import type { Context } from '../context.js'
import { type ReplyRequest, respondentOf } from './answer.js'

/** `by` names the member of staff who confirms, and is ignored when the word is the client's. */
export function confirmYear(
  context: Context,
  request: ReplyRequest & { readonly by?: Maybe<string> },
): Promise<CaseworkResult> {
  const by = respondentOf(context, request) === 'client' ? CLIENT : signature(context, request.by)
  return workOn(context, request, {
    action: 'confirm_year',
    openTo: 'taxpayer',
    edit: (caseFile, policy) => withConfirmation(policy, caseFile, by, dayOf(context.now())),
  })
}

/** Staff let a client's held answer stand. To overrule it, they answer the question themselves. */
export function acceptAnswer(
  context: Context,
  request: CaseworkRequest & { readonly questionId: string },
): Promise<CaseworkResult> {
  const { questionId } = request
  return workOn(context, request, {
    action: 'accept_answer',
    edit: (caseFile) => {
      const held = Object.keys(caseFile.held_answers ?? {})
      if (!held.includes(questionId))
        throw noSuch('answer waiting for staff to the question', questionId, held)
      return withoutHold(caseFile, questionId)
    },
  })
}
