import { useState } from 'preact/hooks'
import { mutate } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  AssignMailDocument,
  ClientsToAssignDocument,
  type ReceivedMailFragment,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { FormDialog } from '../ui/dialog.js'
import { Loaded } from '../ui/loaded.js'
import { announce } from '../ui/toasts.js'

/** The search starts from the sender's name, but nobody is chosen for staff, since a name can be forged. */
export function AssignDialog({ mail, onClose }: { mail: ReceivedMailFragment; onClose: () => void }) {
  const session = useSession()
  const [taxYear, setTaxYear] = useState(mail.taxYear ?? session.taxYear)
  const [search, setSearch] = useState(mail.taxpayerId ?? mail.fromName ?? '')
  const query = useQuery(ClientsToAssignDocument, { taxYear, search })
  const assign = async (taxpayerId: string) => {
    if (!taxpayerId) throw new Error('Choose a client.')
    await mutate(AssignMailDocument, { id: mail.id, taxpayerId, taxYear })
    announce(mail.attachments.length > 0 ? 'Assigned. Its attachments are being filed.' : 'Assigned.')
  }
  return (
    <FormDialog
      title="Assign to a client"
      submit="Assign"
      onSubmit={(field) => assign(field('client'))}
      onClose={onClose}
    >
      <div class="pair">
        <label class="field">
          Find a client
          <input type="search" value={search} onInput={(event) => setSearch(event.currentTarget.value)} />
        </label>
        <label class="field">
          For the year
          <select value={taxYear} onChange={(event) => setTaxYear(event.currentTarget.value)}>
            {session.taxYears.map((year) => (
              <option key={year}>{year}</option>
            ))}
          </select>
        </label>
      </div>
      <Loaded query={query}>
        {({ taxpayers: { nodes } }) => (
          <fieldset>
            <legend>{nodes.length > 0 ? 'Whose is it?' : 'No client matches'}</legend>
            {nodes.map(({ id, name }) => (
              <label key={id} class="choice">
                <input type="radio" name="client" value={id} />
                {name} <small class="muted">{id}</small>
              </label>
            ))}
          </fieldset>
        )}
      </Loaded>
    </FormDialog>
  )
}
