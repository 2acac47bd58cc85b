import { CircleCheck, Copy, Hourglass } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate, useAction } from '../api/use-action.js'
import { AskClientDocument, type RequestFragment } from '../generated/operations.js'
import { SendRequest } from '../mail/send-request.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { copy } from '../ui/clipboard.js'
import { moment } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { Card, Empty } from '../ui/page.js'
import { useCaseKey } from './case-key.js'
import { useReport } from './report.js'

/** Shows the one message that asks the client for everything that is theirs to do. */
export function ClientRequest() {
  const { request, gaps, openQuestions, readiness } = useReport()
  const input = useCaseKey()
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  // Only a request that is recorded as asked has a link. It is shown until the client's tasks change.
  const [asked, setAsked] = useState<{ draft?: string; message?: RequestFragment | null }>({})
  const message = (asked.draft === request?.text && asked.message) || request
  const lastAsked = [...gaps, ...openQuestions]
    .flatMap(({ askedAt }) => askedAt)
    .sort()
    .at(-1)
  const askAndCopy = async () => {
    const payload = await mutate(AskClientDocument, { input })
    setAsked({ draft: request?.text, message: payload.request })
    if (payload.request) await copy('Message', payload.request)
  }
  return (
    <Card
      title="Request to the client"
      aside={message && lastAsked && <small class="muted">Asked {moment(lastAsked)}</small>}
    >
      {message ? (
        <div class="padded stack">
          <div class="cluster">
            <SendRequest />
            {canWrite && message === request ? (
              <Button icon={Copy} busy={busy} onClick={() => run(askAndCopy)}>
                Copy and mark as asked
              </Button>
            ) : (
              <Button icon={Copy} onClick={() => run(() => copy('Message', message))}>
                Copy message
              </Button>
            )}
          </div>
          <ErrorNotice error={error} />
          <div class="letter">
            <strong>{message.subject}</strong>
            {message.text.split(/\n+/).map((line, at) => (
              <p key={at} class={line.startsWith(' ') ? 'indented' : undefined}>
                {line}
              </p>
            ))}
          </div>
        </div>
      ) : readiness.ready ? (
        <Empty icon={CircleCheck} title="Nothing to ask" />
      ) : (
        <Empty icon={Hourglass} title="Nothing to ask for now">
          The client has done all that we asked. It is our turn.
        </Empty>
      )}
    </Card>
  )
}
