import { useState } from 'preact/hooks'
import { AddIncomeSourceDocument, type ClientQuestionFragment } from '../generated/operations.js'
import { go } from '../shell/route.js'
import type { Session } from '../shell/session.js'
import { Choices } from '../ui/choices.js'
import { Form, textOf } from '../ui/form.js'
import { Screen } from '../ui/screen.js'
import { nextRoute } from './next-route.js'

interface Props {
  readonly question: ClientQuestionFragment
  readonly section: string
  readonly session: Session
}

/** Follows a yes to a question such as "Did you have another job?", and asks which. */
export function AddSourceScreen({ question: { id, adds, needsSource }, section, session }: Props) {
  const only = adds.length === 1 ? adds[0] : undefined
  const [picked, setPicked] = useState(only?.incomeType)
  const sort = adds.find(({ incomeType }) => incomeType === picked)

  async function submit(values: FormData): Promise<void> {
    if (!sort) throw new Error('Select one. You can add the others afterwards')
    const name = textOf(values, 'name')
    // The name is what makes sending this twice add one source.
    if (!name) throw new Error('Enter a name, or a few words that tell it apart')
    go(nextRoute(await session.change(AddIncomeSourceDocument, { incomeType: sort.incomeType, name })))
  }

  return (
    <Screen caption={section} title={only?.nameQuestion ?? 'Which of these did you have?'}>
      <p class="hint">Tell us about one at a time. You can add more when you check your answers.</p>
      <Form submit="Continue" onSubmit={submit}>
        {only ? (
          <div class="field">
            <input name="name" maxLength={500} aria-labelledby="title" />
          </div>
        ) : (
          <Choices
            choices={adds.map(({ incomeType, label }) => ({ value: incomeType, label }))}
            picked={picked}
            onPick={setPicked}
          >
            <label class="field">
              {sort?.nameQuestion}
              <input name="name" maxLength={500} />
            </label>
          </Choices>
        )}
      </Form>
      {needsSource && (
        <button type="button" class="link" onClick={() => go({ screen: 'question', id })}>
          I did not mean to answer yes
        </button>
      )}
    </Screen>
  )
}
