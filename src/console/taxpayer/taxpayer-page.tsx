import { Package } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { ApiError } from '../api/client.js'
import { download } from '../api/download.js'
import { useAction } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import { CoverageDocument, type ReportFragment } from '../generated/operations.js'
import { OpenReviewContext, type ReviewTarget } from '../review/open-review.js'
import { ReviewDialog } from '../review/review-dialog.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { count } from '../ui/format.js'
import { GraphiqlLink } from '../ui/graphiql-link.js'
import { Live } from '../ui/live.js'
import { ErrorNotice, Loaded } from '../ui/loaded.js'
import { NotFound, PageHead, Tabs } from '../ui/page.js'
import { MEANINGS, StatusBadge } from '../ui/status.js'
import { BoxValues } from './box-values.js'
import { CaseKeyContext, useCaseKey } from './case-key.js'
import { ClientRequest } from './client-request.js'
import { Documents } from './documents.js'
import { History } from './history.js'
import { Matrix } from './matrix.js'
import { OpenQuestions } from './open-questions.js'
import { Reasoning } from './reasoning.js'

const TABS = {
  coverage: 'Coverage',
  documents: 'Documents',
  figures: 'Figures',
  reasoning: 'Reasoning',
  history: 'History',
}

export function TaxpayerPage({ taxpayerId, tab = 'coverage' }: { taxpayerId: string; tab?: string }) {
  const { taxYear } = useSession()
  const query = useQuery(CoverageDocument, { taxpayerId, taxYear })
  const notFound = (
    <NotFound title="No such case file">{`There is none for ${taxpayerId} in ${taxYear}.`}</NotFound>
  )
  if (query.error instanceof ApiError && query.error.code === 'not-found') return notFound
  return (
    <CaseKeyContext.Provider value={{ taxpayerId, taxYear }}>
      <Loaded query={query}>
        {({ coverage }) =>
          coverage ? <Report report={coverage} tab={Object.hasOwn(TABS, tab) ? tab : 'coverage'} /> : notFound
        }
      </Loaded>
    </CaseKeyContext.Provider>
  )
}

function Report({ report, tab }: { report: ReportFragment; tab: string }) {
  const { taxpayerId, taxYear } = useCaseKey()
  const { caseFile, overallStatus, gaps, openQuestions } = report
  const packing = useAction()
  const [reviewing, setReviewing] = useState<ReviewTarget>()
  const lede = [
    taxpayerId,
    caseFile.archived && 'Archived',
    gaps.length > 0 && `${count(gaps.length, 'document')} outstanding`,
    openQuestions.length > 0 && count(openQuestions.length, 'open question'),
    overallStatus === 'OK' && MEANINGS.OK,
  ]
  return (
    <OpenReviewContext.Provider value={setReviewing}>
      <PageHead
        title={caseFile.name ?? taxpayerId}
        badge={
          <span role="status" aria-label="Overall status">
            <StatusBadge status={overallStatus} />
          </span>
        }
        lede={lede.filter(Boolean).join(' · ')}
      >
        <Live taxpayerId={taxpayerId} />
        <GraphiqlLink operation={CoverageDocument} variables={{ taxpayerId, taxYear }} />
        <Button
          icon={Package}
          busy={packing.busy}
          onClick={() => packing.run(() => download(report.evidencePackEndpoint))}
        >
          Evidence pack
        </Button>
      </PageHead>
      <ErrorNotice error={packing.error} />
      <Tabs
        label="Case file"
        tabs={Object.entries(TABS).map(([key, label]) => ({
          label,
          to: href([taxYear, 'clients', taxpayerId, key]),
          current: key === tab,
        }))}
      />
      {tab === 'coverage' && (
        <div class="coverage">
          <div class="stack">
            <OpenQuestions {...report} />
            <Matrix {...report} />
          </div>
          <ClientRequest {...report} />
        </div>
      )}
      {tab === 'documents' && <Documents {...report} />}
      {tab === 'figures' && <BoxValues {...report} />}
      {tab === 'reasoning' && <Reasoning {...report} />}
      {tab === 'history' && <History />}
      {reviewing && (
        <ReviewDialog
          key={reviewing.documentId}
          report={report}
          target={reviewing}
          onClose={() => setReviewing(undefined)}
        />
      )}
    </OpenReviewContext.Provider>
  )
}
