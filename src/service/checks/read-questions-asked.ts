import type { CaseFileKey } from '../../store/case-file-store.js'
import type { QuestionAsked } from '../../store/ledger/questions-asked.js'
import { authoriseFor } from '../caller.js'
import type { Context } from '../context.js'

/** Gives the questions that have been asked about each case file, in the order of `keys`. */
export async function readQuestionsAsked(
  { services, caller }: Context,
  keys: readonly CaseFileKey[],
): Promise<QuestionAsked[][]> {
  for (const { taxpayerId } of keys) authoriseFor(caller, 'read', taxpayerId)
  return services.ledger.questions.load(caller.tenant, keys)
}
