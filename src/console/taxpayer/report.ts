import { createContext } from 'preact'
import { useContext } from 'preact/hooks'
import type { ReportFragment, RequirementFragment } from '../generated/operations.js'

export const ReportContext = createContext<ReportFragment | undefined>(undefined)

/** Returns the report of the client's page that the component is on. */
export function useReport(): ReportFragment {
  const report = useContext(ReportContext)
  if (!report) throw new Error("useReport was called outside a client's page.")
  return report
}

export function requirementsOf({ schedules }: ReportFragment): RequirementFragment[] {
  return schedules.flatMap(({ items }) => items.flatMap(({ requirements }) => requirements))
}
