import { Package } from 'lucide-preact'
import { download } from '../api/download.js'
import { useAction } from '../api/use-action.js'
import { EditClient } from '../client/client-details.js'
import { CoverageDocument } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { GraphiqlLink } from '../ui/graphiql-link.js'
import { Live } from '../ui/live.js'
import { ErrorNotice } from '../ui/loaded.js'
import { PageHead } from '../ui/page.js'
import { ReadinessBadges, STATUSES } from '../ui/status.js'
import { useCaseKey } from './case-key.js'
import { useReport } from './report.js'

export function TaxpayerHead() {
  const key = useCaseKey()
  const { canWrite } = useSession()
  const { caseFile, readiness, overallStatus, questionnaire, evidencePackEndpoint } = useReport()
  const packing = useAction()
  return (
    <>
      <PageHead
        title={caseFile.name ?? key.taxpayerId}
        badge={
          <span class="cluster" role="status" aria-label="Readiness">
            <ReadinessBadges {...readiness} />
          </span>
        }
        lede={
          <>
            {key.taxpayerId}
            {caseFile.archived && ' · Archived'} · Year{' '}
            {questionnaire.confirmed ? 'confirmed' : 'not confirmed'} · Evidence:{' '}
            <span role="status" aria-label="Overall status">
              {STATUSES[overallStatus].label}
            </span>
          </>
        }
      >
        <Live taxpayerId={key.taxpayerId} />
        <GraphiqlLink operation={CoverageDocument} variables={key} />
        {canWrite && <EditClient details={caseFile} />}
        <Button
          icon={Package}
          busy={packing.busy}
          onClick={() => packing.run(() => download(evidencePackEndpoint))}
        >
          Evidence pack
        </Button>
      </PageHead>
      <ErrorNotice error={packing.error} />
    </>
  )
}
