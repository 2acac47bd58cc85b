import type { Condition } from '../conditions/condition.js'
import type { Fact } from '../format/vocabulary.js'
import type { DocumentKind, FormBox, Policy } from '../policy.js'
import { type Context, conditionAt } from './context.js'

/** Checks and gathers the facts that a paper can show, and those whose default is not always trusted. */
export function compileFactRules(
  context: Context,
  kinds: ReadonlyMap<string, DocumentKind>,
  boxes: ReadonlyMap<string, FormBox>,
): Pick<Policy, 'shownFacts' | 'promptedFacts'> {
  const { definition, taxYear, findings } = context
  const shownFacts: Fact[] = []
  const promptedFacts: { fact: Fact; when: Condition }[] = []
  for (const [at, fact] of definition.facts.entries()) {
    if (fact.shown_by) {
      const path = ['facts', at, 'shown_by']
      if (fact.type !== 'boolean' || fact.derive !== undefined)
        findings.add(path, 'a paper can show only a yes/no fact that is not derived')
      findings.lookUpAll([...path, 'boxes'], fact.shown_by.boxes, `${taxYear} box`, boxes)
      findings.lookUpAll([...path, 'kinds'], fact.shown_by.kinds ?? [], 'document kind', kinds)
      shownFacts.push(fact)
    }
    const path = ['facts', at, 'ask_when']
    if (fact.ask_when && fact.derive !== undefined) findings.add(path, 'a derived fact is never asked')
    const when = conditionAt(path, fact.ask_when, fact.of, context)
    // A fact with no default is asked about anyway, whenever it could change the report.
    if (when && fact.default !== undefined) promptedFacts.push({ fact, when })
  }
  return { shownFacts, promptedFacts }
}
