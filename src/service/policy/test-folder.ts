import { parseScenarios } from '../../coverage/scenarios/format.js'
import { runScenarios, type ScenarioRun } from '../../coverage/scenarios/run.js'
import { PolicyError } from '../../policy/diagnostic.js'
import { concerns, readPolicyFiles, readScenarioFiles } from '../../policy/folder/files.js'
import { PolicyFolder } from '../../policy/folder/folder.js'
import { FolderPolicies } from '../../policy/load.js'

/**
 * Reads a folder and runs its scenarios: all of them or, given a tenant, the shared ones and its own.
 * There are no `policies` if the baseline cannot even be parsed.
 */
export async function testFolder(
  dir: string,
  tenant?: string,
): Promise<{ run: ScenarioRun; policies?: FolderPolicies }> {
  const wanted = (path: string) => tenant === undefined || concerns(tenant, path)
  try {
    const policies = new FolderPolicies(new PolicyFolder(await readPolicyFiles(dir, wanted)))
    return {
      policies,
      run: runScenarios(policies, parseScenarios(await readScenarioFiles(dir, wanted), tenant)),
    }
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error
    return { run: { ok: false, results: [], unexercised: [], errors: error.diagnostics } }
  }
}
