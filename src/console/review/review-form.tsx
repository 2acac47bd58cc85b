import { Check } from 'lucide-preact'
import type { ComponentChildren } from 'preact'
import { useState } from 'preact/hooks'
import { mutate, useAction } from '../api/use-action.js'
import {
  type ReportFragment,
  ReviewDocumentDocument,
  type ReviewedDocumentFragment,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { capitalised } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { documentName, sourceName } from '../ui/names.js'
import { asRead, type Corrections, inputOf } from './corrections.js'
import { DateFields } from './date-fields.js'
import { FigureFields } from './figure-fields.js'
import type { ReviewTarget } from './open-review.js'
import { useKind } from './use-kind.js'

interface Props {
  report: ReportFragment
  document: ReviewedDocumentFragment
  kinds: readonly { id: string; label: string }[]
  target: ReviewTarget
  page: number
  onPage: (page: number) => void
  onVerified: (lacking: string[]) => void
  /** These buttons stand beside Verify. */
  children: ComponentChildren
}

/** Shows what was read from a paper as fields that a person can correct, and verifies it in the same step. */
export function ReviewForm({ report, document, kinds, target, page, onPage, onVerified, children }: Props) {
  const key = useCaseKey()
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  const read = asRead(document, target)
  const [form, setForm] = useState(read)
  const change = (fields: Partial<Corrections>) => setForm((before) => ({ ...before, ...fields }))
  const kind = useKind(report, form.kind, form.sourceIds)
  const named = form.kind === read.kind ? document.sources : []
  const sources = [...kind.sources, ...named.filter(({ id }) => !kind.sources.some((each) => each.id === id))]
  const sourceIds = form.sourceIds.filter((id) => kind.loading || sources.some((source) => source.id === id))
  const replaceable = report.findings
    .map((finding) => finding.document)
    .filter(({ id, kindId }) => id !== document.id && (kindId === form.kind || id === form.replacesId))

  const verify = async () => {
    const input = { ...key, documentId: document.id, ...inputOf({ ...form, sourceIds }, read) }
    const { review } = await mutate(ReviewDocumentDocument, { input })
    onVerified(review?.lacking ?? [])
  }
  const text = (label: string, field: 'issuer' | 'account') => (
    <label class="field">
      {label}
      <input value={form[field]} onInput={(event) => change({ [field]: event.currentTarget.value })} />
    </label>
  )
  const toggle = (id: string, isOn: boolean) =>
    change({ sourceIds: isOn ? [...sourceIds, id] : sourceIds.filter((each) => each !== id) })

  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault()
        run(verify)
      }}
    >
      <fieldset class="stack" disabled={!canWrite} aria-label="What the paper says" aria-busy={kind.loading}>
        <label class="field">
          Kind of paper
          <select
            required
            value={form.kind}
            // Figures that were read for one kind of paper mean nothing on another.
            onChange={({ currentTarget: { value } }) =>
              change({ kind: value, figures: value === read.kind ? read.figures : [] })
            }
          >
            <option value="">Choose</option>
            {kinds
              .toSorted((a, b) => a.label.localeCompare(b.label))
              .map(({ id, label }) => (
                <option key={id} value={id}>
                  {capitalised(label)}
                </option>
              ))}
          </select>
        </label>
        {sources.length > 0 && (
          <fieldset>
            <legend>It is for</legend>
            {sources.map((source) => (
              <label key={source.id} class="choice">
                <input
                  type="checkbox"
                  checked={sourceIds.includes(source.id)}
                  onChange={(event) => toggle(source.id, event.currentTarget.checked)}
                />
                {sourceName(source)}
              </label>
            ))}
          </fieldset>
        )}
        <DateFields
          document={document}
          form={form}
          year={report.policy.period}
          needsPeriod={kind.needsPeriod}
          onChange={change}
        />
        <div class="pair">
          {text('Issued by', 'issuer')}
          {text('Account or loan', 'account')}
        </div>
        <FigureFields
          figures={form.figures}
          boxes={kind.boxes}
          page={document.downloadEndpoint ? page : undefined}
          onChange={(figures) => change({ figures })}
          onPage={onPage}
        />
        {replaceable.length > 0 && (
          <label class="field">
            It replaces
            <select
              value={form.replacesId}
              onChange={(event) => change({ replacesId: event.currentTarget.value })}
            >
              <option value="">No other paper</option>
              {replaceable.map((other) => (
                <option key={other.id} value={other.id}>
                  {[documentName(other), ...other.sources.map(sourceName)].join(', ')}
                </option>
              ))}
            </select>
          </label>
        )}
      </fieldset>
      <ErrorNotice error={error} />
      {canWrite && (
        <footer>
          {children}
          <Button look="primary" icon={Check} busy={busy}>
            Verify
          </Button>
        </footer>
      )}
    </form>
  )
}
