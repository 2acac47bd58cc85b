import type { Unknown } from '../policy/conditions/condition.js'
import type { SourceData } from '../policy/conditions/environment.js'
import type { CaseIndex } from './case-index/case-index.js'
import type { OpenQuestion } from './report.js'

/**
 * Gives one question for each distinct unknown, after those that reading the case file raised.
 *
 * @param isAccountedFor says that a year with no income is not just an empty case file.
 */
export function openQuestions(
  index: CaseIndex,
  unknowns: readonly Unknown[],
  isAccountedFor: boolean,
): OpenQuestion[] {
  const questions = [...index.remarks.questions, ...unknowns.map((unknown) => questionAbout(unknown, index))]
  if (!isAccountedFor && index.taxpayer.income.length === 0)
    questions.unshift({ id: 'nothing', cause: 'nothing_known' })
  if (questions.length < 2) return questions
  return [...new Map(questions.map((question) => [question.id, question])).values()]
}

function questionAbout(unknown: Unknown, { sources }: CaseIndex): OpenQuestion {
  const about = (id: string, owner: SourceData | undefined) => ({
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
