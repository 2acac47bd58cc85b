import { useState } from 'preact/hooks'
import { request } from '../api/client.js'
import { RenewLinkDocument } from '../generated/operations.js'
import { Form } from '../ui/form.js'
import { Heading } from '../ui/screen.js'

const KEPT = 'Everything that you have already sent is safe.'

export function Expired() {
  const [sent, setSent] = useState<boolean>()
  if (sent) {
    return (
      <>
        <Heading title="Check your email" />
        <p>A new link is on its way to the address that we have for you. Look in your junk folder too.</p>
        <p>If nothing comes within an hour, get in touch with us.</p>
      </>
    )
  }
  if (sent === false) {
    return (
      <>
        <Heading title="We could not email you a new link" />
        <p>Get in touch with us, and we will give you one. {KEPT}</p>
      </>
    )
  }
  return (
    <>
      <Heading title="This link has expired" />
      <p>Links stop working after a while, to keep your details private. {KEPT}</p>
      <Form
        submit="Email me a new link"
        onSubmit={async () => setSent((await request(RenewLinkDocument, {})).renewLink)}
      />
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
