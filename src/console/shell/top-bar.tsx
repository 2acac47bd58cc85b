import { ArrowUpRight } from 'lucide-preact'
import { gatewayUrl } from '../api/client.js'
import type { SessionQuery } from '../generated/operations.js'
import { listAddress } from '../portfolio/list-place.js'
import { href } from './location.js'
import { useSession } from './session.js'
import { SignOut } from './sign-out.js'

const SECTIONS = { clients: 'Clients', mail: 'Mail', policy: 'Policy', import: 'Import' }

export function TopBar({ caller, path }: { caller: SessionQuery['caller']; path: string[] }) {
  const { taxYear, taxYears, canWrite } = useSession()
  const [current = 'clients'] = path
  return (
    <header class="top-bar">
      <button type="button" class="skip button" onClick={() => document.querySelector('h1')?.focus()}>
        Skip to content
      </button>
      <a class="brand" href={href([taxYear, 'clients'])}>
        <img src="console/icon.svg" alt="" width="26" height="26" />
        Coverage
      </a>
      <nav aria-label="Main">
        {Object.entries(SECTIONS).map(([section, label]) => (
          <a
            key={section}
            href={section === 'clients' ? listAddress(taxYear) : href([taxYear, section])}
            aria-current={section === current && 'page'}
          >
            {label}
          </a>
        ))}
        <a href={gatewayUrl('/graphql')} target="_blank" rel="noreferrer">
          GraphiQL <ArrowUpRight />
        </a>
      </nav>
      {caller.who !== 'local' && (
        <span class="who">
          {caller.who.replace(/^user:/, '')} · {caller.tenant}
          {!canWrite && ' · read only'}
        </span>
      )}
      <label class="year">
        Tax year
        <select
          value={taxYear}
          onChange={(event) => location.assign(href([event.currentTarget.value, ...path]))}
        >
          {taxYears.map((year) => (
            <option key={year}>{year}</option>
          ))}
        </select>
      </label>
      {caller.sessionExpiresAt && <SignOut />}
    </header>
  )
}
