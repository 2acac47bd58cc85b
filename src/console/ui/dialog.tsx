import { X } from 'lucide-preact'
import type { ComponentChildren } from 'preact'
import { useEffect, useId, useLayoutEffect, useRef } from 'preact/hooks'
import { useAction } from '../api/use-action.js'
import { Button } from './button.js'
import { ErrorNotice } from './loaded.js'

interface Props {
  title: string
  wide?: boolean
  onClose: () => void
  children: ComponentChildren
}

/** A modal that is open while it is rendered. The browser traps the focus, and restores it on closing. */
export function Dialog({ title, wide, onClose, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null)
  const id = useId()
  useLayoutEffect(() => {
    const dialog = ref.current
    dialog?.showModal()
    return () => dialog?.close()
  }, [])
  return (
    <dialog ref={ref} class={wide ? 'wide' : undefined} aria-labelledby={id} onClose={onClose}>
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

interface FormProps {
  submit: string
  onSubmit: (field: Field) => Promise<void>
  children: ComponentChildren
}

/** A form that takes the focus when it appears. If `onSubmit` fails, what was typed stays, with the error. */
export function Form({ submit, onSubmit, onCancel, children }: FormProps & { onCancel: () => void }) {
  const action = useAction()
  const ref = useRef<HTMLFormElement>(null)
  useEffect(() => ref.current?.querySelector<HTMLElement>('input, select, textarea, button')?.focus(), [])
  const send = (form: FormData) => action.run(() => onSubmit((name) => String(form.get(name) ?? '')))
  return (
    <form
      ref={ref}
      class="stack"
      onSubmit={(event) => {
        event.preventDefault()
        send(new FormData(event.currentTarget))
      }}
    >
      {children}
      <ErrorNotice error={action.error} />
      <footer>
        <Button onClick={onCancel}>Cancel</Button>
        <Button look="primary" busy={action.busy}>
          {submit}
        </Button>
      </footer>
    </form>
  )
}

/** A dialog around a form, which closes once `onSubmit` succeeds. */
export function FormDialog({ submit, onSubmit, children, ...dialog }: Props & FormProps) {
  return (
    <Dialog {...dialog}>
      <Form
        submit={submit}
        onSubmit={(field) => onSubmit(field).then(dialog.onClose)}
        onCancel={dialog.onClose}
      >
        {children}
      </Form>
    </Dialog>
  )
}
