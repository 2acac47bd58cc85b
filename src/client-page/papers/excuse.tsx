import { type ChecklistFragment, ExcusePaperDocument, type WaiverGround } from '../generated/operations.js'
import { go } from '../shell/route.js'
import type { Session } from '../shell/session.js'
import { Form, textOf } from '../ui/form.js'
import { Screen } from '../ui/screen.js'

export const EXCUSES: Record<WaiverGround, { label: string; question: string }> = {
  CANNOT_BE_OBTAINED: { label: "I can't get this", question: 'Why can you not get this?' },
  DOES_NOT_APPLY: { label: "This doesn't apply", question: 'Why does this not apply to you?' },
}

interface Props {
  readonly paper: ChecklistFragment['wanted'][number]
  readonly ground: WaiverGround
  readonly session: Session
}

export function ExcuseScreen({ paper, ground, session }: Props) {
  async function submit(values: FormData): Promise<void> {
    const reason = textOf(values, 'reason')
    if (!reason) throw new Error('Tell us why, in a few words')
    await session.change(ExcusePaperDocument, { paperId: paper.id, ground, reason })
    go({ screen: 'list' })
  }
  return (
    <Screen caption={paper.title} title={EXCUSES[ground].question}>
      <p id="hint" class="hint">
        A few words will do. We will take it off your list, and tell you if we need anything in its place.
      </p>
      <Form submit="Send" onSubmit={submit}>
        <div class="field">
          <textarea name="reason" rows={4} maxLength={2000} aria-labelledby="title" aria-describedby="hint" />
        </div>
      </Form>
    </Screen>
  )
}
