import { evaluate } from '../../coverage/evaluate.js'
import type { Report } from '../../coverage/report.js'
import { GatewayError } from '../../errors.js'
import { restorePolicy } from '../../policy/compile/restore.js'
import type { Policy } from '../../policy/policy.js'
import type { AuditEntry, AuditFilter } from '../../store/ledger/audit.js'
import { quote } from '../../values/faults.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { type Page, type PageRequest, readNewestFirst } from '../plumbing/page.js'

/** Lists the entries, newest first. */
export async function listAuditEntries(
  { services, caller }: Context,
  { first, after, ...filter }: PageRequest & AuditFilter,
): Promise<Page<AuditEntry>> {
  // The audit names staff, so a client who asks for their own entries is given none.
  if (caller.kind === 'client' && filter.taxpayerId === caller.taxpayerId)
    return { entries: [], hasMore: false, count: async () => 0 }
  authoriseStaff(caller, 'read')
  return readNewestFirst(
    { first, after },
    (range) => services.ledger.audit.list(caller.tenant, { ...filter, ...range }),
    () => services.ledger.audit.count(caller.tenant, filter),
  )
}

export async function findAuditEntry(
  { services, caller }: Context,
  id: string,
): Promise<AuditEntry | undefined> {
  authoriseStaff(caller, 'read')
  return services.ledger.audit.find(caller.tenant, entryNumber(id))
}

/**
 * Rebuilds each entry's report from the policy and case file that were stored with it.
 * A replay is not itself audited, or reading the audit would fill it with new entries.
 */
export async function replayReports(context: Context, entries: readonly AuditEntry[]): Promise<Report[]> {
  const { services, caller } = context
  authoriseStaff(caller, 'read')
  const { snapshots } = services.ledger
  const policies = new Map<string, Policy>()
  const reports: Report[] = []
  for (const { id, policyHash, caseFileHash } of entries) {
    const policy =
      policies.get(policyHash) ??
      restorePolicy(orNotFound(await snapshots.policy(caller.tenant, policyHash), id))
    policies.set(policyHash, policy)
    reports.push(evaluate(policy, orNotFound(await snapshots.caseFile(caller.tenant, caseFileHash), id)))
  }
  return reports
}

function orNotFound<Snapshot>(snapshot: Snapshot | undefined, entry: number): Snapshot {
  if (snapshot) return snapshot
  throw new GatewayError('not-found', `The ledger no longer holds what audit entry ${entry} was made from.`)
}

function entryNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text)
  throw new GatewayError('invalid-input', `id: expected an audit entry's id, got ${quote(text)}`)
}
