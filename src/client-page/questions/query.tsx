import { type ChecklistFragment, ReplyToQueryDocument } from '../generated/operations.js'
import { go } from '../shell/route.js'
import type { Session } from '../shell/session.js'
import { Form, textOf } from '../ui/form.js'
import { Screen } from '../ui/screen.js'

/** Takes the client's reply, in their own words, to a question that staff have put. */
export function QueryScreen({
  query,
  session,
}: {
  query: ChecklistFragment['queries'][number]
  session: Session
}) {
  async function submit(values: FormData): Promise<void> {
    const answer = textOf(values, 'answer')
    if (!answer) throw new Error('Enter your reply')
    await session.change(ReplyToQueryDocument, { queryId: query.id, answer })
    go({ screen: 'list' })
  }
  return (
    <Screen title="A question from us">
      <p>{query.text}</p>
      <Form submit="Send" onSubmit={submit}>
        <label class="field">
          Your reply
          <textarea name="answer" rows={4} maxLength={2000} />
        </label>
      </Form>
    </Screen>
  )
}
