import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, extname, join } from 'node:path'
import { GatewayError } from '../../errors.js'
import { packagePath } from '../../package-path.js'

const SCHEMA = 'policy.schema.json'

const WHY_NOT: Record<string, string> = {
  EEXIST: 'it is a file',
  ENOTDIR: 'part of that path is a file',
  EACCES: 'permission is denied',
}

/** Copies the policy with its scenarios and the JSON Schema for editors. It never replaces a file. */
export async function copyShippedPolicy(dir: string): Promise<void> {
  const refusal = (why: string) =>
    new GatewayError('invalid-input', `The policy cannot be copied to ${dir}: ${why}.`)
  const refuse = ({ code = 'unknown error' }: NodeJS.ErrnoException): never => {
    throw refusal(WHY_NOT[code] ?? code)
  }
  const held = await mkdir(dir, { recursive: true })
    .then(() => readdir(dir))
    .catch(refuse)
  // A dot name, such as .git, is no part of a policy.
  if (held.some((name) => !name.startsWith('.'))) throw refusal('it is not empty. Name another folder')

  async function save(path: string, text: string): Promise<void> {
    await mkdir(dirname(join(dir, path)), { recursive: true })
    await writeFile(join(dir, path), text, { flag: 'wx' })
  }
  await save(SCHEMA, await readFile(packagePath('schema', SCHEMA), 'utf8')).catch(refuse)
  for (const path of (await readdir(packagePath('policy'), { recursive: true })).filter(extname)) {
    const text = await readFile(packagePath('policy', path), 'utf8')
    await save(path, text.replace(`../schema/${SCHEMA}`, SCHEMA)).catch(refuse)
  }
}
