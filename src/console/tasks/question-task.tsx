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
  // One choice from a list would record only the first of a new client's sources.
  const needsEveryQuestion = task.cause === 'FINISH_QUESTIONS' || task.question?.cause === 'NOTHING_KNOWN'
  const { sections } = useReport().questionnaire
  const question = sections.flatMap(({ questions }) => questions).find(({ id }) => id === task.questionId)
  const hasGates = sections.some(({ questions }) => questions.some(({ adds }) => adds.length > 0))
  if ((needsEveryQuestion && hasGates) || !(question ?? task.question)) {
    return (
      <div class="cluster">
        {canWrite && task.cause === 'REVIEW_ANSWER' && task.questionId && (
          <AcceptAnswer questionId={task.questionId} />
        )}
        <a class="button" href={href([taxYear, 'clients', taxpayerId, 'questionnaire'])}>
          Open the questionnaire
        </a>
      </div>
    )
  }
  if (!canWrite) return null
  return (
    <>
      {question && task.cause === 'REVIEW_ANSWER' && <AcceptAnswer questionId={question.id} />}
      {question && <QuestionControls question={question} fromClient={fromClient} />}
      {!question && task.question && <OpenQuestion question={task.question} fromClient={fromClient} />}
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
