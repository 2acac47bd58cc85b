import { type ComponentChildren, Fragment } from 'preact'

export interface Choice {
  readonly value: string
  readonly label: string
}

interface Props {
  readonly choices: readonly Choice[]
  readonly picked?: string
  onPick(value: string): void
  /** These fields are shown beneath the choice that is picked. */
  readonly children?: ComponentChildren
}

/** Radio buttons that answer the screen's heading. A form finds the picked value under `choice`. */
export function Choices({ choices, picked, onPick, children }: Props) {
  return (
    <fieldset aria-labelledby="title">
      {choices.map(({ value, label }) => (
        <Fragment key={value}>
          <label class="choice">
            <input
              type="radio"
              name="choice"
              value={value}
              checked={picked === value}
              onChange={() => onPick(value)}
            />
            {label}
          </label>
          {picked === value && children}
        </Fragment>
      ))}
    </fieldset>
  )
}
