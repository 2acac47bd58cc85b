import { describe, expect, it } from 'vitest'
import { GatewayError } from '../../../src/errors.js'
import {
  type CaseFileChange,
  changeCaseFile,
  changeCaseFiles,
} from '../../../src/service/case-files/change-case-files.js'
import { readCaseFile, readCaseFiles } from '../../../src/service/case-files/read-case-files.js'
import { fileHash } from '../../../src/store/ledger/files.js'
import { STORES } from '../../kit/every-store.js'
import { startGateway, useGateway } from '../../kit/gateway.js'

const key = { taxpayerId: 'T-001', taxYear: '2024-25' }

const setting = (fields: object, more: Partial<CaseFileChange> = {}): CaseFileChange => ({
  key,
  action: 'test',
  openTo: 'staff',
  apply: (current) => ({
    taxpayer_id: more.key?.taxpayerId ?? 'T-001',
    tax_year: '2024-25',
    ...current,
    ...fields,
  }),
  ...more,
})

const addingIncome = (more: Partial<CaseFileChange> = {}) =>
  setting(
    {},
    {
      apply: (file) => ({ ...file, income: [...(file?.income ?? []), { type: 'UKInterest', amount: 1 }] }),
      ...more,
    },
  )

describe.each(STORES)('changing a case file on %s', async (store) => {
  const gateway = await useGateway({ store })
  const { ledger } = gateway.services
  const start = async (caseFile: object = {}) => {
    const practice = await gateway.practice(caseFile)
    const timeline = () => ledger.timeline.list(practice.tenant, { ...key, limit: 100 })
    return { context: practice.context(), tenant: practice.tenant, timeline }
  }

  it("gives back an edit's result, also when its draft is refused", async () => {
    const { context } = await start()
    const naming = (name: string) =>
      setting({}, { apply: (file) => ({ caseFile: { ...file, name }, result: name.length }) })
    expect(await changeCaseFiles(context, [naming('Sample Two'), naming('')])).toMatchObject([
      { outcome: 'changed', result: 10, caseFile: { name: 'Sample Two' } },
      { code: 'invalid-input', result: 0, faults: [{ field: 'name' }] },
    ])
  })

  it('stores the change, says who made it, and announces it', async () => {
    const { context, tenant, timeline } = await start({ name: 'Sample One' })
    const head = await ledger.feed.head()
    const changed = await changeCaseFile(context, setting({ name: 'Sample Two' }))

    expect(changed).toEqual({ outcome: 'changed', caseFile: await readCaseFile(context, key) })
    expect(await timeline()).toMatchObject([
      {
        action: 'test',
        changedBy: 'local',
        edits: [{ path: ['name'], from: 'Sample One', to: 'Sample Two' }],
      },
      { action: 'import', edits: [] },
    ])
    expect(await ledger.feed.after(head, { limit: 9 })).toMatchObject([{ tenant, ...key }])
  })

  it('leaves no trace of a change that changes nothing', async () => {
    const { context, timeline } = await start({ name: 'Sample One' })
    const head = await ledger.feed.head()
    expect((await changeCaseFile(context, setting({ name: 'Sample One' }))).outcome).toBe('unchanged')
    expect(await timeline()).toHaveLength(1)
    expect(await ledger.feed.head()).toBe(head)
  })

  it('stores nothing, not even the file, of a change that the policy refuses', async () => {
    const { context, tenant, timeline } = await start()
    const file = { bytes: Buffer.from('a paper'), pages: [] }
    const change = changeCaseFile(context, setting({ facts: { claims_FTCR: 'perhaps' } }, { file }))
    await expect(change).rejects.toMatchObject({ code: 'invalid-input', message: /claims_FTCR/ })
    expect(await timeline()).toHaveLength(1)
    expect(await ledger.files.bytes(tenant, 'T-001', fileHash(file.bytes))).toBeUndefined()
  })

  it('refuses a change that would move a case file to another taxpayer', async () => {
    const { context } = await start()
    await expect(changeCaseFile(context, setting({ taxpayer_id: 'T-002' }))).rejects.toThrow(/cannot alter/)
  })

  it('loses nothing when two replicas change one case file at once', async () => {
    const { context, tenant, timeline } = await start()
    const replica = await startGateway({ env: gateway.env })
    try {
      const contexts = [context, replica.tenant(tenant).context()]
      await Promise.all(
        contexts.flatMap((each) => [1, 2, 3, 4].map(() => changeCaseFile(each, addingIncome()))),
      )
    } finally {
      await replica.stop()
    }
    expect((await readCaseFile(context, key)).income).toHaveLength(8)
    expect(await timeline()).toHaveLength(9)
  })

  it('makes a change once for an idempotency key, and refuses the key for another', async () => {
    const { context } = await start()
    const send = (request: object) =>
      changeCaseFile(context, addingIncome({ idempotency: { key: 'k', request } }))
    const outcomes = await Promise.all([send({ a: 1, b: 2 }), send({ b: 2, a: 1 })])

    expect(outcomes.map(({ outcome }) => outcome).sort()).toEqual(['changed', 'repeated'])
    await expect(send({ a: 2 })).rejects.toMatchObject({ code: 'conflict' })
    expect((await readCaseFile(context, key)).income).toHaveLength(1)
  })

  it.each([false, true])('answers each change of a batch in turn (dry run: %s)', async (dryRun) => {
    const { context } = await start()
    const other = { ...key, taxpayerId: 'T-002' }
    const changes = [addingIncome(), setting({ sources: 3 }), addingIncome(), setting({}, { key: other })]
    const results = await changeCaseFiles(context, changes, { dryRun })

    const said = results.map((result) => (result instanceof GatewayError ? result.code : result.outcome))
    expect(said).toEqual(['changed', 'invalid-input', 'changed', 'created'])
    expect(await readCaseFiles(context, [key, other])).toMatchObject(
      dryRun ? [{ income: [] }, undefined] : [{ income: [{}, {}] }, { taxpayer_id: 'T-002' }],
    )
  })
})
