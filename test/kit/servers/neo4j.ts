import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import neo4j from 'neo4j-driver'
import { freePort, type ServerProcess, serverProcess } from './server-process.js'

export interface Neo4jAddress {
  readonly uri: string
  readonly username: string
  readonly password: string
}

const VERSION = '5.26.30'
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'coverage-gateway')
const JARS = join(CACHE, `neo4j-${VERSION}`)

const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>local</groupId><artifactId>test-neo4j</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>${VERSION}</version></dependency>
  </dependencies>
</project>`

/** What to install before Neo4j can start here, if anything. */
export function neo4jNeeds(): string | undefined {
  const java = /version "(\d+)/.exec(spawnSync('java', ['-version'], { encoding: 'utf8' }).stderr ?? '')
  if (!java || Number(java[1]) < 17) return 'Java 17 or 21, and Maven'
  if (!existsSync(JARS) && spawnSync('mvn', ['-version']).status !== 0) return 'Maven'
  return undefined
}

/** With these, Java starts sooner and spends less on compiling, and its peak speed is lower. */
export const SHORT_LIVED = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC']

/** Starts an empty Neo4j Community server on a free loopback port. */
export async function startNeo4j(javaOptions: readonly string[] = []): Promise<ServerProcess & Neo4jAddress> {
  if (!existsSync(JARS)) fetchJars()
  const folder = mkdtempSync(join(tmpdir(), 'coverage-neo4j-'))
  const host = `127.0.0.1:${await freePort()}`
  const settings = [
    'server.bolt.enabled=true',
    `server.bolt.listen_address=${host}`,
    `server.bolt.advertised_address=${host}`,
    'server.http.enabled=false',
    'server.memory.pagecache.size=512m',
    'dbms.usage_report.enabled=false',
    'dbms.security.auth_enabled=true',
    'db.tx_log.preallocate=false',
  ]
  writeFileSync(join(folder, 'neo4j.conf'), settings.join('\n'))

  const address = { uri: `bolt://${host}`, username: 'neo4j', password: 'test-password' }
  let isNew = true
  const server = serverProcess({
    folder,
    command: [
      'java',
      ...['-Xmx1g', ...javaOptions],
      ...['-cp', join(JARS, '*'), 'org.neo4j.server.CommunityEntryPoint'],
      ...[`--home-dir=${folder}`, `--config-dir=${folder}`],
    ],
    stopSignal: 'SIGKILL',
    async probe() {
      if (isNew) {
        const change = `ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO '${address.password}'`
        await runOnce({ ...address, password: 'neo4j' }, 'system', change)
        isNew = false
      }
      await runOnce(address, 'neo4j', 'RETURN 1')
    },
  })
  await server.start()
  return { ...server, ...address }
}

async function runOnce(address: Neo4jAddress, database: string, cypher: string): Promise<void> {
  const driver = neo4j.driver(address.uri, neo4j.auth.basic(address.username, address.password))
  try {
    await driver.session({ database }).run(cypher)
  } finally {
    await driver.close()
  }
}

/** The folder appears only when whole, so an interrupted download is not mistaken for a cache. */
function fetchJars(): void {
  console.warn(`Fetching Neo4j ${VERSION} (about 120 MB, once) into ${JARS}`)
  mkdirSync(CACHE, { recursive: true })
  const cwd = mkdtempSync(`${JARS}-partial-`)
  try {
    writeFileSync(join(cwd, 'pom.xml'), POM)
    const goal = ['-q', '-B', 'dependency:copy-dependencies', '-DoutputDirectory=lib']
    const maven = spawnSync('mvn', goal, { cwd, encoding: 'utf8' })
    if (maven.status !== 0) throw new Error(`Maven could not fetch Neo4j:\n${maven.stdout}`)
    if (!existsSync(JARS)) renameSync(join(cwd, 'lib'), JARS)
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}
