import { Check, CircleCheck } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate, useAction } from '../api/use-action.js'
import {
  ConfirmYearDocument,
  DeclareNoIncomeDocument,
  type QuestionnaireFragment,
  RemoveIncomeSourceDocument,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { useReport } from '../taxpayer/report.js'
import { Button } from '../ui/button.js'
import { count, day } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { Card } from '../ui/page.js'
import { announce } from '../ui/toasts.js'
import { QuestionControls } from './question.js'

/** Shows the whole questionnaire on one page, for staff to read out on the phone or to correct. */
export function Questionnaire() {
  const { questionnaire } = useReport()
  const { canWrite } = useSession()
  const [fromClient, setFromClient] = useState(true)
  return (
    <div class="coverage">
      <div class="stack">
        {canWrite && (
          <div>
            <label class="choice">
              <input
                type="checkbox"
                checked={fromClient}
                onChange={(event) => setFromClient(event.currentTarget.checked)}
              />
              <strong>I am taking down the client's own answers</strong>
            </label>
            <p class="muted">
              {fromClient
                ? 'An answer that drops work, or contradicts our records, comes back to us as a task.'
                : "Answers are recorded as the practice's own, and stand as you give them."}
            </p>
          </div>
        )}
        {questionnaire.sections.map((section) => (
          <Section key={section.id} section={section} fromClient={fromClient} />
        ))}
      </div>
      <div class="sticky">
        <Confirmation questionnaire={questionnaire} fromClient={fromClient} />
      </div>
    </div>
  )
}

function Section({
  section,
  fromClient,
}: {
  section: QuestionnaireFragment['sections'][number]
  fromClient: boolean
}) {
  const { title, sourceId, removable, questions } = section
  const key = useCaseKey()
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  const remove = (id: string) =>
    mutate(RemoveIncomeSourceDocument, { input: { ...key, sourceId: id, fromClient } }).then(() =>
      announce(`Removed ${title}.`),
    )
  return (
    <Card
      title={title}
      aside={
        canWrite &&
        removable &&
        sourceId && (
          <Button look="quiet" busy={busy} onClick={() => run(() => remove(sourceId))}>
            Remove
          </Button>
        )
      }
    >
      <ErrorNotice error={error} />
      <ul class="rows">
        {questions.map((question) => (
          <li key={question.id} class="question" data-waiting={question.required && !question.answered}>
            <div>
              <h3>{question.text}</h3>
              {question.help && <p class="muted">{question.help}</p>}
            </div>
            <QuestionControls question={question} fromClient={fromClient} />
          </li>
        ))}
      </ul>
    </Card>
  )
}

function Confirmation({
  questionnaire,
  fromClient,
}: {
  questionnaire: QuestionnaireFragment
  fromClient: boolean
}) {
  const { confirmed, confirmedOn, confirmation, canConfirm, unansweredCount } = questionnaire
  const input = { ...useCaseKey(), fromClient }
  const hasSources = useReport().sources.length > 0
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  const confirm = () => mutate(ConfirmYearDocument, { input }).then(() => announce('The year is confirmed.'))
  const noIncome = () =>
    mutate(DeclareNoIncomeDocument, { input }).then(() => announce('Recorded: no income.'))
  return (
    <Card title="Confirm the year">
      <div class="padded stack">
        {confirmed ? (
          <div class="notice good">
            <CircleCheck />
            <p>Confirmed{confirmedOn && ` on ${day(confirmedOn)}`}. Answers can still be changed.</p>
          </div>
        ) : (
          <blockquote class="letter">{confirmation}</blockquote>
        )}
        {unansweredCount > 0 && (
          <div class="cluster spread">
            <span role="status">{count(unansweredCount, 'question')} still to answer</span>
            <Button look="quiet" onClick={goToNextQuestion}>
              Go to the next
            </Button>
          </div>
        )}
        {canWrite && !confirmed && canConfirm && (
          <div>
            <Button look="primary" icon={Check} busy={busy} onClick={() => run(confirm)}>
              Confirm the year
            </Button>
          </div>
        )}
        {canWrite && !confirmed && !canConfirm && !hasSources && (
          <div>
            <Button busy={busy} onClick={() => run(noIncome)}>
              They had no income
            </Button>
          </div>
        )}
        <ErrorNotice error={error} />
      </div>
    </Card>
  )
}

function goToNextQuestion(): void {
  const next = document.querySelector('[data-waiting="true"]')
  next?.scrollIntoView({ block: 'center' })
  next?.querySelector<HTMLElement>('input, select, button')?.focus({ preventScroll: true })
}
