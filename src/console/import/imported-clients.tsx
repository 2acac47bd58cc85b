import type { ImportResultFragment } from '../generated/operations.js'
import { count } from '../ui/format.js'

const GROUPS = { NEW: 'New', CHANGED: 'Changed', HELD_BACK: 'Held back' }

/** A longer list starts folded, so that the refused rows stay in sight. */
const MOST_UNFOLDED = 20

export function ImportedClients({ clients }: Pick<ImportResultFragment, 'clients'>) {
  const hasYears = new Set(clients.map(({ taxYear }) => taxYear)).size > 1
  return (
    <>
      {Object.entries(GROUPS).map(([outcome, label]) => {
        const names = clients
          .filter((client) => client.outcome === outcome)
          .map(
            ({ name, taxpayerId, taxYear }) =>
              `${name ?? 'No name'} (${taxpayerId}${hasYears ? `, ${taxYear}` : ''})`,
          )
        return (
          names.length > 0 && (
            <details key={outcome} open={names.length <= MOST_UNFOLDED}>
              <summary>
                {label}: {count(names.length, 'client')}
              </summary>
              <p>{names.join(', ')}</p>
            </details>
          )
        )
      })}
    </>
  )
}
