import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createApiKey } from '../../../src/service/admin/api-keys.js'
import { changeCaseFile } from '../../../src/service/case-files/change-case-files.js'
import { SEALED_PREFIX } from '../../../src/store/encryption/codec.js'
import { fileHash } from '../../../src/store/ledger/files.js'
import { openDatabase } from '../../../src/store/sql/open-database.js'
import { casework } from '../../kit/casework.js'
import { runCommand } from '../../kit/command.js'
import { STORES } from '../../kit/every-store.js'
import { type Gateway, type StoreName, startGateway } from '../../kit/gateway.js'

const PERSON = {
  name: 'Sample Zephyrine',
  utr: '1123456789',
  ni_number: 'AB123456C',
  address: '9 Quokka Row',
}
const FILE = { bytes: Buffer.from('%PDF marmoset'), pages: ['Paid to Ocelot'] }
const SECRETS = [
  ...Object.values(PERSON),
  'Zephyrine',
  'Xylophone',
  'Wombat',
  'Pangolin',
  'Narwhal',
  'marmoset',
  'Ocelot',
  '2123456789',
]
const key = { taxpayerId: 'T-001', taxYear: '2024-25' }

/** A gateway that has been given personal data in each way that it takes any. */
async function usedGateway(store: StoreName) {
  const gateway = await startGateway({ store, env: { LOG_LEVEL: 'debug' } })
  onTestFinished(gateway.stop)
  const practice = await gateway.practice({
    ...PERSON,
    sources: [{ id: 'job', type: 'Employment', name: 'Xylophone Ltd' }],
  })
  const { writer } = practice
  await casework(writer, 'updateTaxpayer', { address: '1 Wombat Way', idempotencyKey: 'Wombat' })
  await casework(writer, 'addIncomeSource', { incomeType: 'Pension', name: 'Pangolin Life' })
  const renaming = { answers: [{ questionId: 'name@Pension', value: 'Pangolin Mutual' }], fromClient: true }
  expect((await casework(writer, 'answerQuestionnaire', renaming)).changed).toBe(true)
  await casework(writer, 'updateTaxpayer', { utr: '2123456789' })
  await casework(writer, 'proposeWaiver', {
    gapId: 'SA102/P60@job',
    ground: 'DOES_NOT_APPLY',
    reason: 'Narwhal',
  })
  await writer.query('{ taxpayers(search: "Zephyrine") { nodes { name } } }')
  await createApiKey(practice.context(), { name: "Zephyrine's portal", scope: 'read' })
  await changeCaseFile(practice.context(), {
    key,
    action: 'test',
    openTo: 'staff',
    file: FILE,
    apply: (file) => ({ ...file }),
  })
  // The shipped overlay's versions are stored in the background, and must not be in the middle of a rotation.
  await expect
    .poll(async () => (await gateway.services.ledger.policyVersions.list('strict-practice')).length, {
      timeout: 30_000,
    })
    .toBe(2 * gateway.services.policies.current().policies.taxYears.length)
  return { gateway, practice }
}

async function databaseOf({ services: { settings } }: Gateway) {
  const database = await openDatabase(settings.dataDir, settings.databaseUrl)
  onTestFinished(() => database.close())
  return database.tables<Record<string, Record<string, unknown>>>()
}

/** Every value in the ledger, and in the tenant's part of the graph. */
async function storedValues(gateway: Gateway, tenant: string): Promise<string[]> {
  const db = await databaseOf(gateway)
  const rows: object[] = []
  for (const { name } of await db.introspection.getTables())
    rows.push(...(await db.selectFrom(name).selectAll().execute()))
  const nodes = await gateway.services.graph?.query(
    'MATCH (n {tenant_id: $tenant}) RETURN properties(n)',
    { tenant },
    60_000,
  )
  return [...rows, ...(nodes?.records.map((record) => record.get(0)) ?? [])]
    .flatMap(Object.values)
    .map(String)
}

const found = (text: string) => SECRETS.filter((secret) => text.includes(secret))

it("leaves no personal data in the data folder's raw files, or in the log", async () => {
  const { gateway } = await usedGateway('sqlite')
  const { dataDir } = gateway.services.settings
  const names = await readdir(dataDir)
  const raw = (await Promise.all(names.map((name) => readFile(join(dataDir, name), 'latin1')))).join()

  expect(raw).toContain('user:sample-writer')
  expect(found(raw)).toEqual([])
  expect(gateway.logs.length).toBeGreaterThan(0)
  expect(found(gateway.logs.join())).toEqual([])
})

describe.each(STORES)('what is stored on %s', (store) => {
  it('holds no personal data in the clear, and is all sealed afresh by `keys rotate` beside the server', async () => {
    const { gateway, practice } = await usedGateway(store)
    const { codec, ledger } = gateway.services
    const old = codec.currentPrefix()
    const before = await storedValues(gateway, practice.tenant)
    expect(before).toContain('T-001')
    expect(found(before.join())).toEqual([])

    const { code, stdout } = await runCommand(['keys', 'rotate'], { env: gateway.env })
    const sealed = (await storedValues(gateway, practice.tenant)).filter((value) =>
      value.startsWith(SEALED_PREFIX),
    )
    expect([code, stdout]).toEqual([0, expect.stringContaining('Made a new data key')])
    expect(sealed.length).toBeGreaterThan(8)
    expect(sealed.filter((value) => value.startsWith(old))).toEqual([])

    const { taxpayer } = await practice.reader.query('{ taxpayer(id: "T-001") { name } }')
    expect(taxpayer.name).toBe(PERSON.name)
    expect(await ledger.files.bytes(practice.tenant, 'T-001', fileHash(FILE.bytes))).toEqual(FILE.bytes)
    await expect.poll(() => codec.currentPrefix(), { timeout: 30_000 }).not.toBe(old)
  })
})

describe('a rotation', () => {
  it('leaves all readable when interrupted, and the next one finishes it under the same key', async () => {
    const { gateway, practice } = await usedGateway('sqlite')
    const { codec, rotateKeys, ledger } = gateway.services
    const [old, seal] = [codec.currentPrefix(), codec.seal.bind(codec)]
    const dying = vi.spyOn(codec, 'seal').mockImplementation((tenant, field, plain) => {
      if (field === 'timeline.edits') throw new Error('killed')
      return seal(tenant, field, plain)
    })
    await expect(rotateKeys()).rejects.toThrow('killed')
    dying.mockRestore()
    expect(await ledger.timeline.list(practice.tenant, { ...key, limit: 9 })).toHaveLength(5)

    expect(await rotateKeys()).toMatchObject({ resumed: true, dataKeys: 2 })
    expect((await storedValues(gateway, practice.tenant)).filter((value) => value.startsWith(old))).toEqual(
      [],
    )
    expect(await rotateKeys()).toMatchObject({ resumed: false, dataKeys: 3 })
  })

  it('does not undo a change that is made while it runs', async () => {
    const { gateway, practice } = await usedGateway('sqlite')
    const { codec, rotateKeys } = gateway.services
    const openBytes = codec.openBytes.bind(codec)
    const spy = vi.spyOn(codec, 'openBytes').mockImplementation(async (tenant, field, stored) => {
      if (field === 'case_files.body') {
        spy.mockRestore()
        await practice.seed({ name: 'Sample Later' })
      }
      return openBytes(tenant, field, stored)
    })
    await rotateKeys()
    expect((await practice.reader.query('{ taxpayer(id: "T-001") { name } }')).taxpayer.name).toBe(
      'Sample Later',
    )
  })

  it('says how many values did not open, and goes on', async () => {
    const { gateway } = await usedGateway('sqlite')
    await (await databaseOf(gateway)).updateTable('api_keys').set({ tenant_id: 'another' }).execute()
    const { code, stderr } = await runCommand(['keys', 'rotate'], { env: gateway.env })
    expect([code, stderr]).toEqual([0, expect.stringContaining('left as they are: 1')])
  })
})
