import { useState } from 'preact/hooks'
import { AnswerDocument, type ClientQuestionFragment } from '../generated/operations.js'
import { go } from '../shell/route.js'
import type { Session } from '../shell/session.js'
import { Choices } from '../ui/choices.js'
import { Form } from '../ui/form.js'
import { count } from '../ui/format.js'
import { Screen } from '../ui/screen.js'
import { type Answer, choicesOf, justEntered, NOT_SURE, pickedIn, readAnswer, TYPED } from './answers.js'
import { nextRoute } from './next-route.js'

interface Props {
  readonly question: ClientQuestionFragment
  readonly section: string
  readonly session: Session
}

/** Asks one question. Every question can be answered "not sure". */
export function QuestionScreen({ question, section, session }: Props) {
  const { id, text, help, answerType, lastYear } = question
  const { unansweredCount } = session.checklist.questionnaire
  const [picked, setPicked] = useState(pickedIn(question))
  const typed = TYPED[answerType]

  async function send(answer: Answer): Promise<void> {
    const checklist = await session.change(AnswerDocument, { questionId: id, ...answer })
    if (typed) justEntered.set(id, answer.value)
    go(nextRoute(checklist))
  }

  return (
    <Screen caption={section} title={text}>
      <div id="hint" class="hint">
        {help && <p>{help}</p>}
        {lastYear !== null && <p>Last year the answer was {lastYear ? 'yes' : 'no'}.</p>}
      </div>
      <Form submit="Continue" onSubmit={async (values) => send(readAnswer(question, values))}>
        {typed && (
          <label class="field">
            {typed.label}
            <input
              name="value"
              inputMode={typed.keyboard}
              autocomplete="off"
              aria-describedby="hint"
              defaultValue={String(justEntered.get(id) ?? question.answer ?? '')}
            />
          </label>
        )}
        {!typed && (
          <Choices choices={[...choicesOf(question), NOT_SURE]} picked={picked} onPick={setPicked}>
            {answerType === 'DATE' && picked === 'yes' && <DateFields day={question.answer} />}
          </Choices>
        )}
      </Form>
      {typed && <Form submit="I'm not sure" secondary onSubmit={() => send({ notSure: true })} />}
      <p class="hint">
        {unansweredCount > 0 && `${count(unansweredCount, 'question')} left. `}
        Your answers are saved as you go.
      </p>
      <button type="button" class="link" onClick={() => go({ screen: 'list' })}>
        Go to your list
      </button>
    </Screen>
  )
}

function DateFields({ day }: { day: ClientQuestionFragment['answer'] }) {
  const [year, month, date] = typeof day === 'string' ? day.split('-') : []
  return (
    <fieldset>
      <legend class="hint">On what date? For example, 27 3 2025</legend>
      <div class="date">
        {Object.entries({ Day: date, Month: month, Year: year }).map(([name, value]) => (
          <label key={name} class="field">
            {name}
            <input name={name} inputMode="numeric" defaultValue={value} />
          </label>
        ))}
      </div>
    </fieldset>
  )
}
