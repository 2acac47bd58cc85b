import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { packagePath } from '../src/package-path.js'
import { INTERFACES } from '../test/compatibility/interfaces.js'
import { recordStores } from '../test/compatibility/record-stores.js'

// Records the contracts and data that later releases are held to. Earlier versions' data folders are left alone.

const baseline = packagePath('test', 'compatibility', 'baseline')
const { version } = JSON.parse(await readFile(packagePath('package.json'), 'utf8'))

await mkdir(baseline, { recursive: true })
for (const [name, { current, breaks }] of Object.entries(INTERFACES)) {
  const now = await current()
  const before = await readFile(join(baseline, name), 'utf8').catch(() => now)
  for (const each of breaks(before, now)) console.warn(`This breaks the last baseline's ${name}: ${each}`)
  await writeFile(join(baseline, name), now)
}
await recordStores(baseline, version)
console.log(`Recorded ${version} in ${baseline}.`)
