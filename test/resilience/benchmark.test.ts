import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { hasMailpit } from '../kit/servers/mailpit.js'
import { canStart } from '../kit/services.js'

const run = promisify(execFile)
const BUILT = '.cache/bench'

test('every row of the benchmark runs, and its baseline gives the same answers as the product', async () => {
  const withServers = canStart.neo4j && canStart.postgres
  await run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'bench'])
  const { stdout } = await run(process.execPath, [
    ...[`${BUILT}/bench/main.js`, '--quick', '--cli', `${BUILT}/src/cli/main.js`],
    ...(withServers ? [] : ['--embedded']),
  ])

  const rows = [
    'evaluate',
    'large',
    'start',
    'report',
    ...(withServers ? ['graph'] : []),
    'sweep',
    ...(hasMailpit ? ['mailing'] : []),
    'portfolio',
  ]
  expect([...new Set(stdout.match(/(?<=^\[)\w+/gm))]).toEqual(rows)
  expect(stdout).toContain('Every answer agreed.')
  expect(stdout).not.toMatch(/NaN|∞/)
}, 400_000)
