import type { Mapping } from '../../values/tree.js'
import { PolicyError } from '../diagnostic.js'
import { FLAG_FILE } from '../folder/files.js'
import type { FormBox, Policy } from '../policy.js'
import { byId } from './context.js'
import { Findings } from './findings.js'
import { frozen } from './frozen.js'
import { compileRules } from './rules.js'

/** All that is needed to compile a policy again without its files. Plain JSON. */
export interface StoredPolicy extends Pick<Policy, 'definition' | 'taxYear' | 'hash' | 'sourceFiles'> {
  readonly boxes: readonly FormBox[]
}

export function storedPolicy({ definition, taxYear, hash, sourceFiles, boxes }: Policy): StoredPolicy {
  return { definition, taxYear, hash, sourceFiles, boxes: [...boxes.values()] }
}

/** Compiles a stored policy again. The result cannot say in which files its parts were written. */
export function restorePolicy({ definition, taxYear, boxes, hash, sourceFiles }: StoredPolicy): Policy {
  const nowhere: Mapping = { at: { file: `version ${hash}`, line: 1, column: 1 }, entries: new Map() }
  const findings = new Findings(nowhere)
  const rules = compileRules(definition, taxYear, byId(boxes), findings)
  if (findings.diagnostics.length > 0) throw new PolicyError(findings.diagnostics)
  const flags = sourceFiles.flatMap((file) => FLAG_FILE.exec(file)?.[1] ?? [])
  return frozen<Policy>({ ...rules, hash, sourceFiles, flags, originOf: () => undefined })
}
