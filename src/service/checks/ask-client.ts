import type { Report } from '../../coverage/report.js'
import { type ClientRequest, clientRequest } from '../../coverage/wording/request.js'
import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { dayOf } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import { authoriseFor } from '../caller.js'
import type { Context } from '../context.js'
import { type IssuedLink, issueLink } from '../links/issue-link.js'
import { checkCoverage } from './check-coverage.js'

interface Drafted {
  readonly report: Report
  readonly request: ClientRequest
  /** The link that the message carries, if one was made for it. */
  readonly link?: IssuedLink
}

/**
 * Writes one message with all that the client still owes, and records nothing as asked.
 *
 * @throws GatewayError `conflict` if there is nothing to ask.
 */
export async function draftRequest(context: Context, key: CaseFileKey): Promise<Drafted> {
  const report = await checkCoverage(context, key)
  const request = clientRequest(report, dayOf(context.now()))
  if (request) return { report, request }
  const why = report.readiness.ready
    ? 'nothing is outstanding'
    : 'all that is left is for staff, such as a paper to check, a proposed waiver or a name that the policy does not know'
  throw new GatewayError('conflict', `There is nothing to ask ${quote(key.taxpayerId)}: ${why}.`)
}

/** Writes the message of `draftRequest` with a new link in it, and records each task in the message as asked. */
export async function askClient(context: Context, key: CaseFileKey): Promise<Drafted> {
  const { services, caller } = context
  authoriseFor(caller, 'write', key.taxpayerId)
  const { report, request } = await draftRequest(context, key)
  // A client who reads their own request has not been asked by anyone.
  if (caller.kind === 'client') return { report, request }
  const link = await linkFor(context, key)
  await services.ledger.questions.record({
    ...key,
    tenant: caller.tenant,
    gapIds: askedIds(request),
    askedBy: caller.who,
  })
  if (!link) return { report, request }
  const options = { link: { url: link.url, expiresOn: dayOf(new Date(link.link.expiresAt)) } }
  return { report, link, request: clientRequest(report, dayOf(context.now()), options) ?? request }
}

/** A request that cannot have a link is still of use, so it goes without one, and the caller is warned. */
async function linkFor(context: Context, key: CaseFileKey): Promise<IssuedLink | undefined> {
  try {
    return await issueLink(context, key)
  } catch (error) {
    if (!(error instanceof GatewayError && ['not-configured', 'conflict'].includes(error.code))) throw error
    context.warnings.set(error.code, error)
    return undefined
  }
}

/** A paper or a question is recorded under its own id, which is how `askedAt` finds it. */
export function askedIds({ items }: ClientRequest): string[] {
  return items.flatMap(({ tasks }) =>
    tasks.map(({ id, requirement, question }) => requirement?.id ?? question?.id ?? id),
  )
}
