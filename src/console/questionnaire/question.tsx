import { Plus } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate } from '../api/use-action.js'
import {
  AddIncomeSourceDocument,
  AnswerQuestionnaireDocument,
  type StaffQuestionFragment,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { FormDialog } from '../ui/dialog.js'
import { announce } from '../ui/toasts.js'
import { AnswerInput, type Value } from './answer-input.js'

interface Props {
  question: StaffQuestionFragment
  /** It is true when staff pass on the client's own words, which the gateway then checks as the client's. */
  fromClient: boolean
}

/** Takes the answer to a question of the questionnaire, and the sources that a yes adds. */
export function QuestionControls({ question, fromClient }: Props) {
  const key = { ...useCaseKey(), fromClient }
  const { canWrite } = useSession()
  const { id: questionId, adds, answer, needsSource } = question
  const [adding, setAdding] = useState<StaffQuestionFragment['adds'][number]>()
  const send = (reply: { value: Value } | { notSure: true }) =>
    mutate(AnswerQuestionnaireDocument, { input: { ...key, answers: [{ questionId, ...reply }] } }).then(() =>
      announce('Answer saved.'),
    )
  const add = async (incomeType: string, name: string) => {
    await mutate(AddIncomeSourceDocument, { input: { ...key, incomeType, name } })
    announce(`Added ${name}.`)
  }
  return (
    <>
      <AnswerInput
        question={question}
        onAnswer={(value) => send({ value })}
        onNotSure={question.required || question.notSure ? () => send({ notSure: true }) : undefined}
      />
      {canWrite && adds.length > 0 && (answer === true || needsSource) && (
        <div class="cluster">
          <span class="muted">{needsSource ? 'Add each one:' : 'Add another:'}</span>
          {adds.map((sort) => (
            <Button
              key={sort.incomeType}
              look={needsSource ? 'primary' : 'plain'}
              icon={Plus}
              onClick={() => setAdding(sort)}
            >
              {sort.label}
            </Button>
          ))}
        </div>
      )}
      {adding && (
        <FormDialog
          title={adding.label}
          submit="Add"
          onSubmit={(field) => add(adding.incomeType, field('name'))}
          onClose={() => setAdding(undefined)}
        >
          <label class="field">
            {adding.nameQuestion}
            <input name="name" required />
          </label>
        </FormDialog>
      )}
    </>
  )
}
