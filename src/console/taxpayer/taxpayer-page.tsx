import { useState } from 'preact/hooks'
import { ApiError } from '../api/client.js'
import { useQuery } from '../api/use-query.js'
import { ClientLink } from '../client/client-link.js'
import { RollForward } from '../client/roll-forward.js'
import { CoverageDocument } from '../generated/operations.js'
import { History } from '../history/history.js'
import { ClientMail } from '../mail/client-mail.js'
import { UnreadReplies } from '../mail/notices.js'
import { Questionnaire } from '../questionnaire/questionnaire.js'
import { OpenReviewContext, type ReviewTarget } from '../review/open-review.js'
import { ReviewDialog } from '../review/review-dialog.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { AcceptedDiscrepancies, Tasks } from '../tasks/tasks.js'
import { Loaded } from '../ui/loaded.js'
import { NotFound, Tabs } from '../ui/page.js'
import { DropZone } from '../upload/drop-zone.js'
import { useUploads } from '../upload/use-uploads.js'
import { BoxValues } from './box-values.js'
import { CaseKeyContext, useCaseKey } from './case-key.js'
import { ClientRequest } from './client-request.js'
import { Documents } from './documents.js'
import { Matrix } from './matrix.js'
import { Reasoning } from './reasoning.js'
import { ReportContext, useReport } from './report.js'
import { TaxpayerHead } from './taxpayer-head.js'

const TABS = {
  tasks: 'To do',
  questionnaire: 'Questionnaire',
  coverage: 'Coverage',
  documents: 'Documents',
  figures: 'Figures',
  reasoning: 'Reasoning',
  mail: 'Mail',
  history: 'History',
}

export function TaxpayerPage({ taxpayerId, tab = '' }: { taxpayerId: string; tab?: string }) {
  const { taxYear } = useSession()
  const query = useQuery(CoverageDocument, { taxpayerId, taxYear })
  const notFound = (
    <NotFound title="No such case file" action={<RollForward taxpayerId={taxpayerId} />}>
      {`There is none for ${taxpayerId} in ${taxYear}.`}
    </NotFound>
  )
  if (query.error instanceof ApiError && query.error.code === 'not-found') return notFound
  return (
    <CaseKeyContext.Provider value={{ taxpayerId, taxYear }}>
      <Loaded query={query}>
        {({ coverage }) =>
          coverage ? (
            <ReportContext.Provider value={coverage}>
              <CaseFile tab={Object.hasOwn(TABS, tab) ? tab : 'tasks'} />
            </ReportContext.Provider>
          ) : (
            notFound
          )
        }
      </Loaded>
    </CaseKeyContext.Provider>
  )
}

function CaseFile({ tab }: { tab: string }) {
  const report = useReport()
  const { taxpayerId, taxYear } = useCaseKey()
  const [reviewing, setReviewing] = useState<ReviewTarget>()
  // The page owns the uploads, so that they carry on while staff look at another tab.
  const uploads = useUploads()
  const dropZone = useSession().canWrite && <DropZone {...uploads} />
  return (
    <OpenReviewContext.Provider value={setReviewing}>
      <TaxpayerHead />
      <UnreadReplies />
      <Tabs
        label="Case file"
        tabs={Object.entries(TABS).map(([key, label]) => ({
          label,
          to: href([taxYear, 'clients', taxpayerId, key]),
          current: key === tab,
        }))}
      />
      {tab === 'tasks' && (
        <div class="coverage">
          <div class="stack">
            {dropZone}
            <Tasks />
            <AcceptedDiscrepancies />
          </div>
          <div class="stack">
            <ClientLink />
            <ClientRequest />
          </div>
        </div>
      )}
      {tab === 'questionnaire' && <Questionnaire />}
      {tab === 'coverage' && <Matrix {...report} />}
      {tab === 'documents' && (
        <>
          {dropZone}
          <Documents />
        </>
      )}
      {tab === 'figures' && <BoxValues {...report} />}
      {tab === 'reasoning' && <Reasoning {...report} />}
      {tab === 'mail' && <ClientMail />}
      {tab === 'history' && <History />}
      {uploads.dialog}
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
