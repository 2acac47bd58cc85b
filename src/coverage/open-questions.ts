import type { Unknown } from '../policy/conditions/condition.js'
import type { SourceScope } from '../policy/conditions/scope.js'
import type { OpenQuestion } from './report.js'
import type { CaseScope } from './scope/case-scope.js'

/** One question for each distinct unknown, after those that reading the case file raised. */
export function openQuestions(
  scope: CaseScope,
  unknowns: readonly Unknown[],
  anySchedule: boolean,
): OpenQuestion[] {
  const questions = [...scope.remarks.questions, ...unknowns.map((unknown) => questionAbout(unknown, scope))]
  if (!anySchedule && scope.taxpayer.income.length === 0)
    questions.unshift({ id: 'nothing', cause: 'nothing_known' })
  if (questions.length < 2) return questions
  return [...new Map(questions.map((question) => [question.id, question])).values()]
}

function questionAbout(unknown: Unknown, { sources }: CaseScope): OpenQuestion {
  const about = (id: string, owner: SourceScope | undefined) => ({
    id: owner ? `${id}@${owner.id}` : id,
    source: owner && sources.find(owner.id)?.source,
  })
  switch (unknown.what) {
    case 'fact':
      return {
        cause: 'fact_unknown',
        fact: unknown.fact,
        ...about(`fact:${unknown.fact.id}`, unknown.source),
      }
    case 'end':
      return { cause: 'end_unknown', ...about('end', unknown.source) }
    case 'owner':
      return { id: `owner:${unknown.line.name}`, cause: 'expense_source_unknown', name: unknown.line.name }
    case 'amount': {
      const { list, name, source } = unknown.line
      return { cause: 'amount_unknown', list, name, ...about(`${list}:${name}`, source) }
    }
  }
}
