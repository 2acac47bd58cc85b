import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Debian puts servers in /usr/sbin, which only root has on the PATH. */
const FOLDERS = [...(process.env.PATH?.split(delimiter) ?? []), '/usr/sbin']

/** The path of the first of these programs that is installed. */
export function findProgram(...names: string[]): string | undefined {
  return names.flatMap((name) => FOLDERS.map((folder) => join(folder, name))).find(existsSync)
}

/**
 * Says that some tests are skipped, and what to install. In CI it throws instead, unless the program
 * is `optional`, as those are that Debian does not have.
 */
export function reportSkipped(tests: string, install: string, { optional = false } = {}): void {
  const message = `${tests} cannot run. Install ${install}.`
  if (process.env.CI === 'true' && !optional) throw new Error(message)
  process.stderr.write(`\n*** SKIPPED: ${message} ***\n\n`)
}

/** For `describe.runIf`: whether a program is installed. If it is not, its tests are reported as skipped. */
export function hasProgram(name: string, options?: { optional: boolean }): boolean {
  if (findProgram(name)) return true
  reportSkipped(`The ${name} tests`, name, options)
  return false
}
