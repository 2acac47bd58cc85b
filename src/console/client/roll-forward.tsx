import { mutate, useAction } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import { RollForwardDocument, TaxpayerYearsDocument } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { ErrorNotice } from '../ui/loaded.js'

/** Offers to start a year that has no case file from the year before, if the client has one for that. */
export function RollForward({ taxpayerId }: { taxpayerId: string }) {
  const { taxYear, canWrite } = useSession()
  const { data } = useQuery(TaxpayerYearsDocument, { taxpayerId })
  const { busy, error, run } = useAction()
  const lastYear = data?.taxpayer?.taxYears.find(
    (year) => Number.parseInt(year, 10) + 1 === Number.parseInt(taxYear, 10),
  )
  if (!canWrite || !lastYear) return null
  const start = () => mutate(RollForwardDocument, { input: { taxpayerId, taxYear: lastYear } })
  return (
    <>
      <Button look="primary" busy={busy} onClick={() => run(start)}>
        Start it from {lastYear}
      </Button>
      <ErrorNotice error={error} />
    </>
  )
}
