import type { ScenarioRun } from '../../coverage/scenarios/run.js'
import { boxesInGraph } from '../../store/neo4j/form-boxes.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { graphSettings } from '../graph/graph-settings.js'
import type { Settings } from '../settings.js'
import { testFolder } from './test-folder.js'
import { type Validation, validateFolder } from './validate-folder.js'

/** Validates the files as they are now, in force or not. Other tenants' overlays are not read. */
export function validatePolicy({ services: { settings, graph }, caller }: Context): Promise<Validation> {
  authoriseStaff(caller, 'read')
  return validateFolder(settings.policyDir, caller.tenant, graph && ((boxIds) => boxesInGraph(graph, boxIds)))
}

export async function testPolicy({ services, caller }: Context): Promise<ScenarioRun> {
  authoriseStaff(caller, 'read')
  return (await testFolder(services.settings.policyDir, caller.tenant)).run
}

/** Validates a folder for someone who has it on disk. The only store that it opens is the graph, if one is set. */
export async function validateEveryTenant(settings: Settings): Promise<Validation> {
  const neo4j = graphSettings(settings)
  const graph = neo4j && (await import('../../store/neo4j/graph.js')).connectGraph(neo4j)
  try {
    return await validateFolder(
      settings.policyDir,
      undefined,
      graph && ((boxIds) => boxesInGraph(graph, boxIds)),
    )
  } finally {
    await graph?.close()
  }
}
