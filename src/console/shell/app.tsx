import { useEffect } from 'preact/hooks'
import { useQuery } from '../api/use-query.js'
import { SessionDocument, type SessionQuery, YearsInUseDocument } from '../generated/operations.js'
import { ImportPage } from '../import/import-page.js'
import { MailPage } from '../mail/mail-page.js'
import { PolicyPage } from '../policy/policy-page.js'
import { PortfolioPage } from '../portfolio/portfolio-page.js'
import { TaxpayerPage } from '../taxpayer/taxpayer-page.js'
import { Loaded, Skeleton } from '../ui/loaded.js'
import { NotFound } from '../ui/page.js'
import { Toasts } from '../ui/toasts.js'
import { href, type Route, redirect, useRoute } from './location.js'
import { SessionContext } from './session.js'
import { TopBar } from './top-bar.js'

export function App() {
  const { data, error } = useQuery(SessionDocument, {})
  // After the session has loaded, each view shows its own connection errors.
  if (data) return <Console {...data} />
  return (
    <main>
      <h1 class="unseen">Coverage</h1>
      <Loaded query={{ error, loading: !error }}>{() => null}</Loaded>
    </main>
  )
}

function Console({ caller, policies }: SessionQuery) {
  const { path, params } = useRoute()
  const taxYears = policies.map(({ taxYear }) => taxYear).sort()
  const [named, ...rest] = path
  const taxYear = taxYears.find((year) => year === named) ?? taxYears.at(-1) ?? ''
  const canWrite = caller.scopes.some((scope) => scope !== 'READ')
  return (
    <SessionContext.Provider value={{ taxYear, taxYears, canWrite }}>
      <TopBar caller={caller} path={rest} />
      <main key={taxYear}>
        {named === undefined ? (
          <OpenBusiestYear taxYears={taxYears} />
        ) : named === taxYear ? (
          <View path={rest} params={params} />
        ) : (
          <NotFound title="No such tax year">There are policies for {taxYears.join(', ')}.</NotFound>
        )}
      </main>
      <Toasts />
    </SessionContext.Provider>
  )
}

function View({ path: [section = 'clients', id, tab], params }: Route) {
  if (section === 'clients') {
    return id ? <TaxpayerPage key={id} taxpayerId={id} tab={tab} /> : <PortfolioPage params={params} />
  }
  if (section === 'mail') return <MailPage tab={id} />
  if (section === 'policy') return <PolicyPage tab={id} id={tab} />
  if (section === 'import') return <ImportPage />
  return <NotFound title="No such page">The address may be mistyped, or out of date.</NotFound>
}

/** The year that the most clients have, judged from the first page of them. The latest wins a tie. */
function OpenBusiestYear({ taxYears }: { taxYears: string[] }) {
  const { data, loading } = useQuery(YearsInUseDocument, {})
  const clientsIn = (year: string) =>
    data?.taxpayers.nodes.filter((it) => it.taxYears.includes(year)).length ?? 0
  const busiest = taxYears.reduce((best, year) => (clientsIn(year) >= clientsIn(best) ? year : best))
  useEffect(() => {
    if (!loading) redirect(href([busiest, 'clients']))
  }, [loading, busiest])
  return <Skeleton />
}
