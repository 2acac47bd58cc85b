import { randomBytes, randomUUID } from 'node:crypto'
import { link, mkdir, open, readFile, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { GatewayError } from '../../errors.js'
import { KEY_BYTES } from './aes-gcm.js'
import { localMasterKey, type MasterKey } from './master-key.js'

/**
 * The master key in a file. A missing file is made only when there is something to wrap, so a key
 * that was lost is never quietly replaced.
 */
export function keyFile(path: string): MasterKey {
  const read = async () => localMasterKey(await readFile(path, 'utf8'), path)
  const refuse = (cause: NodeJS.ErrnoException): never => {
    if (cause instanceof GatewayError) throw cause
    const message =
      cause.code === 'ENOENT'
        ? `The master key file ${path} is missing, and this store is sealed. Restore the file from its backup, or set GATEWAY_MASTER_KEY. Nothing was changed.`
        : `The master key file ${path} cannot be read or made (${cause.code}).`
    throw new GatewayError('key-unavailable', message, { cause })
  }
  return {
    origin: path,
    wrap: async (dataKey) => {
      const key = await read()
        .catch((error) => (error.code === 'ENOENT' ? create(path).then(read) : Promise.reject(error)))
        .catch(refuse)
      return key.wrap(dataKey)
    },
    unwrap: async (wrapped) => (await read().catch(refuse)).unwrap(wrapped),
  }
}

/**
 * The file is whole and on the disk before anything is sealed under it. If two processes race, the first
 * wins.
 */
async function create(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 })
  const draft = `${path}.${randomUUID()}`
  try {
    await writeFile(draft, `${randomBytes(KEY_BYTES).toString('base64')}\n`, { mode: 0o600, flush: true })
    await link(draft, path).catch((error) => (error.code === 'EEXIST' ? undefined : Promise.reject(error)))
  } finally {
    await rm(draft, { force: true })
  }
  // Windows cannot flush a folder.
  if (process.platform === 'win32') return
  const folder = await open(dirname(path))
  await folder.sync().finally(() => folder.close())
}
