import type { ComponentChildren } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

interface Props {
  readonly submit: string
  readonly secondary?: boolean
  /** It refuses by throwing an error whose message says what to do. What was typed stays. */
  onSubmit(values: FormData): Promise<unknown>
  readonly children?: ComponentChildren
}

/** A form with one button. It sends once however often that is pressed, and shows a failure above its fields. */
export function Form({ submit, secondary, onSubmit, children }: Props) {
  const [busy, setBusy] = useState(false)
  const [failure, setFailure] = useState<Error>()
  const summary = useRef<HTMLParagraphElement>(null)
  useLayoutEffect(() => summary.current?.focus(), [failure])

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (busy) return
    setBusy(true)
    try {
      await onSubmit(new FormData(event.target as HTMLFormElement))
      setFailure(undefined)
    } catch (error) {
      setFailure(error as Error)
    }
    setBusy(false)
  }

  return (
    <form noValidate onSubmit={send} class={failure && 'failed'}>
      {failure && (
        <p class="error-summary" role="alert" ref={summary} tabIndex={-1}>
          <strong>There is a problem</strong>
          {failure.message.charAt(0).toUpperCase() + failure.message.slice(1)}
        </p>
      )}
      {children}
      <button type="submit" class={secondary ? 'button secondary' : 'button'} aria-disabled={busy}>
        {submit}
      </button>
    </form>
  )
}

export function textOf(values: FormData, name: string): string {
  return String(values.get(name) ?? '').trim()
}
