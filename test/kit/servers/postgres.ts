import { execFileSync } from 'node:child_process'
import { chownSync, existsSync, mkdtempSync, readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import pg from 'pg'
import { freePort, type ServerProcess, serverProcess } from './server-process.js'

/** Debian keeps the server's programs here, off the PATH. */
const DEBIAN = '/usr/lib/postgresql'

function folderWith(...programs: string[]): string | undefined {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []
  const folders = [...(process.env.PATH?.split(delimiter) ?? []), ...debian.toReversed()]
  return folders.find((folder) => programs.every((name) => existsSync(join(folder, name))))
}

/** What to install before Postgres can start here, if anything. */
export function postgresNeeds(): string | undefined {
  return folderWith('initdb', 'postgres') ? undefined : 'the Postgres server, 15 or newer'
}

export function postgresProgram(name: string): string {
  const folder = folderWith('initdb', 'postgres', name)
  if (!folder) throw new Error(`Install the Postgres server, with ${name}.`)
  return join(folder, name)
}

/** For a server that no test crashes, and whose data is thrown away. */
export const NOT_DURABLE = ['--fsync=off', '--synchronous-commit=off', '--full-page-writes=off']

/** Starts an empty Postgres server on a free loopback port. */
export async function startPostgres(
  settings: readonly string[] = [],
): Promise<ServerProcess & { readonly url: string }> {
  const initdb = postgresProgram('initdb')
  const folder = mkdtempSync(join(tmpdir(), 'coverage-postgres-'))
  const owner = unprivilegedUser()
  if (owner) chownSync(folder, owner.uid, owner.gid)
  const init = ['-D', 'data', '-A', 'trust', '-U', 'gateway', '-E', 'UTF8', '--no-sync']
  execFileSync(initdb, init, { ...owner, cwd: folder, stdio: 'pipe' })

  const port = String(await freePort())
  const url = `postgres://gateway@127.0.0.1:${port}/postgres`
  const server = serverProcess({
    folder,
    command: [
      postgresProgram('postgres'),
      '-D',
      'data',
      '-h',
      '127.0.0.1',
      '-p',
      port,
      '-k',
      '',
      ...settings,
    ],
    options: owner,
    stopSignal: 'SIGQUIT',
    probe: () => runSql(url, 'SELECT 1'),
  })
  await server.start()
  return { ...server, url }
}

export async function runSql(url: string, statement: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(statement).finally(() => client.end())
}

/** Postgres refuses to run as root. */
function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: id('-u'), gid: id('-g') }
}
