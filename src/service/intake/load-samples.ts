import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { packagePath } from '../../package-path.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { caseFilesAt } from './case-files-on-disk.js'
import { importCaseFiles } from './import-case-files.js'

/**
 * Puts the sample taxpayers in a practice that has none of its own, so that they never mix with
 * real clients or undo a change. It returns whether the practice holds the samples.
 */
export async function loadSamples(context: Context): Promise<boolean> {
  const { services, caller } = context
  authoriseStaff(caller, 'write')
  const [someone] = await services.caseFiles.roster(caller.tenant, { limit: 1 })
  if (someone) return services.ledger.demo.isMarked()

  const dir = packagePath('samples')
  const names = (await readdir(dir)).filter((name) => name.endsWith('.yaml'))
  const samples = await Promise.all(names.map((name) => caseFilesAt(join(dir, name))))
  await services.ledger.demo.mark()
  await importCaseFiles(context, samples.flat())
  return true
}
