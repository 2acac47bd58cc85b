import { z } from 'zod'
import type { CaseFile as ParsedCaseFile } from '../coverage/case-file/format.js'
import { parseCaseFile } from '../coverage/case-file/parse.js'
import { policyCitations } from '../coverage/citations.js'
import { evaluate } from '../coverage/evaluate.js'
import { clarify, findGap } from '../coverage/wording/clarify.js'
import { invalidInput } from '../errors.js'
import { packagePath } from '../package-path.js'
import { loadPolicy as loadFromFolder } from '../policy/load.js'
import type { ClarificationJson, ReportJson } from '../service/json/formats.js'
import { clarificationJson, reportJson } from '../service/json/report-json.js'
import { quote } from '../values/faults.js'
import { idField, taxYearField } from '../values/fields.js'
import { parseInput } from '../values/parse-input.js'
import { DEFAULT_TENANT, tenantField } from '../values/tenant.js'

/** One taxpayer's year, spelt as in a case file on disk. */
export type CaseFile = Pick<ParsedCaseFile, 'taxpayer_id' | 'tax_year'> & Partial<ParsedCaseFile>

/** What `/v1/coverage/check?detail=full` answers. */
export type Report = Required<ReportJson>

/** What `/v1/coverage/clarify` answers. */
export type Question = ClarificationJson

export interface PolicyOptions {
  /** Such as `2024-25`. */
  readonly taxYear: string
  /** The policy folder. The default is the shipped policy. */
  readonly dir?: string
  /** The practice whose overlay applies, if it has one. The default is `default`. */
  readonly tenant?: string
  /** The feature flags that are on. */
  readonly flags?: readonly string[]
}

/** One year's policy, as its files were when it was loaded. Its functions are pure, and record nothing. */
export interface Policy {
  readonly taxYear: string
  /** The version that the policy's authors gave it. */
  readonly version: string
  /** The hash that a gateway records in its audit for this policy. */
  readonly hash: string
  /**
   * Says what a case file still needs.
   *
   * @throws GatewayError `invalid-input` for a malformed case file, or one of another year.
   */
  evaluate(caseFile: CaseFile): Report
  /**
   * Writes the question for a gap. `gapId` is the `id` of one of the report's requirements.
   *
   * @throws GatewayError `not-found` for no such requirement, `conflict` for one that is verified.
   */
  clarify(caseFile: CaseFile, gapId: string): Question
}

const optionsFormat = z.strictObject(
  {
    taxYear: taxYearField,
    dir: z.string('expected a path').default(packagePath('policy')),
    tenant: tenantField.default(DEFAULT_TENANT),
    flags: z.array(idField, 'expected a list').default([]),
  },
  'expected an object with a taxYear',
)

/** @throws GatewayError `invalid-input`, `unknown-tax-year`, or `policy-invalid` with every fault's place. */
export async function loadPolicy(options: PolicyOptions): Promise<Policy> {
  const policy = await loadFromFolder(parseInput(optionsFormat, options, 'The argument of loadPolicy'))
  const { taxYear, definition, hash } = policy

  function reportOn(given: CaseFile) {
    const caseFile = parseCaseFile(given)
    if (caseFile.tax_year === taxYear) return evaluate(policy, caseFile)
    const message = `expected ${taxYear}, the year of this policy, got ${quote(caseFile.tax_year)}`
    throw invalidInput('The case file', [{ field: 'tax_year', message }])
  }

  return {
    taxYear,
    version: definition.version,
    hash,
    evaluate: (caseFile) =>
      reportJson(reportOn(caseFile), { citationsOf: policyCitations, full: true }) as Report,
    clarify(caseFile, gapId) {
      const report = reportOn(caseFile)
      const gap = findGap(report, { gapId: parseInput(idField, gapId, 'The gap id') })
      return clarificationJson(clarify(report, gap))
    },
  }
}
