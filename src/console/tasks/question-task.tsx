import { Check } from 'lucide-preact'
import { mutate, useAction } from '../api/use-action.js'
import {
  AcceptAnswerDocument,
  AnswerQuestionDocument,
  type AnswerType,
  type OpenQuestionFragment,
  type TaskFragment,
} from '../generated/operations.js'
import { AnswerInput, type Value } from '../questionnaire/answer-input.js'
import { QuestionControls } from '../questionnaire/question.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { useReport } from '../taxpayer/report.js'
import { Button } from '../ui/button.js'
import { ErrorNotice } from '../ui/loaded.js'
import { announce } from '../ui/toasts.js'

/** Takes the answer that a task waits for, or leads to the questionnaire if it waits for several. */
export function QuestionTask({ task }: { task: TaskFragment }) {
  const { taxpayerId, taxYear } = useCaseKey()
  const { canWrite } = useSession()
  const fromClient = task.owner === 'CLIENT'
  const question = useReport()
    .questionnaire.sections.flatMap(({ questions }) => questions)
    .find(({ id }) => id === task.questionId && task.cause !== 'FINISH_QUESTIONS')
  return (
    <>
      {canWrite && task.cause === 'REVIEW_ANSWER' && task.questionId && (
        <AcceptAnswer questionId={task.questionId} />
      )}
      {question ? (
        canWrite && <QuestionControls question={question} fromClient={fromClient} />
      ) : task.question ? (
        canWrite && <OpenQuestion question={task.question} fromClient={fromClient} />
      ) : (
        <div class="cluster">
          <a class="button" href={href([taxYear, 'clients', taxpayerId, 'questionnaire'])}>
            Open the questionnaire
          </a>
        </div>
      )}
    </>
  )
}

function AcceptAnswer({ questionId }: { questionId: string }) {
  const input = { ...useCaseKey(), questionId }
  const { busy, error, run } = useAction()
  const accept = () => mutate(AcceptAnswerDocument, { input }).then(() => announce('Answer accepted.'))
  return (
    <div class="cluster">
      <Button icon={Check} busy={busy} onClick={() => run(accept)}>
        Accept their answer
      </Button>
      <span class="muted">or correct it:</span>
      <ErrorNotice error={error} />
    </div>
  )
}

/** Takes the answer to an open question that the questionnaire does not hold, such as one about our own records. */
function OpenQuestion({ question, fromClient }: { question: OpenQuestionFragment; fromClient: boolean }) {
  const { id: questionId, text, suggestion } = question
  const key = useCaseKey()
  const choices = question.choices.map(({ value, label }) => ({
    value,
    label: value === suggestion ? `${label} (most likely)` : label,
  }))
  const send = (answer: Value) =>
    mutate(AnswerQuestionDocument, { input: { ...key, questionId, answer, fromClient } }).then(() =>
      announce('Answer saved.'),
    )
  return <AnswerInput question={{ text, choices, answerType: answerTypeOf(question) }} onAnswer={send} />
}

function answerTypeOf({ cause, fact, choices }: OpenQuestionFragment): AnswerType {
  if (fact) return fact.type === 'BOOLEAN' ? 'YES_NO' : fact.type
  if (choices.length > 0) return 'CHOICE'
  return cause === 'AMOUNT_UNKNOWN' ? 'AMOUNT' : cause === 'END_UNKNOWN' ? 'DATE' : 'TEXT'
}
