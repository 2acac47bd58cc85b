import { Pencil, UserPlus } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { mutate } from '../api/use-action.js'
import {
  AddTaxpayerDocument,
  type ClientDetailsFragment,
  UpdateTaxpayerDocument,
} from '../generated/operations.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { Button } from '../ui/button.js'
import { FormDialog } from '../ui/dialog.js'
import { announce } from '../ui/toasts.js'

const LABELS = {
  name: 'Name',
  salutation: 'What to call them',
  email: 'Email',
  phone: 'Phone',
  address: 'Address',
  utr: 'UTR',
  niNumber: 'National Insurance number',
} satisfies Record<keyof ClientDetailsFragment, string>

type Key = keyof typeof LABELS
const KEYS = Object.keys(LABELS) as Key[]

function Fields({ details }: { details?: ClientDetailsFragment }) {
  return (
    <>
      {KEYS.map((key) => (
        <label key={key} class="field">
          {LABELS[key]}
          <input
            name={key}
            required={key === 'name' && !details}
            autocomplete="off"
            defaultValue={details?.[key] ?? ''}
          />
        </label>
      ))}
    </>
  )
}

/** Only the fields that were changed are sent, so an imported value that would now be refused can stay. */
function changes(
  field: (name: string) => string,
  before?: ClientDetailsFragment,
): Partial<ClientDetailsFragment> {
  const changed = KEYS.filter((key) => field(key) !== (before?.[key] ?? '').replaceAll('\n', ''))
  return Object.fromEntries(changed.map((key) => [key, field(key).trim() || null]))
}

export function AddClient() {
  const { taxYear, canWrite } = useSession()
  const [isOpen, setOpen] = useState(false)
  const add = async (field: (name: string) => string) => {
    const taxpayerId = field('id').trim()
    await mutate(AddTaxpayerDocument, { input: { taxpayerId, taxYear, ...changes(field) } })
    location.assign(href([taxYear, 'clients', taxpayerId]))
  }
  if (!canWrite) return null
  return (
    <>
      <Button icon={UserPlus} onClick={() => setOpen(true)}>
        Add a client
      </Button>
      {isOpen && (
        <FormDialog
          title={`Add a client for ${taxYear}`}
          submit="Add"
          onSubmit={add}
          onClose={() => setOpen(false)}
        >
          <p class="muted">A reference and a name are enough. The questionnaire asks the rest.</p>
          <label class="field">
            Your reference for them
            <input name="id" required autocomplete="off" />
          </label>
          <Fields />
        </FormDialog>
      )}
    </>
  )
}

export function EditClient({ details }: { details: ClientDetailsFragment }) {
  const key = useCaseKey()
  const [isOpen, setOpen] = useState(false)
  const save = async (field: (name: string) => string) => {
    await mutate(UpdateTaxpayerDocument, { input: { ...key, ...changes(field, details) } })
    announce('Details saved.')
  }
  return (
    <>
      <Button icon={Pencil} onClick={() => setOpen(true)}>
        Details
      </Button>
      {isOpen && (
        <FormDialog title="The client's details" submit="Save" onSubmit={save} onClose={() => setOpen(false)}>
          <Fields details={details} />
        </FormDialog>
      )}
    </>
  )
}
