import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { restorePolicy, storedPolicy } from './compile/restore.js'
import { concerns, hashOf, readPolicyFiles } from './folder/files.js'
import type { ParsedFiles, Selection } from './folder/folder.js'
import type { Policy } from './policy.js'

// Parsing and checking the YAML is most of a short command's time, so the build does it for the
// shipped policy. Each result is named by the hash of the files it came from: any edit is a miss.

/** The folder lies beside the built code, so that one build never reads what another wrote. */
const PRECOMPILED = join(import.meta.dirname, 'precompiled')
const PARSED = 'parsed.v8'

type Wanted = { readonly dir: string } & Selection

export async function findPrecompiled(wanted: Wanted, from = PRECOMPILED): Promise<Policy | undefined> {
  const json = await readFile(join(from, await nameOf(wanted)), 'utf8').catch(() => undefined)
  return json === undefined ? undefined : restorePolicy(JSON.parse(json))
}

/**
 * Gives the shipped files as parsed, since a server needs their positions, or nothing if this Node cannot read
 * them.
 */
export function precompiledFiles(from = PRECOMPILED): Promise<ParsedFiles | undefined> {
  return readFile(join(from, PARSED))
    .then(deserialize)
    .catch(() => undefined)
}

/** Saves each year's baseline policy, and the parsed files that it was compiled from. */
export async function precompile(dir: string, into = PRECOMPILED): Promise<void> {
  const policies = await (await import('./load.js')).loadPolicies(dir)
  await rm(into, { recursive: true, force: true })
  await mkdir(into, { recursive: true })
  const definitions = new Map<string, Policy['definition']>()
  for (const taxYear of policies.taxYears) {
    const policy = policies.policyFor('', taxYear)
    definitions.set(policy.hash, policy.definition)
    await writeFile(join(into, await nameOf({ dir, taxYear })), JSON.stringify(storedPolicy(policy)))
  }
  const { parsed, registry } = policies.folder
  await writeFile(join(into, PARSED), serialize({ parsed, registry, definitions } satisfies ParsedFiles))
}

async function nameOf({ dir, taxYear, tenant, flags = [] }: Wanted): Promise<string> {
  const files = await readPolicyFiles(dir, (path) => concerns(tenant, path))
  return `${hashOf([taxYear, flags, ...files])}.json`
}
