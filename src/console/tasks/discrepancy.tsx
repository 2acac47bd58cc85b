import { useState } from 'preact/hooks'
import { mutate, useAction } from '../api/use-action.js'
import {
  type DiscrepancyFragment,
  ReopenDiscrepancyDocument,
  ReplyToDiscrepancyDocument,
  SettleDiscrepancyDocument,
  type Settlement,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { DocumentLines } from '../taxpayer/document-line.js'
import { Button } from '../ui/button.js'
import { FormDialog } from '../ui/dialog.js'
import { money } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { actorName } from '../ui/names.js'
import { announce } from '../ui/toasts.js'

const WAYS: Record<Settlement, { label: string; done: string }> = {
  TAKE_PAPER_FIGURE: { label: "Take the paper's figure", done: 'The amount now matches the papers.' },
  ADD_SOURCE: { label: 'Add the source', done: 'Source added.' },
  ASK_CLIENT: { label: 'Ask the client', done: 'The question is in the next request.' },
  ACCEPT: { label: 'Accept it', done: 'Accepted.' },
}

/** Shows both figures of a discrepancy and the papers behind it, with what staff can do next. */
export function Discrepancy({ discrepancy }: { discrepancy: DiscrepancyFragment }) {
  const { state, documents, reason, settledBy } = discrepancy
  const { canWrite } = useSession()
  return (
    <>
      <Figures {...discrepancy} />
      <DocumentLines ids={documents.map(({ id }) => id)} />
      {state === 'ACCEPTED' && (
        <p class="muted">
          {actorName(settledBy ?? 'local')} accepted it: {reason}
        </p>
      )}
      {canWrite && <Ways {...discrepancy} />}
    </>
  )
}

function Figures({ cause, stated, compared, whole }: DiscrepancyFragment) {
  if (stated === null || compared === null) return null
  const papers = whole === null ? 'On the papers' : `Their share of ${money(whole)}`
  const figures = [
    ['Stated', stated],
    [cause === 'BELOW_LAST_YEAR' ? 'Last year' : papers, compared],
    ['Difference', Math.abs(compared - stated)],
  ] as const
  return (
    <dl class="compared">
      {figures.map(([label, amount]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{money(amount)}</dd>
        </div>
      ))}
    </dl>
  )
}

function Ways({ id, text, state, ways, documents, suggestedQuestion, question }: DiscrepancyFragment) {
  const key = { ...useCaseKey(), discrepancyId: id }
  const { busy, error, run } = useAction()
  const [dialog, setDialog] = useState<Settlement | 'REPLY'>()
  const onClose = () => setDialog(undefined)
  const settle = async (
    way: Settlement,
    details?: { reason?: string; question?: string; sourceName?: string },
  ) => {
    await mutate(SettleDiscrepancyDocument, { input: { ...key, way, ...details } })
    announce(WAYS[way].done)
  }
  const reopen = () =>
    mutate(ReopenDiscrepancyDocument, { input: key }).then(() => announce('It is open again.'))
  const reply = (answer: string) =>
    mutate(ReplyToDiscrepancyDocument, { input: { ...key, answer } }).then(() => announce('Reply recorded.'))
  const form = (
    way: Settlement,
    name: 'reason' | 'question' | 'sourceName',
    label: string,
    value?: string | null,
  ) =>
    dialog === way && (
      <FormDialog
        title={WAYS[way].label}
        submit={WAYS[way].label}
        onSubmit={(field) => settle(way, { [name]: field(name).trim() || undefined })}
        onClose={onClose}
      >
        <p class="muted">{text}</p>
        {name === 'sourceName' ? (
          <label class="field">
            {label}
            <input name={name} defaultValue={value ?? ''} />
          </label>
        ) : (
          <label class="field">
            {label}
            <textarea name={name} rows={4} required defaultValue={value ?? ''} />
          </label>
        )}
      </FormDialog>
    )
  return (
    <>
      <div class="cluster">
        {state === 'ASKED' && <Button onClick={() => setDialog('REPLY')}>Record their reply</Button>}
        {state === 'ASKED' || state === 'ACCEPTED' ? (
          <Button look="quiet" busy={busy} onClick={() => run(reopen)}>
            Take back
          </Button>
        ) : (
          ways.map((way) => (
            <Button
              key={way}
              busy={busy && way === 'TAKE_PAPER_FIGURE'}
              onClick={() => (way === 'TAKE_PAPER_FIGURE' ? run(() => settle(way)) : setDialog(way))}
            >
              {WAYS[way].label}
            </Button>
          ))
        )}
      </div>
      <ErrorNotice error={error} />
      {form('ADD_SOURCE', 'sourceName', 'Its name', documents[0]?.issuer)}
      {form('ASK_CLIENT', 'question', 'The question, as the client will read it', suggestedQuestion)}
      {form('ACCEPT', 'reason', 'Why it is right as it stands. The client never sees this.')}
      {dialog === 'REPLY' && (
        <FormDialog
          title="Record their reply"
          submit="Save"
          onSubmit={(field) => reply(field('answer'))}
          onClose={onClose}
        >
          <label class="field">
            {question}
            <textarea name="answer" rows={4} required />
          </label>
        </FormDialog>
      )}
    </>
  )
}
