import { Form } from '../ui/form.js'
import { Heading } from '../ui/screen.js'

const KEPT = 'Everything that you have already sent is safe.'

export function Expired() {
  return (
    <>
      <Heading title="This link has expired" />
      <p>Ask us for a new one. {KEPT}</p>
    </>
  )
}

export function Refused() {
  return (
    <>
      <Heading title="This link does not work" />
      <p>
        Open the link in the latest message from your accountant. If you copied it, check that you copied all
        of it.
      </p>
      <p>If that does not work either, ask them for a new one.</p>
    </>
  )
}

export function Failed({ message, retry }: { message: string; retry(): Promise<void> }) {
  return (
    <>
      <Heading title="Your list did not load" />
      <p>{message}</p>
      <Form submit="Try again" onSubmit={retry} />
    </>
  )
}
