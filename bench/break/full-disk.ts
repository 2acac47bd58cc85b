import { deepEqual, match, ok } from 'node:assert/strict'
import { closeSync, openSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Deployment } from './deployment.js'
import { assertDurable } from './durability.js'
import { smallDisk } from './small-disk.js'
import { Traffic } from './traffic.js'
import type { Figures } from './trial.js'

/** Fills the disk that holds the store and the log, under load, and then frees it. */
export async function fullDisk(deployment: Deployment): Promise<Figures> {
  const { gateway, plan } = deployment
  const fills = plan.quick ? 1 : 5
  const disk = smallDisk(deployment)
  const log = join(deployment.dataDir, 'gateway.log')
  const logTo = openSync(log, 'a')
  deployment.afterwards(() => closeSync(logTo))
  gateway.logTo = logTo
  await deployment.open(plan.quick ? 10 : 100)
  const traffic = new Traffic(deployment)

  await traffic.during(['store-unavailable'], async () => {
    await traffic.served()
    for (let fill = 0; fill < fills; fill++) {
      disk.fill()
      await traffic.refused(100)
      await deployment.api.send('/healthz')
      if (disk.kind === 'tmpfs' && fill === 0) await refuseCommands(deployment)
      const logged = statSync(log).size
      disk.free()
      await traffic.served()
      await traffic.until('the log is written again', () => statSync(log).size > logged)
    }
  })
  for (const { message } of traffic.failures) match(message, /is full/)

  // A claim on a delivery whose outcome could not be recorded lasts a minute.
  await gateway.stop()
  await gateway.start(70_000)
  const found = await assertDurable(deployment, traffic.receipts)
  disk.fill()
  await gateway.stop()
  return { disk: disk.kind, fills, 'coded failures': traffic.failures.length, ...found }
}

/** A command that cannot write says why in a sentence, and leaves no part of a file. */
async function refuseCommands({ gateway, dataDir }: Deployment): Promise<void> {
  const before = readdirSync(dataDir)
  const commands = [
    ['backup', join(dataDir, 'backup.db')],
    ['template', '--out', join(dataDir, 'import.xlsx')],
  ]
  for (const args of commands) {
    const { code, stderr } = await gateway.command(...args)
    ok(code === 1 && /is full/.test(stderr) && !/^ +at /m.test(stderr), `${args[0]} gave ${code}:\n${stderr}`)
  }
  deepEqual(readdirSync(dataDir), before)
}
