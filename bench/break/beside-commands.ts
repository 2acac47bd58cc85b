import { equal } from 'node:assert/strict'
import { join } from 'node:path'
import { TAX_YEAR, taxpayers } from '../taxpayers.js'
import type { Deployment } from './deployment.js'
import { assertDurable } from './durability.js'
import { Traffic } from './traffic.js'
import type { Figures } from './trial.js'

/** Runs commands that write, several at once, on the data folder of a server under load. None may fail. */
export async function besideCommands(deployment: Deployment): Promise<Figures> {
  const { gateway, plan } = deployment
  const [rounds, imported] = plan.quick ? [1, 50] : [4, 1_000]
  await deployment.open(plan.quick ? 10 : 100)
  const traffic = new Traffic(deployment)
  const importedIds: string[] = []
  let commands = 0

  const run = async (...args: string[]) => {
    const { code, stderr } = await gateway.command(...args)
    equal(code, 0, `${args.join(' ')} gave ${code}:\n${stderr}`)
    commands++
  }

  await traffic.during([], async () => {
    for (let round = 0; round < rounds; round++) {
      await traffic.served()
      const caseFiles = [...taxpayers(imported, deployment.taxpayers + round * imported, plan.seed)]
      const listed = caseFiles.map(({ taxpayer_id }) => `${taxpayer_id}-listed`)
      importedIds.push(...caseFiles.map(({ taxpayer_id }) => taxpayer_id), ...listed)
      const sheet = ['taxpayer_id,name', ...listed.map((id) => `${id},Sample Listed`)].join('\n')
      await Promise.all([
        run('import', await deployment.save('more.json', JSON.stringify(caseFiles))),
        run('import', await deployment.save('clients.csv', sheet), '--year', TAX_YEAR),
        run('keys', 'rotate'),
        run('backup', join(deployment.folder, `backup-${round}.db`)),
        run('portfolio', '--year', TAX_YEAR),
      ])
    }
  })
  const found = await assertDurable(deployment, [
    ...traffic.receipts,
    ...importedIds.map((taxpayerId) => ({ taxpayerId })),
  ])
  await gateway.stop()
  return { commands, imported: importedIds.length, ...found }
}
