import { boxValues } from '../../../src/coverage/box-values/box-values.js'
import type { CaseFile } from '../../../src/coverage/case-file/format.js'
import { policyCitations } from '../../../src/coverage/citations.js'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { clientRequest } from '../../../src/coverage/wording/request.js'
import type { Policy } from '../../../src/policy/policy.js'
import { reportJson } from '../../../src/service/json/report-json.js'
import type { SeededRandom } from '../../random.js'

interface Input {
  readonly name: string
  readonly content: string | Uint8Array
}

/** A parser of user input, to be fuzzed. */
export interface Target {
  make(random: SeededRandom): Input
  /** Says whether the input, also saved at `path`, was accepted. It may refuse with a coded error instead. */
  feed(input: Input, path: string): boolean | Promise<boolean>
}

/** What was accepted must also be fit for use: judged, explained and put into words. */
export function useFully(policy: Policy, caseFile: CaseFile): void {
  const report = evaluate(policy, caseFile)
  reportJson(report, { citationsOf: policyCitations, full: true })
  clientRequest(report, '2026-01-01')
  boxValues(report)
}
