import type { ReviewedDocumentFragment } from '../generated/operations.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import type { Period } from '../taxpayer/year-bar.js'
import { Button } from '../ui/button.js'
import { period } from '../ui/format.js'
import type { Corrections } from './corrections.js'

interface Props {
  document: ReviewedDocumentFragment
  form: Corrections
  year: Period
  needsPeriod: boolean
  onChange: (change: Partial<Corrections>) => void
}

export function DateFields({ document, form, year, needsPeriod, onChange }: Props) {
  const { taxYear } = useCaseKey()
  const years = new Set([...yearsAround(taxYear), document.taxYear ?? taxYear])
  const isUndated = !(form.statedTaxYear || form.date || form.periodStart || form.periodEnd)
  // A paper that was read as a whole year's needs no days, unless it turns out to be another kind.
  const statesItsYear = document.taxYear !== null && form.kind === document.kindId
  // Half a period would be taken to run to the edge of the year.
  const required = Boolean((needsPeriod && !statesItsYear) || form.periodStart || form.periodEnd)
  const day = (label: string, key: 'date' | 'periodStart' | 'periodEnd') => (
    <label class="field">
      {label}
      <input
        type="date"
        value={form[key]}
        required={key !== 'date' && required}
        min={key === 'periodEnd' ? form.periodStart : undefined}
        onInput={(event) => onChange({ [key]: event.currentTarget.value })}
      />
    </label>
  )
  return (
    <>
      <div class="pair">
        <label class="field">
          For the tax year
          <select
            value={form.statedTaxYear}
            onChange={(event) => onChange({ statedTaxYear: event.currentTarget.value })}
          >
            <option value="">Go by its dates</option>
            {[...years].map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
        {day('Issued on', 'date')}
        {day('Covers from', 'periodStart')}
        {day('Covers to', 'periodEnd')}
      </div>
      {document.periods.length > 1 && (
        <small class="muted">
          It was read as covering {document.periods.map(period).join(', and ')}. Changing either day makes
          that one unbroken period.
        </small>
      )}
      {needsPeriod && !form.periodStart && (
        <div class="cluster spread">
          <small class="muted">Say which days it covers.</small>
          <Button onClick={() => onChange({ periodStart: year.start, periodEnd: year.end })}>
            All of {taxYear}
          </Button>
        </div>
      )}
      {!needsPeriod && isUndated && (
        <small class="muted">With no dates, you verify it as a paper for {taxYear}.</small>
      )}
    </>
  )
}

function yearsAround(taxYear: string): string[] {
  const first = Number.parseInt(taxYear, 10)
  return [first - 2, first - 1, first, first + 1].map((start) => `${start}-${String(start + 1).slice(-2)}`)
}
