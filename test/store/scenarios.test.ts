import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { parseScenarios } from '../../src/coverage/scenarios/format.js'
import { packagePath } from '../../src/package-path.js'
import { readPolicyFiles, readScenarioFiles } from '../../src/policy/folder/files.js'
import { PolicyFolder } from '../../src/policy/folder/folder.js'
import { FolderPolicies } from '../../src/policy/load.js'
import { readCaseFiles } from '../../src/service/case-files/read-case-files.js'
import { reportJson } from '../../src/service/json/report-json.js'
import { keyOf } from '../../src/store/case-file-key.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

const dir = packagePath('policy')
const policies = new FolderPolicies(new PolicyFolder(await readPolicyFiles(dir)))

// A case that must be refused never reaches a store.
const cases = parseScenarios(await readScenarioFiles(dir))
  .scenarios.filter((scenario) => !scenario.expect.refused)
  .map(({ name, tenant, flags, case: data }, at) => {
    const caseFile = parseCaseFile({ tax_year: policies.taxYears[0], ...data, taxpayer_id: `S-${at}` })
    return { name, caseFile, policy: policies.select({ taxYear: caseFile.tax_year, tenant, flags }) }
  })

const inFull = (...args: Parameters<typeof evaluate>) =>
  reportJson(evaluate(...args), { full: true, citationsOf: () => [] })

describe.each(STORES)('the shipped scenarios on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('each give the same full report as with no store', async () => {
    const practice = await gateway.practice(...cases.map(({ caseFile }) => caseFile))
    const stored = await readCaseFiles(
      practice.context(),
      cases.map(({ caseFile }) => keyOf(caseFile)),
    )

    expect(cases.length).toBeGreaterThan(100)
    for (const [at, { name, caseFile, policy }] of cases.entries()) {
      expect(inFull(policy, stored[at] as typeof caseFile), name).toEqual(inFull(policy, caseFile))
    }
  })
})
