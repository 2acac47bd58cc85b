import { readdir, readFile, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { GatewayError } from '../../errors.js'
import { sha256 } from '../../values/hash.js'
import { decodeText } from '../../values/text.js'
import { type Diagnostic, inFile, PolicyError } from '../diagnostic.js'

export const BASELINE = 'coverage.yaml'
export const FORM_BOXES = 'form-boxes.csv'
export const FLAG_FILE = /^flags\/([^/]+)\.yaml$/
const OWNER = /^(?:scenarios\/)?overrides\/([^/.]+)/
const SCENARIOS = 'scenarios'
const YAML_FILE = /\.ya?ml$/i

/** This limit is ten times the shipped policy, and small enough to parse without stalling a server. */
export const LARGEST_FILE = 1_000_000
/** The depth limit also stops a symbolic link that points at its own folder. */
const DEEPEST_FOLDER = 4

/** The text of each file, or why it has none, by its path in the folder (with forward slashes). */
export type PolicyFiles = ReadonlyMap<string, string | Diagnostic>

/** Every file concerns a tenant except other tenants' overlays and scenarios. */
export function concerns(tenant: string | undefined, path: string): boolean {
  const owner = OWNER.exec(path)?.[1]?.toLowerCase()
  return owner === undefined || owner === tenant
}

/**
 * Reads a policy folder into memory. All that follows looks names up in the result,
 * so neither a tenant id nor an `include` ever becomes a path.
 */
export async function readPolicyFiles(
  dir: string,
  wanted: (path: string) => boolean = () => true,
): Promise<PolicyFiles> {
  if (!(await stat(join(dir, BASELINE)).catch(() => undefined))) {
    throw new PolicyError([inFile(BASELINE, `no such file in the policy folder ${resolve(dir)}`)])
  }
  return readTree(dir, '', (path) => path === FORM_BOXES || (YAML_FILE.test(path) && wanted(path)))
}

export async function readScenarioFiles(
  dir: string,
  wanted: (path: string) => boolean = () => true,
): Promise<PolicyFiles> {
  if (!(await isFolder(join(dir, SCENARIOS)))) return new Map()
  return readTree(dir, `${SCENARIOS}/`, (path) => YAML_FILE.test(path) && wanted(path))
}

async function readTree(dir: string, top: string, wanted: (path: string) => boolean): Promise<PolicyFiles> {
  const files = new Map<string, string | Diagnostic>()

  async function walk(folder: string, depth: number): Promise<void> {
    for (const name of (await readdir(join(dir, folder))).sort()) {
      const path = folder + name
      // Dot names are editors' swap files, and the `..data` folders of a Kubernetes volume.
      if (name.startsWith('.') || path === SCENARIOS) continue
      if (wanted(path)) files.set(path, await readPolicyFile(join(dir, path), path))
      else if (depth < DEEPEST_FOLDER && (await isFolder(join(dir, path)))) await walk(`${path}/`, depth + 1)
    }
  }

  await walk(top, 0).catch((error: Error) => {
    throw new PolicyError([inFile(BASELINE, `the policy folder cannot be read: ${error.message}`)])
  })
  return files
}

function isFolder(location: string): Promise<boolean> {
  return stat(location).then(
    (found) => found.isDirectory(),
    () => false,
  )
}

async function readPolicyFile(location: string, name: string): Promise<string | Diagnostic> {
  try {
    const found = await stat(location)
    if (!found.isFile()) return inFile(name, 'expected a file')
    if (found.size > LARGEST_FILE)
      return inFile(name, `the file is too large: the limit is ${LARGEST_FILE} bytes`)
    return decodeText(await readFile(location), 'the file')
  } catch (error) {
    if (error instanceof GatewayError) return inFile(name, error.message)
    const { code } = error as NodeJS.ErrnoException
    return inFile(name, code === 'ENOENT' ? 'no such file' : `the file cannot be read (${code})`)
  }
}

/** Gives a SHA-256 in hex. The parts are hashed as JSON, so that moving a line between files changes the hash. */
export function hashOf(parts: readonly unknown[]): string {
  return sha256(JSON.stringify(parts))
}
