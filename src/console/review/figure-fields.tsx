import { Button } from '../ui/button.js'
import type { Figure } from './corrections.js'

interface Props {
  figures: readonly Figure[]
  /** The boxes that this kind of paper can give a figure for, the main one first. */
  boxes: readonly { id: string; label: string }[]
  /** A figure that is typed in is recorded as being on this page. */
  page: number | undefined
  onChange: (figures: Figure[]) => void
  onPage: (page: number) => void
}

/** With more boxes than this, the blank ones are offered in a list and not as fields. */
const MOST_BLANK_FIELDS = 3

export function FigureFields({ figures, boxes, page, onChange, onPage }: Props) {
  const blank = ({ id, label }: Props['boxes'][number]): Figure => ({ boxId: id, label, amount: '' })
  const figureOf = (boxId: string) => figures.find((figure) => figure.boxId === boxId)
  const always = boxes.length <= MOST_BLANK_FIELDS ? boxes : []
  const shown = [
    ...always.map((box) => figureOf(box.id) ?? blank(box)),
    ...figures.filter(({ boxId }) => !always.some(({ id }) => id === boxId)),
  ]
  const others = boxes.filter(({ id }) => !shown.some(({ boxId }) => boxId === id))
  const type = (edited: Figure, amount: string) =>
    onChange(
      shown.map((figure) => (figure === edited ? { ...figure, amount, page: figure.page ?? page } : figure)),
    )
  if (shown.length + others.length === 0) return null
  return (
    <fieldset>
      <legend>Figures, in pounds</legend>
      {shown.map((figure) => (
        <div key={figure.boxId} class="figure">
          <label>
            <span>{figure.label}</span>
            <input
              inputMode="decimal"
              value={figure.amount}
              onInput={(event) => type(figure, event.currentTarget.value)}
            />
          </label>
          {figure.page && figure.page !== page && (
            <Button look="quiet" onClick={() => onPage(figure.page ?? 1)}>
              Page {figure.page}
            </Button>
          )}
        </div>
      ))}
      {others.length > 0 && (
        <select
          aria-label="Add a figure"
          value=""
          onChange={({ currentTarget: { value } }) =>
            onChange([...figures, ...others.filter(({ id }) => id === value).map(blank)])
          }
        >
          <option value="">Add a figure</option>
          {others.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      )}
    </fieldset>
  )
}
