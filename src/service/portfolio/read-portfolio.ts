import { invalidInput } from '../../errors.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'
import type { Survey } from './survey.js'
import { OLDEST_SURVEY_SECONDS } from './survey-cache.js'
import { takeSurvey, updateSurvey } from './take-survey.js'

export interface PortfolioRequest {
  readonly taxYear: TaxYear
  /**
   * How long ago every case file may last have been read. Whatever it is, the answer follows the
   * policy in force and each change made through a gateway; it can miss only others' writes to the graph.
   */
  readonly maxAgeSeconds?: number
}

/** How the whole practice stands in a year. Nothing is audited, since no report is handed out. */
export async function readPortfolio(
  context: Context,
  { taxYear, maxAgeSeconds = 0 }: PortfolioRequest,
): Promise<Survey> {
  const { caller, services } = context
  authoriseStaff(caller, 'read')
  const policy = readPolicy(context, taxYear)
  if (maxAgeSeconds < 0 || maxAgeSeconds > OLDEST_SURVEY_SECONDS) {
    const message = `expected 0 to ${OLDEST_SURVEY_SECONDS}, got ${maxAgeSeconds}`
    throw invalidInput('The request', [{ field: 'maxAgeSeconds', message }])
  }
  const key = `${caller.tenant}/${taxYear}`
  const oldest = context.now().getTime() - maxAgeSeconds * 1_000

  const reuse = async () => {
    const kept = services.surveys.get(key)
    if (kept?.policy.hash !== policy.hash || kept.readAt.getTime() <= oldest) return undefined
    const updated = await updateSurvey(context, kept)
    if (updated) services.surveys.set(key, updated)
    return updated
  }
  const take = async () => {
    const survey = await takeSurvey(context, policy)
    services.surveys.set(key, survey)
    return survey
  }
  // One sweep runs at a time. All who ask while it runs share the next, which begins after they asked.
  return (await reuse()) ?? services.surveys.runExclusive(key, async () => (await reuse()) ?? take())
}
