import { Papers } from '../papers/papers.js'
import { nextRoute } from '../questions/next-route.js'
import { count, dayText } from '../ui/format.js'
import { Heading } from '../ui/screen.js'
import { go } from './route.js'
import type { Session } from './session.js'

/** The first screen: how much is left, the way into the questions, and the papers. */
export function ListScreen({ session }: { session: Session }) {
  const { checklist } = session
  const { name, taxYear, start, end, deadline, wanted, settled, queries, questionnaire } = checklist
  const { confirmed, unansweredCount } = questionnaire
  const isAnswered = confirmed && unansweredCount === 0
  const left = wanted.length + queries.length + Number(!isAnswered)
  const done = settled.length + Number(isAnswered)
  return (
    <>
      <Heading caption={name ?? undefined} title={`Your ${taxYear} tax return`} />
      <p class="hint">
        For {dayText(start)} to {dayText(end)}
      </p>
      <div role="status">
        {left > 0 ? (
          <p class="left">{count(left, 'thing')} left to do</p>
        ) : (
          <div class="done">
            <strong>That is everything for now</strong>
            <p>Thank you. We will be in touch if we need anything else.</p>
          </div>
        )}
      </div>
      {left > 0 && <progress value={done} max={done + left} aria-label="Progress" />}
      {left > 0 && deadline && (
        <p class="hint">
          {deadline.label}: {dayText(deadline.date)}
        </p>
      )}

      <section aria-labelledby="year">
        <h2 id="year">Tell us about your year</h2>
        {isAnswered ? (
          <div class="rows">
            <div>
              <button type="button" class="link" onClick={() => go({ screen: 'answers' })}>
                See or change your answers
              </button>
              <span class="tag good">Done</span>
            </div>
          </div>
        ) : (
          <>
            <p>
              {unansweredCount > 0
                ? `${count(unansweredCount, 'short question')} left. Your answers tell us which papers we need.`
                : 'All that is left is to check your answers and confirm them.'}
            </p>
            <button type="button" class="button" onClick={() => go(nextRoute(checklist))}>
              {unansweredCount > 0 ? 'Answer the questions' : 'Check and confirm'}
            </button>
          </>
        )}
        {queries.map(({ id, text }) => (
          <div key={id} class="note warn next-step">
            <p>{text}</p>
            <button type="button" class="link" onClick={() => go({ screen: 'query', id })}>
              Reply<span class="visually-hidden">: {text}</span>
            </button>
          </div>
        ))}
      </section>
      <Papers session={session} />
    </>
  )
}
