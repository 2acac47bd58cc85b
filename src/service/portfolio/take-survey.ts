import { evaluate } from '../../coverage/evaluate.js'
import { createSummariser, type Summary } from '../../coverage/portfolio/summary.js'
import { GatewayError } from '../../errors.js'
import type { Policy } from '../../policy/policy.js'
import { compareIds } from '../../values/id-order.js'
import { oneByOne, type Swept, sweep, sweepOver } from '../case-files/sweep.js'
import type { Context } from '../context.js'
import type { Failure, Survey } from './survey.js'

/** After more changes than this, such as a large import, reading everyone again is the simpler job. */
const MOST_CHANGES = 2_000

export async function takeSurvey(context: Context, policy: Policy): Promise<Survey> {
  const readAt = context.now()
  const position = await context.services.ledger.feed.head()
  return { policy, readAt, position, ...(await judgeAll(policy, sweep(context, policy.taxYear))) }
}

/**
 * Re-reads the case files that any replica has changed since the survey. It returns undefined if there are
 * too many.
 */
export async function updateSurvey(context: Context, survey: Survey): Promise<Survey | undefined> {
  const { policy } = survey
  const query = { tenant: context.caller.tenant, limit: MOST_CHANGES }
  const changes = await context.services.ledger.feed.after(survey.position, query)
  const latest = changes.at(-1)
  if (!latest) return survey
  if (changes.length === MOST_CHANGES) return undefined

  const changed = new Set(changes.filter((it) => it.taxYear === policy.taxYear).map((it) => it.taxpayerId))
  const { summaries, failures } = await judgeAll(policy, sweepOver(context, policy.taxYear, [...changed]))
  const replace = <Entry extends Summary | Failure>(old: readonly Entry[], fresh: readonly Entry[]) =>
    old
      .filter(({ taxpayerId }) => !changed.has(taxpayerId))
      .concat(fresh)
      .sort((a, b) => compareIds(a.taxpayerId, b.taxpayerId))
  return {
    ...survey,
    position: latest.position,
    summaries: replace(survey.summaries, summaries),
    failures: replace(survey.failures, failures),
  }
}

async function judgeAll(policy: Policy, batches: AsyncIterator<Swept[]>) {
  const summarise = createSummariser()
  const summaries: Summary[] = []
  const failures: Failure[] = []
  for await (const { taxpayerId, caseFile } of oneByOne(batches)) {
    try {
      if (caseFile instanceof GatewayError) throw caseFile
      summaries.push(summarise(evaluate(policy, caseFile)))
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error
      failures.push({ taxpayerId, code: error.code, message: error.message })
    }
  }
  return { summaries, failures }
}
