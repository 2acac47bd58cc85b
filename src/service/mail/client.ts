import { cutOff } from '../../coverage/deadline.js'
import { evaluate } from '../../coverage/evaluate.js'
import { hasUnsortedFile } from '../../coverage/readiness/task.js'
import type { Report } from '../../coverage/report.js'
import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { TaxYear } from '../../values/tax-year.js'
import { localCaller } from '../caller.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import { oneByOne, type Swept } from '../case-files/sweep.js'
import { type Context, createContext } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'
import type { Services } from '../services.js'
import type { Position } from './chase/plan.js'
import { type Correspondence, loadCorrespondence } from './correspondence.js'

/** One client as mail sees them. The report is never handed to a caller, so it is not audited. */
export interface Client {
  readonly key: CaseFileKey
  readonly report: Report
  readonly correspondence: Correspondence
}

/** Makes the context of work that the gateway does for a practice by itself. */
export function backgroundContext(services: Services, tenant: string, who: string): Context {
  return createContext(services, { ...localCaller(tenant), who })
}

export async function loadClient(context: Context, { taxpayerId, taxYear }: CaseFileKey): Promise<Client> {
  const key = { taxpayerId, taxYear }
  const policy = readPolicy(context, taxYear)
  const [correspondence] = await loadCorrespondence(context.services, context.caller.tenant, [key])
  const report = evaluate(policy, await readCaseFile(context, key))
  return { key, report, correspondence: correspondence as Correspondence }
}

/** Yields the clients of a sweep, giving way to requests. One whose case file cannot be evaluated has no report. */
export async function* loadClients(
  context: Context,
  taxYear: TaxYear,
  batches: AsyncIterable<Swept[]>,
): AsyncGenerator<Client | { key: CaseFileKey; report?: undefined }> {
  const policy = readPolicy(context, taxYear)
  async function* withCorrespondence() {
    for await (const batch of batches) {
      const keys = batch.map(({ taxpayerId }) => ({ taxpayerId, taxYear }))
      const all = await loadCorrespondence(context.services, context.caller.tenant, keys)
      yield batch.map((swept, at) => ({ ...swept, correspondence: all[at] as Correspondence }))
    }
  }
  for await (const { taxpayerId, caseFile, correspondence } of oneByOne(withCorrespondence())) {
    const key = { taxpayerId, taxYear }
    try {
      if (caseFile instanceof GatewayError) throw caseFile
      yield { key, correspondence, report: evaluate(policy, caseFile) }
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error
      yield { key }
    }
  }
}

export function positionOf({ policy, caseFile, readiness }: Report): Position {
  return {
    taxYear: policy.taxYear,
    email: caseFile.email,
    ready: readiness.ready,
    hasTasks: readiness.waitingOn.includes('client') && !hasUnsortedFile(readiness),
    cutOff: cutOff(policy)?.date,
  }
}
