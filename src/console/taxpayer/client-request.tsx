import { Check, CircleCheck, Copy, Hourglass } from 'lucide-preact'
import { mutate, useAction } from '../api/use-action.js'
import { AskClientDocument, type ReportFragment } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { moment } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { Card, Empty } from '../ui/page.js'
import { announce } from '../ui/toasts.js'
import { useCaseKey } from './case-key.js'

/** The one message that asks for everything outstanding. The gateway writes it, and a person sends it. */
export function ClientRequest({ request, gaps, openQuestions, overallStatus }: ReportFragment) {
  const input = useCaseKey()
  const { canWrite } = useSession()
  const [copying, recording] = [useAction(), useAction()]
  const lastAsked = [...gaps, ...openQuestions]
    .flatMap(({ askedAt }) => askedAt)
    .sort()
    .at(-1)
  const record = () => mutate(AskClientDocument, { input }).then(() => announce('Recorded as asked.'))
  return (
    <Card
      title="Request to the client"
      aside={
        request && <small class="muted">{lastAsked ? `Asked ${moment(lastAsked)}` : 'Not asked yet'}</small>
      }
    >
      {request ? (
        <div class="padded stack">
          <div class="cluster">
            <Button look="primary" icon={Copy} onClick={() => copying.run(() => copy(request))}>
              Copy message
            </Button>
            {canWrite && (
              <Button icon={Check} busy={recording.busy} onClick={() => recording.run(record)}>
                Mark as asked
              </Button>
            )}
          </div>
          <ErrorNotice error={copying.error ?? recording.error} />
          <div class="letter">
            <strong>{request.subject}</strong>
            {request.text.split(/\n+/).map((line, at) => (
              <p key={at} class={line.startsWith(' ') ? 'indented' : undefined}>
                {line}
              </p>
            ))}
          </div>
        </div>
      ) : overallStatus !== 'OK' ? (
        <Empty icon={Hourglass} title="Waiting on the practice">
          There is nothing more to ask until you decide on each proposed waiver, or answer each open question.
        </Empty>
      ) : (
        <Empty icon={CircleCheck} title="Nothing to ask">
          Everything that is needed is in, or waived.
        </Empty>
      )}
    </Card>
  )
}

/** Copies both HTML and text, so that an email keeps the list and a plain text box still works. */
async function copy({ text, html }: { text: string; html: string }): Promise<void> {
  const part = (type: string, content: string) => ({ [type]: new Blob([content], { type }) })
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ ...part('text/plain', text), ...part('text/html', html) }),
    ])
  } catch {
    throw new Error('The browser would not copy it. Select the message and copy it yourself.')
  }
  announce('Message copied.')
}
