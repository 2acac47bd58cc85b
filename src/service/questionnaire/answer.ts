import type { Respondent } from '../../coverage/case-file/answers.js'
import { applyReply, type Reply } from '../../coverage/questionnaire/reply.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Day } from '../../values/day.js'
import { type CaseworkRequest, type CaseworkResult, type Maybe, workOn } from '../casework/casework.js'
import type { Context } from '../context.js'

export interface ReplyRequest extends CaseworkRequest {
  /** Staff set this when they pass on the client's own words, which then have only the client's standing. */
  readonly fromClient?: Maybe<boolean>
}

interface AnswersRequest extends ReplyRequest {
  readonly answers: readonly {
    readonly questionId: string
    readonly value?: Maybe<FactValue>
    readonly notSure?: Maybe<boolean>
  }[]
}

interface NewSourceRequest extends ReplyRequest {
  readonly incomeType: string
  readonly name?: Maybe<string>
  readonly start?: Maybe<Day>
  readonly end?: Maybe<Day>
}

interface SourceRequest extends ReplyRequest {
  readonly sourceId: string
}

export function respondentOf({ caller }: Context, { fromClient }: ReplyRequest): Respondent {
  return caller.kind === 'client' || fromClient ? 'client' : 'staff'
}

/** The answers are applied in order, and if one is refused, none is stored. */
export function answerQuestionnaire(context: Context, request: AnswersRequest): Promise<CaseworkResult> {
  const answers = request.answers.map(({ questionId, value, notSure }) => ({
    questionId,
    value: value ?? undefined,
    notSure: notSure ?? false,
  }))
  return reply(context, request, 'answer_questionnaire', { kind: 'answers', answers })
}

export function addIncomeSource(context: Context, request: NewSourceRequest): Promise<CaseworkResult> {
  const { incomeType, name, start, end } = request
  const source = { incomeType, name: name ?? undefined, start: start ?? undefined, end: end ?? undefined }
  return reply(context, request, 'add_income_source', { kind: 'add_source', ...source })
}

export function removeIncomeSource(context: Context, request: SourceRequest): Promise<CaseworkResult> {
  return reply(context, request, 'remove_income_source', {
    kind: 'remove_source',
    sourceId: request.sourceId,
  })
}

export function endSource(
  context: Context,
  request: SourceRequest & { readonly end: Day },
): Promise<CaseworkResult> {
  return reply(context, request, 'end_source', {
    kind: 'end_source',
    sourceId: request.sourceId,
    end: request.end,
  })
}

export function declareNoIncome(context: Context, request: ReplyRequest): Promise<CaseworkResult> {
  return reply(context, request, 'declare_no_income', { kind: 'no_income' })
}

function reply(
  context: Context,
  request: ReplyRequest,
  action: string,
  said: Reply,
): Promise<CaseworkResult> {
  return workOn(context, request, {
    action,
    openTo: 'taxpayer',
    edit: (caseFile, policy) => applyReply(policy, caseFile, said, respondentOf(context, request)),
  })
}
