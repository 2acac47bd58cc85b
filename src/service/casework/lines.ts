import { withIdFixed } from '../../coverage/case-file/entry-ids.js'
import type { CaseFile, Expense, Income } from '../../coverage/case-file/format.js'
import { checkDeclared } from '../../coverage/casework/refusals.js'
import type { Context } from '../context.js'
import { type CaseworkRequest, type CaseworkResult, type Maybe, workOn } from './casework.js'
import { patched, withEntry } from './patch.js'

/** This table holds what differs between the income and expense lists. */
const LISTS = {
  income: { noun: 'income', field: 'type', declared: 'incomeTypes' },
  expenses: { noun: 'expense', field: 'category', declared: 'expenseCategories' },
} as const

type List = keyof typeof LISTS

interface LineRequest extends CaseworkRequest {
  readonly lineId: string
}

interface LineDetails extends LineRequest {
  /** Only an income line has a type. */
  readonly type?: Maybe<string>
  /** Only an expense line has a category. */
  readonly category?: Maybe<string>
  readonly sourceId?: Maybe<string>
  readonly amount?: Maybe<number>
  readonly account?: Maybe<string>
}

/** Adds the line, or changes the one that has this id. */
export function setLine(context: Context, list: List, request: LineDetails): Promise<CaseworkResult> {
  const { noun, field, declared } = LISTS[list]
  const { lineId: id, sourceId: source, amount, account, [field]: name } = request
  // An amount that staff enter is theirs, even if it is the one that the client gave.
  const stated_by = amount === undefined ? undefined : null
  return workOn(context, request, {
    action: `set_${noun}`,
    edit: (caseFile, policy) => {
      const lines = linesOf(caseFile, list, id)
      const old = lines.find((line) => line.id === id)
      if (!old || name !== undefined) checkDeclared(field, name, policy[declared])
      return {
        ...caseFile,
        [list]: withEntry(
          lines,
          old,
          patched(old, { id, [field]: name, source, amount, account, stated_by }),
        ),
      }
    },
  })
}

export function removeLine(context: Context, list: List, request: LineRequest): Promise<CaseworkResult> {
  const { lineId } = request
  return workOn(context, request, {
    action: `remove_${LISTS[list].noun}`,
    edit: (caseFile) => ({
      ...caseFile,
      [list]: linesOf(caseFile, list, lineId).filter(({ id }) => id !== lineId),
    }),
  })
}

function linesOf(caseFile: CaseFile, list: List, id: string): (Income | Expense)[] {
  return withIdFixed<Income | Expense>(caseFile[list], id)
}
