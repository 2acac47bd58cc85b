import { useState } from 'preact/hooks'
import { useAction } from '../api/use-action.js'
import type { AnswerType, StaffQuestionFragment } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { amountAsTyped, capitalised, day, money, parsePounds } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'

export type Value = NonNullable<StaffQuestionFragment['answer']>

type Asked = Pick<StaffQuestionFragment, 'text' | 'answerType' | 'choices'> &
  Partial<Pick<StaffQuestionFragment, 'answer' | 'notSure' | 'lastYear'>>

interface Props {
  question: Asked
  onAnswer: (value: Value) => Promise<unknown>
  /** The question offers "not sure" only if this is given. */
  onNotSure?: () => Promise<unknown>
}

/** Draws the controls for one question from its type. Each answer is saved as it is given. */
export function AnswerInput({ question, onAnswer, onNotSure }: Props) {
  const { text, answerType, answer = null, notSure = false, lastYear = null } = question
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  const [draft, setDraft] = useState<string>()
  const saved = asTyped(answerType, answer)
  const save = (work: () => Promise<unknown>) => run(() => work().then(() => setDraft(undefined)))
  const toggle = (label: string, isOn: boolean, work: () => Promise<unknown>) => (
    <button type="button" class="button" aria-pressed={isOn} aria-disabled={busy} onClick={() => save(work)}>
      {label}
    </button>
  )
  const option = (label: string, value: Value) => toggle(label, answer === value, () => onAnswer(value))
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        save(async () => onAnswer(parsed(answerType, draft ?? saved)))
      }}
    >
      <fieldset class="cluster" disabled={!canWrite} aria-label={text}>
        {answerType === 'YES_NO' ? (
          <>
            {option('Yes', true)}
            {option('No', false)}
          </>
        ) : (
          <>
            <Field question={question} value={draft ?? saved} onInput={setDraft} />
            {draft !== undefined && (
              <Button look="primary" busy={busy}>
                Save answer
              </Button>
            )}
          </>
        )}
        {answerType === 'DATE' && option('It did not', false)}
        {onNotSure && toggle('Not sure', notSure, onNotSure)}
        {lastYear !== null && <small class="muted">Last year: {inWords(question, lastYear)}</small>}
        {lastYear !== null && answer === null && answerType !== 'YES_NO' && (
          <Button look="quiet" onClick={() => save(() => onAnswer(lastYear))}>
            Same again
          </Button>
        )}
        <ErrorNotice error={error} />
      </fieldset>
    </form>
  )
}

function Field({
  question,
  value,
  onInput,
}: {
  question: Asked
  value: string
  onInput: (typed: string) => void
}) {
  const { text, answerType, choices } = question
  const field = { required: true, 'aria-label': text, value }
  if (answerType === 'CHOICE') {
    return (
      <select {...field} onChange={(event) => onInput(event.currentTarget.value)}>
        <option value="">Choose</option>
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {capitalised(choice.label)}
          </option>
        ))}
      </select>
    )
  }
  const input = {
    ...field,
    onInput: (event: { currentTarget: HTMLInputElement }) => onInput(event.currentTarget.value),
  }
  if (answerType === 'DATE') return <input {...input} type="date" />
  if (answerType === 'TEXT') return <input {...input} />
  return (
    <span class="measure">
      {answerType === 'AMOUNT' && '£'}
      <input {...input} inputMode="decimal" />
      {answerType === 'PERCENT' && '%'}
    </span>
  )
}

function asTyped(type: AnswerType, answer: Value | null): string {
  if (answer === null || answer === false) return ''
  return type === 'AMOUNT' && typeof answer === 'number' ? amountAsTyped(answer) : String(answer)
}

function parsed(type: AnswerType, typed: string): Value {
  if (type === 'AMOUNT') return parsePounds('The answer', typed)
  if (type !== 'NUMBER' && type !== 'PERCENT') return typed
  const number = Number.parseFloat(typed)
  // Anything that is not a plain number goes as it was typed, and the gateway says what is wrong with it.
  return /^\s*-?\d+(\.\d+)?\s*%?\s*$/.test(typed) ? number : typed
}

function inWords({ answerType, choices }: Pick<Asked, 'answerType' | 'choices'>, value: Value): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (typeof value === 'number')
    return answerType === 'AMOUNT' ? money(value) : `${value}${answerType === 'PERCENT' ? '%' : ''}`
  return answerType === 'DATE'
    ? day(value)
    : (choices.find((choice) => choice.value === value)?.label ?? value)
}
