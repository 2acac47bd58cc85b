import { isDeepStrictEqual } from 'node:util'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { inconsistencies } from '../../coverage/case-file/inconsistencies.js'
import { patchBetween, patched } from './amendments.js'
import type { Entry } from './read-nodes.js'
import { byKey, LISTS, withoutBlanks } from './stored-entries.js'

/**
 * Makes the change from `before` to `after` on `current`, so that what another service wrote
 * in the meantime is kept. Where both touched one field, the change wins. Safe to do twice.
 */
export function rebase(before: CaseFile, after: CaseFile, current: CaseFile): CaseFile {
  const merged = rebaseEntry(before, after, current)
  for (const list of LISTS) merged[list] = rebaseList(before[list], after[list], current[list])
  // The merge can be invalid, as when another service adds a document for a source that the change removes.
  return inconsistencies(merged as CaseFile).length > 0 ? after : (merged as CaseFile)
}

function rebaseEntry(before: Entry, after: Entry, current: Entry): Entry {
  return withoutBlanks(patched(current, patchBetween(before, after)))
}

function rebaseList(...versions: [before: Entry[], after: Entry[], current: Entry[]]): Entry[] {
  const [before, after, current] = [byKey(versions[0]), byKey(versions[1]), byKey(versions[2])]
  const entries: Entry[] = []
  for (const [key, entry] of after) {
    const [was, is] = [before.get(key), current.get(key)]
    if (was && is) entries.push(rebaseEntry(was, entry, is))
    else if (!isDeepStrictEqual(was, entry)) entries.push(entry)
  }
  for (const [key, entry] of current) if (!before.has(key) && !after.has(key)) entries.push(entry)
  return entries
}
