import { useState } from 'preact/hooks'
import {
  type ChecklistFragment,
  type ClientQuestionFragment,
  ConfirmYearDocument,
  RemoveIncomeSourceDocument,
} from '../generated/operations.js'
import { go } from '../shell/route.js'
import type { Session } from '../shell/session.js'
import { Form } from '../ui/form.js'
import { count } from '../ui/format.js'
import { Screen } from '../ui/screen.js'
import { answerText } from './answers.js'
import { nextRoute } from './next-route.js'

export function CheckAnswersScreen({ session }: { session: Session }) {
  const { checklist } = session
  const { sections, confirmed, confirmation, unansweredCount } = checklist.questionnaire

  async function confirm(): Promise<void> {
    await session.change(ConfirmYearDocument, {})
    go({ screen: 'list' })
  }

  return (
    <Screen title={confirmed ? 'Your answers' : 'Check your answers'}>
      {sections.map((section) => (
        <Section key={section.id} section={section} session={session} />
      ))}
      {unansweredCount > 0 ? (
        <button type="button" class="button next-step" onClick={() => go(nextRoute(checklist))}>
          Answer {count(unansweredCount, 'more question')}
        </button>
      ) : confirmed ? (
        <button type="button" class="button next-step" onClick={() => go({ screen: 'list' })}>
          Go to your list
        </button>
      ) : (
        <>
          <h2>Now confirm your year</h2>
          <p>{confirmation}</p>
          <Form submit="Confirm" onSubmit={confirm} />
        </>
      )}
    </Screen>
  )
}

type SectionView = ChecklistFragment['questionnaire']['sections'][number]

function Section({ section, session }: { section: SectionView; session: Session }) {
  const { title, questions, removableSourceId: sourceId } = section
  const [removing, setRemoving] = useState(false)
  return (
    <>
      <h2>{title}</h2>
      <dl class="rows">
        {questions.map((question) => (
          <Row key={question.id} question={question} />
        ))}
      </dl>
      {sourceId && (
        <button type="button" class="link" aria-expanded={removing} onClick={() => setRemoving(!removing)}>
          {removing ? 'Keep' : 'Remove'} {title}
        </button>
      )}
      {sourceId && removing && (
        <Form
          submit="Yes, remove it and its answers"
          secondary
          onSubmit={() => session.change(RemoveIncomeSourceDocument, { sourceId })}
        />
      )}
    </>
  )
}

function Row({ question }: { question: ClientQuestionFragment }) {
  const { id, text, answer, answered, adds } = question
  return (
    <div class="stacked">
      <dt>{text}</dt>
      <dd class="answer">
        {answerText(question)}
        <button type="button" class="link" onClick={() => go({ screen: 'question', id })}>
          {answered ? 'Change' : 'Answer'}
          <span class="visually-hidden">: {text}</span>
        </button>
      </dd>
      {answer === true && adds.length > 0 && (
        <dd>
          <button type="button" class="link" onClick={() => go({ screen: 'add-source', id })}>
            Add another<span class="visually-hidden">: {text}</span>
          </button>
        </dd>
      )}
    </div>
  )
}
