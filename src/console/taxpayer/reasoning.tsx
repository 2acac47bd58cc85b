import type { ReportFragment, ScheduleOutcome } from '../generated/operations.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { count } from '../ui/format.js'
import { sourceName } from '../ui/names.js'
import { Card } from '../ui/page.js'

const HEADINGS: Record<ScheduleOutcome, string> = {
  REQUIRED: 'Schedules required',
  UNDECIDED: 'Schedules that wait on an answer',
  NOT_REQUIRED: 'Schedules that call for no evidence',
}

export function Reasoning({ decisions, assumptions }: ReportFragment) {
  return (
    <div class="coverage">
      <div class="stack">
        {Object.entries(HEADINGS).map(([outcome, heading]) => {
          const decided = decisions.filter((decision) => decision.outcome === outcome)
          if (decided.length === 0) return null
          return (
            <Card key={outcome} title={heading}>
              <div class="rows">
                {decided.map((decision) => (
                  <Decision key={decision.schedule.id} {...decision} />
                ))}
              </div>
            </Card>
          )
        })}
      </div>
      <Assumptions assumptions={assumptions} />
    </div>
  )
}

function Decision({ schedule, explanation, grounds }: ReportFragment['decisions'][number]) {
  const { taxYear } = useSession()
  const decisive = grounds.filter(({ clauses }) => clauses.length > 0)
  return (
    <div>
      <h3>
        <span class="tag">{schedule.id}</span> {schedule.title}
      </h3>
      <p>{explanation}</p>
      <details class="decision">
        <summary class="muted">The policy's condition</summary>
        {decisive.map(({ source, clauses }) => (
          <ul key={source?.id} class="references">
            {source && <li>For {sourceName(source)}</li>}
            {clauses.map(({ text, figures, result }) => (
              <li key={text} class="clause">
                <span class={`badge ${result ? 'accent' : 'plain'}`}>
                  {result === null ? 'Unknown' : result ? 'True' : 'False'}
                </span>
                <code>{figures ? `${text} (${figures})` : text}</code>
              </li>
            ))}
          </ul>
        ))}
        <a href={href([taxYear, 'policy', 'schedules', schedule.id])}>Read the rules of {schedule.id}</a>
      </details>
    </div>
  )
}

/** Defaults are many and alike, so they are folded away from the assumptions peculiar to this case file. */
function Assumptions({ assumptions }: Pick<ReportFragment, 'assumptions'>) {
  const defaults = assumptions.filter(({ cause }) => cause === 'FACT_DEFAULT')
  const others = assumptions.filter(({ cause }) => cause !== 'FACT_DEFAULT')
  const list = (some: typeof assumptions) => (
    <ul class="padded bullets">
      {some.map(({ text }) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  )
  return (
    <Card title="Assumptions">
      <p class="padded muted">
        {assumptions.length > 0 ? 'What the report takes to be so, where the case file is silent.' : 'None.'}
      </p>
      {others.length > 0 && list(others)}
      {defaults.length > 0 && (
        <details class="extras">
          <summary>{count(defaults.length, 'default')} of the policy</summary>
          {list(defaults)}
        </details>
      )}
    </Card>
  )
}
