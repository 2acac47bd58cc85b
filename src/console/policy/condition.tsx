import type { ExplainedFragment } from '../generated/operations.js'
import { capitalised } from '../ui/format.js'

/** Gives a condition in words. It opens to show what its derived facts mean, and how the policy writes it. */
export function Condition({ lead, condition }: { lead: string; condition: ExplainedFragment | null }) {
  if (!condition) return null
  return (
    <details class="explained">
      <summary>
        {lead} {condition.words}
      </summary>
      {condition.derivedFacts.map(({ fact, words }) => (
        <p key={fact.id}>
          <strong>“{capitalised(fact.label)}”</strong> means that {words}.
        </p>
      ))}
      <code class="condition">{condition.text}</code>
    </details>
  )
}
