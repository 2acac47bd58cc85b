import { X } from 'lucide-preact'
import type { ComponentChildren } from 'preact'
import { useId, useLayoutEffect, useRef } from 'preact/hooks'
import { useAction } from '../api/use-action.js'
import { Button } from './button.js'
import { ErrorNotice } from './loaded.js'

interface Props {
  title: string
  onClose: () => void
  children: ComponentChildren
}

/** A modal that is open while it is rendered. The browser traps the focus, and restores it on closing. */
export function Dialog({ title, onClose, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null)
  const id = useId()
  useLayoutEffect(() => {
    const dialog = ref.current
    dialog?.showModal()
    return () => dialog?.close()
  }, [])
  return (
    <dialog ref={ref} aria-labelledby={id} onClose={onClose}>
      <header>
        <h2 id={id}>{title}</h2>
        <button type="button" class="button quiet" aria-label="Close" onClick={onClose}>
          <X />
        </button>
      </header>
      <div class="stack">{children}</div>
    </dialog>
  )
}

type Field = (name: string) => string

/** Closes once `onSubmit` succeeds. If it fails, what was typed stays, with the error. */
export function FormDialog({
  submit,
  onSubmit,
  children,
  ...dialog
}: Props & { submit: string; onSubmit: (field: Field) => Promise<void> }) {
  const action = useAction()
  const send = (form: FormData) =>
    action.run(() => onSubmit((name) => String(form.get(name) ?? '')).then(dialog.onClose))
  return (
    <Dialog {...dialog}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault()
          send(new FormData(event.currentTarget))
        }}
      >
        {children}
        <ErrorNotice error={action.error} />
        <footer>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button look="primary" busy={action.busy}>
            {submit}
          </Button>
        </footer>
      </form>
    </Dialog>
  )
}
