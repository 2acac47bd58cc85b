import { type Decision, reopened, replied, settled } from '../../coverage/discrepancies/settle.js'
import { evaluate } from '../../coverage/evaluate.js'
import type { Context } from '../context.js'
import { type CaseworkRequest, type CaseworkResult, type Maybe, signature, workOn } from './casework.js'

interface DiscrepancyRequest extends CaseworkRequest {
  readonly discrepancyId: string
}

export function settleDiscrepancy(
  context: Context,
  request: DiscrepancyRequest & Decision & { readonly by?: Maybe<string> },
): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'settle_discrepancy',
    edit: (caseFile, policy) =>
      settled(evaluate(policy, caseFile), request.discrepancyId, request, signature(context, request.by)),
  })
}

export function reopenDiscrepancy(context: Context, request: DiscrepancyRequest): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'reopen_discrepancy',
    edit: (caseFile, policy) => reopened(evaluate(policy, caseFile), request.discrepancyId),
  })
}

export function replyToDiscrepancy(
  context: Context,
  request: DiscrepancyRequest & { readonly answer: string },
): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'reply_to_discrepancy',
    openTo: 'taxpayer',
    edit: (caseFile, policy) => replied(evaluate(policy, caseFile), request.discrepancyId, request.answer),
  })
}
