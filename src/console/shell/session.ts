import { createContext } from 'preact'
import { useContext } from 'preact/hooks'

interface Session {
  /** The tax year that the page shows. */
  readonly taxYear: string
  /** The tax years that have a policy, oldest first. */
  readonly taxYears: readonly string[]
  /** The console uses this only to hide controls. The gateway enforces access. */
  readonly canWrite: boolean
}

export const SessionContext = createContext<Session>({ taxYear: '', taxYears: [], canWrite: false })

export const useSession = () => useContext(SessionContext)
