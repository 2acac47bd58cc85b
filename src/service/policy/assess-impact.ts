import { evaluate } from '../../coverage/evaluate.js'
import { type CoverageChange, changeBetween, changesAnything } from '../../coverage/impact/changes.js'
import { ImpactTotals } from '../../coverage/impact/totals.js'
import { GatewayError } from '../../errors.js'
import { diffPolicies, type PolicyChange } from '../../policy/analysis/diff.js'
import { PolicyError } from '../../policy/diagnostic.js'
import type { Draft } from '../../policy/live/generation.js'
import type { Policy } from '../../policy/policy.js'
import { compareIds } from '../../values/id-order.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import { oneByOne, type Swept, sweep } from '../case-files/sweep.js'
import type { Context } from '../context.js'
import type { Page, PageRequest } from '../plumbing/page.js'
import { readPolicy } from './read-policy.js'

export interface Impact {
  readonly changes: readonly PolicyChange[]
  readonly checked: number
  readonly totals: ImpactTotals
  /** The taxpayers who would be affected, in order of id. */
  readonly taxpayers: Page<CoverageChange>
  /** How many case files one policy or the other refuses, and the first few of them. */
  readonly failed: number
  readonly failures: readonly { readonly taxpayerId: string; readonly message: string }[]
}

/** Only a few refusals are listed, since one slip in a draft can fail every case file alike. */
const MOST_FAILURES = 50

/** @throws GatewayError `invalid-input`, with each fault of the draft at its line and column. */
export function compileDraft({ caller, policies }: Context, taxYear: TaxYear, draft: Draft): Policy {
  authoriseStaff(caller, 'read')
  try {
    return policies.withDraft(caller.tenant, taxYear, draft)
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error
    throw new GatewayError('invalid-input', error.message, { faults: error.faults })
  }
}

/** Judges every case file of the year by the policy in force and by `proposed`. Stores and audits nothing. */
export async function assessImpact(context: Context, proposed: Policy, page: PageRequest): Promise<Impact> {
  const inForce = readPolicy(context, proposed.taxYear)
  const totals = new ImpactTotals()
  const entries: CoverageChange[] = []
  const failures: Impact['failures'][number][] = []
  let [checked, failed, affected, hasMore] = [0, 0, 0, false]
  for await (const { taxpayerId, caseFile } of oneByOne(sweep(context, proposed.taxYear))) {
    const change = changeFor(caseFile, inForce, proposed)
    checked += 1
    if (change instanceof GatewayError) {
      if (failed++ < MOST_FAILURES) failures.push({ taxpayerId, message: change.message })
    } else if (changesAnything(change)) {
      totals.add(change)
      affected += 1
      if (page.after !== undefined && compareIds(taxpayerId, page.after) <= 0) continue
      if (entries.length < page.first) entries.push(change)
      else hasMore = true
    }
  }
  return {
    changes: diffPolicies(inForce, proposed),
    checked,
    totals,
    taxpayers: { entries, hasMore, count: async () => affected },
    failed,
    failures,
  }
}

function changeFor(
  caseFile: Swept['caseFile'],
  before: Policy,
  after: Policy,
): CoverageChange | GatewayError {
  if (caseFile instanceof GatewayError) return caseFile
  try {
    return changeBetween(evaluate(before, caseFile), evaluate(after, caseFile))
  } catch (error) {
    if (error instanceof GatewayError) return error
    throw error
  }
}
