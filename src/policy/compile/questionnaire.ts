import type { Gate } from '../format/questionnaire.js'
import type { Context } from './context.js'
import { checkTemplate } from './wording.js'

/**
 * Checks the shape of the gates. The names in them are left to `policy validate`, since an overlay may
 * remove a fact or a type without knowing of the gate that lists it.
 */
export function checkQuestionnaire({ definition, findings }: Context): void {
  const earlier = new Map<string, Gate>()
  for (const [at, gate] of definition.questionnaire?.gates.entries() ?? []) {
    const path = (field: keyof Gate) => ['questionnaire', 'gates', at, field]
    const refuse = (field: keyof Gate, message: string) => findings.add(path(field), message)
    checkTemplate(path('question'), gate.question ?? '', ['source', 'tax_year'], findings)
    checkTemplate(path('other_question'), gate.other_question ?? '', ['listed', 'tax_year'], findings)
    checkTemplate(path('help'), gate.help ?? '', [], findings)

    const parent = gate.under && findings.lookUp(path('under'), gate.under, 'earlier gate', earlier)
    if (parent && (gate.per.length > 0 || parent.per.length > 0)) {
      refuse('under', 'a gate that is asked of each source cannot lie under another, or have one under it')
    }
    if (!gate.title && !gate.under && gate.per.length === 0) refuse('title', 'this gate needs a title')
    if (gate.per.length === 0 && gate.expense_categories.length > 0) {
      refuse('expense_categories', 'an expense belongs to a source, so this gate needs `per`')
    }
    if (gate.adds.length > 0) {
      if (!gate.question || !gate.other_question)
        refuse('adds', 'a gate that adds sources needs a question and an other_question')
      if (gate.per.length > 0) refuse('adds', 'a gate that is asked of each source cannot add sources')
    }
    earlier.set(gate.id, gate)
  }
}
