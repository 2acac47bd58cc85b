import { unreadFiles, unusedParameters } from '../../policy/analysis/warnings.js'
import { type Diagnostic, distinct } from '../../policy/diagnostic.js'
import { concerns } from '../../policy/folder/files.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'

/** Finds the files and parameters that have no effect on the caller's policies. It compiles nothing, so it can be polled. */
export function readIdleParts({ caller, policies: generation }: Context): Diagnostic[] {
  authoriseStaff(caller, 'read')
  return distinct([
    ...unreadFiles(generation.policies.folder).filter(({ file }) => concerns(caller.tenant, file)),
    ...unusedParameters([...generation.servedTo(caller.tenant).policies.values()]),
  ])
}
