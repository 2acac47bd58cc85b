import { Check } from 'lucide-preact'
import { Fragment } from 'preact'
import { mutate, useAction } from '../api/use-action.js'
import {
  AcceptReadingDocument,
  DeclineReadingDocument,
  type ReviewedDocumentFragment,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { day, money } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { kindName, sourceName } from '../ui/names.js'
import { announce } from '../ui/toasts.js'

interface Props {
  document: ReviewedDocumentFragment
  onVerified: (lacking: string[]) => void
}

/** Shows the reading that an agent proposed for a paper. Accepting it corrects and verifies the paper. */
export function ProposedReading({ document: { id, proposedReading }, onVerified }: Props) {
  const input = { ...useCaseKey(), documentId: id }
  const { canWrite } = useSession()
  const { busy, error, run } = useAction()
  if (!proposedReading) return null
  const { source, statedTaxYear, date, periodStart, periodEnd, values } = proposedReading
  const facts = [
    ['Kind', kindName(proposedReading)],
    ['For', source && sourceName(source)],
    ['Tax year', statedTaxYear],
    ['Issued on', date && day(date)],
    ['Covers from', periodStart && day(periodStart)],
    ['Covers to', periodEnd && day(periodEnd)],
    ...values.map(({ boxId, box, amount, page }) => [
      box?.label ?? boxId,
      `${money(amount)}, on page ${page}`,
    ]),
  ]
  const accept = async () =>
    onVerified((await mutate(AcceptReadingDocument, { input })).review?.lacking ?? [])
  const decline = () => mutate(DeclineReadingDocument, { input }).then(() => announce('Reading declined.'))
  return (
    <section class="proposal stack" aria-label="Proposed reading">
      <h3>An agent proposes this reading</h3>
      <dl class="facts">
        {facts
          .filter(([, value]) => value)
          .map(([label, value]) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
      </dl>
      <ErrorNotice error={error} />
      {canWrite && (
        <footer>
          <Button onClick={() => run(decline)}>Decline</Button>
          <Button look="primary" icon={Check} busy={busy} onClick={() => run(accept)}>
            Accept and verify
          </Button>
        </footer>
      )}
    </section>
  )
}
