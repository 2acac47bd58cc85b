import type { ChecklistFragment } from '../generated/operations.js'
import type { Route } from '../shell/route.js'

/** Gives the screen of the next question that needs an answer or, once none does, "Check your answers". */
export function nextRoute({ questionnaire }: ChecklistFragment): Route {
  const questions = questionnaire.sections.flatMap((section) => section.questions)
  const next = questions.find(({ required, answered }) => required && !answered)
  if (!next) return { screen: 'answers' }
  return { screen: next.needsSource && next.adds.length > 0 ? 'add-source' : 'question', id: next.id }
}
