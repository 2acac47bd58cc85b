import { TriangleAlert } from 'lucide-preact'
import { useEffect } from 'preact/hooks'
import { refreshQueries, useQuery } from '../api/use-query.js'
import { PolicyOverviewDocument, type PolicyOverviewQuery } from '../generated/operations.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { moment } from '../ui/format.js'
import { Loaded } from '../ui/loaded.js'
import { PageHead, Tabs } from '../ui/page.js'
import { Changes } from './changes.js'
import { Schedules } from './schedules.js'
import { Settings } from './settings.js'

const TABS = { schedules: 'Schedules', settings: 'Thresholds', changes: 'Compare years' }

/** A reload that fails, or changes no one's coverage, sends no event. */
const POLL_MS = 5_000

export function PolicyPage({ tab = 'schedules', id }: { tab?: string; id?: string }) {
  const { taxYear } = useSession()
  const query = useQuery(PolicyOverviewDocument, { taxYear })
  useEffect(() => {
    const timer = setInterval(() => document.hidden || refreshQueries(), POLL_MS)
    return () => clearInterval(timer)
  }, [])
  const current = Object.hasOwn(TABS, tab) ? tab : 'schedules'
  return (
    <>
      <PageHead
        title="Policy"
        lede={`Which schedules a ${taxYear} return needs, and what evidence each takes.`}
      >
        {query.data && <Version {...query.data} />}
      </PageHead>
      <Loaded query={query}>
        {(overview) => (
          <>
            <ReloadErrors {...overview} />
            <IdleParts {...overview} />
            <Tabs
              label="Policy"
              tabs={Object.entries(TABS).map(([key, label]) => ({
                label,
                to: href([taxYear, 'policy', key]),
                current: key === current,
              }))}
            />
            {current === 'schedules' && <Schedules schedules={overview.policy.schedules} chosen={id} />}
            {current === 'settings' && <Settings {...overview} />}
            {current === 'changes' && <Changes chosen={id} />}
          </>
        )}
      </Loaded>
    </>
  )
}

function Version({ policy, policyStatus }: PolicyOverviewQuery) {
  return (
    <p class="muted">
      Version {policy.version} <code class="tag">{policy.hash.slice(0, 7)}</code> loaded{' '}
      {moment(policyStatus.loadedAt)}
    </p>
  )
}

function ReloadErrors({ policyStatus: { errors } }: PolicyOverviewQuery) {
  if (errors.length === 0) return null
  return (
    <div class="notice bad" role="alert">
      <TriangleAlert />
      <div>
        <strong>The latest edit did not load, so the last good version is still in force</strong>
        <pre>{errors.map(({ text }) => text).join('\n')}</pre>
      </div>
    </div>
  )
}

function IdleParts({ policyStatus: { warnings } }: PolicyOverviewQuery) {
  if (warnings.length === 0) return null
  return (
    <div class="notice doubt">
      <TriangleAlert />
      <div>
        <strong>Part of the policy folder has no effect</strong>
        {warnings.map(({ text }) => (
          <p key={text}>{text}</p>
        ))}
      </div>
    </div>
  )
}
