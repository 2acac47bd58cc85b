import { randomBytes } from 'node:crypto'
import { describe, expect, it, vi } from 'vitest'
import { keyOf } from '../../../src/store/case-file-key.js'
import { ChangeFeed } from '../../../src/store/ledger/change-feed.js'
import { fileHash } from '../../../src/store/ledger/files.js'
import { acme, reportOn, shipped, uk } from '../../kit/reports.js'
import { newTenant } from '../../kit/services.js'
import { ENGINES, useStores } from '../../kit/stores.js'

type Tables = Record<string, Record<string, unknown>>
const keyFor = (taxpayerId: string) => ({ taxpayerId, taxYear: '2024-25' })

describe.each(ENGINES)('the ledger on %s', (engine) => {
  const shared = useStores(engine)
  const report = reportOn({ sources: [acme] })

  it('has every audit row where another replica can read it once it is acknowledged', async () => {
    const [tenant, replica] = [newTenant(), await shared.place.open()]
    const check = (_: unknown, n: number) =>
      shared.stores.ledger.audit.record({ tenant, report, checkedBy: `key:${n}` })
    await Promise.all(Array.from({ length: 600 }, check))
    const entries = await replica.ledger.audit.list(tenant, { limit: 1000 })

    expect(new Set(entries.map(({ checkedBy }) => checkedBy)).size).toBe(600)
    expect(entries[0]).toMatchObject({
      ...keyOf(report.caseFile),
      status: 'blocking',
      policyHash: uk.hash,
      blockingItems: [{ schedule_id: 'SA102', evidence_id: 'P60' }],
      checkedAt: expect.stringMatching(/^\d{4}-.*Z$/),
    })
  })

  it("keeps what a report was made from once, for that report's tenant alone", async () => {
    const [tenant, { ledger }] = [newTenant(), shared.stores]
    for (const each of [shared.stores, await shared.place.open()]) {
      await each.ledger.audit.record({ tenant, report, checkedBy: 'local' })
    }
    const [{ id, caseFileHash } = { id: 0, caseFileHash: '' }] = await ledger.audit.list(tenant, { limit: 1 })
    const snapshots = (await shared.place.database()).tables<Tables>().selectFrom('snapshots').select('hash')

    expect(await snapshots.where('tenant_id', '=', tenant).execute()).toHaveLength(2)
    expect(await ledger.snapshots.caseFile(tenant, caseFileHash)).toEqual(report.caseFile)
    expect((await ledger.snapshots.policy(tenant, uk.hash))?.definition).toEqual(uk.definition)
    expect(await ledger.snapshots.policy(tenant, caseFileHash)).toBeUndefined()
    expect(await ledger.snapshots.caseFile(newTenant(), caseFileHash)).toBeUndefined()
    expect(await ledger.audit.find(newTenant(), id)).toBeUndefined()
  })

  it('records a policy version once, however many replicas load it', async () => {
    const [tenant, replica] = [newTenant(), await shared.place.open()]
    const next = shipped.policyFor('default', '2025-26')
    await Promise.all([shared.stores, replica].map(({ ledger }) => ledger.policyVersions.record(tenant, uk)))
    await replica.ledger.policyVersions.record(tenant, next)
    expect((await replica.ledger.policyVersions.list(tenant)).map(({ hash }) => hash)).toEqual([
      next.hash,
      uk.hash,
    ])
    expect(await replica.ledger.policyVersions.list(newTenant())).toEqual([])
  })

  it('gives a file back byte for byte on any replica, for its own taxpayer alone', async () => {
    const [tenant, bytes, { files }] = [newTenant(), randomBytes(300_000), (await shared.place.open()).ledger]
    for (const pages of [['first'], ['again', '']])
      await shared.stores.ledger.files.put(tenant, 'T-1', { bytes, pages })
    const hash = fileHash(bytes)

    expect((await files.bytes(tenant, 'T-1', hash))?.equals(bytes)).toBe(true)
    expect(await files.pages(tenant, 'T-1', hash)).toEqual(['again', ''])
    expect(await files.bytes(tenant, 'T-2', hash)).toBeUndefined()
    expect(await files.pages(newTenant(), 'T-1', hash)).toBeUndefined()
  })

  it("fails one taxpayer alone, by name, whose row holds another's case file, until it is imported again", async () => {
    const [tenant, { caseFiles, writer }] = [newTenant(), shared.stores]
    const [a, b] = ['a', 'b'].map((taxpayer_id) => ({ ...report.caseFile, taxpayer_id })) as [never, never]
    await caseFiles.save(tenant, [a, b])
    const rows = (await shared.place.database())
      .tables<Tables>()
      .updateTable('case_files')
      .where('tenant_id', '=', tenant)
    await rows.set({ taxpayer_id: 'c' }).where('taxpayer_id', '=', 'b').execute()
    const unreadable = { code: 'key-unavailable', message: expect.stringContaining('case file of "c"') }
    expect(await caseFiles.load(tenant, [keyFor('a'), keyFor('c')])).toMatchObject([a, unreadable])

    const change = {
      key: keyFor('c'),
      action: 'import',
      apply: () => ({ caseFile: { ...report.caseFile, taxpayer_id: 'c' }, result: undefined }),
    }
    const author = { tenant, who: 'local', at: new Date().toISOString() }
    expect(await writer.write(author, [change, { ...change, replaces: true }])).toMatchObject([
      unreadable,
      { outcome: 'created' },
    ])
  })

  it('never shows a follower of the feed a position while an earlier one is uncommitted', async () => {
    const [tenant, { feed }] = [newTenant(), shared.stores.ledger]
    const head = await feed.head()
    const gate = vi.fn<(commit: () => void) => void>()
    const slow = (await shared.place.database()).transaction(async (transaction) => {
      await new ChangeFeed(transaction).announce(tenant, [keyFor('slow')])
      await new Promise<void>(gate)
    })
    await vi.waitFor(() => expect(gate).toHaveBeenCalled(), 30_000)
    const quick = feed.announce(tenant, [keyFor('quick')])
    await Promise.race([quick, new Promise((resolve) => setTimeout(resolve, 300))])
    const meanwhile = await feed.after(head, { limit: 9 })
    gate.mock.calls[0]?.[0]()
    await Promise.all([slow, quick])

    expect(meanwhile).toEqual([])
    expect((await feed.after(head, { limit: 9 })).map(({ taxpayerId }) => taxpayerId)).toEqual([
      'slow',
      'quick',
    ])
    expect(await feed.after(head, { tenant: newTenant(), limit: 9 })).toEqual([])
  })
})
