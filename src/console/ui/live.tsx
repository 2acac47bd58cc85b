import { useLive } from '../api/use-live.js'
import { useSession } from '../shell/session.js'

/** Subscribes the page to one taxpayer's changes, or to the whole practice's if none is given. */
export function Live({ taxpayerId }: { taxpayerId?: string }) {
  const isOpen = useLive({ taxYear: useSession().taxYear, taxpayerId })
  return <span class={`live ${isOpen ? 'good' : 'plain'}`}>{isOpen ? 'Live' : 'Connecting'}</span>
}
