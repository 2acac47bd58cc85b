import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, onTestFinished } from 'vitest'
import { flagsFromUnleash } from '../../src/policy/live/unleash.js'
import { folderWith } from '../kit/command.js'
import { serveOnLoopback } from '../kit/servers/loopback.js'

it('starts with every flag off if Unleash hangs, and survives that request failing after it is closed', async () => {
  const { server, url: origin } = await serveOnLoopback()
  const crashes: unknown[] = []
  const onCrash = (reason: unknown) => crashes.push(reason)
  process.on('unhandledRejection', onCrash)
  onTestFinished(() => {
    process.off('unhandledRejection', onCrash)
  })
  const url = `${origin}/api`
  const asked = once(server, 'request')

  const flags = await flagsFromUnleash(
    { url, backupDir: (await folderWith())(''), refreshMs: 1000 },
    () => {},
  )
  expect(flags.isOn('sharp-scans', 'acme')).toBe(false)
  const [, response] = await asked
  flags.close?.()
  response.writeHead(401).end()
  await sleep(500)
  expect(crashes).toEqual([])
})
