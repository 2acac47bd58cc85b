import { describe, expect, it, vi } from 'vitest'
import type { CaseFile } from '../../../src/coverage/case-file/format.js'
import { GatewayError } from '../../../src/errors.js'
import { keyOf } from '../../../src/store/case-file-key.js'
import type { Stores } from '../../../src/store/open-stores.js'
import { reportOn } from '../../kit/reports.js'
import { has, newTenant, sharedNeo4j } from '../../kit/services.js'
import { ENGINES, placeForTest } from '../../kit/stores.js'

const { caseFile: empty } = reportOn({})
const key = keyOf(empty)
const outage = new GatewayError('kg-query-failed', 'The graph is down.')

describe.runIf(has.neo4j).each(ENGINES)('a change to the graph, with the ledger on %s', (engine) => {
  async function replicas() {
    const [place, neo4j, tenant] = [await placeForTest(engine), await sharedNeo4j(), newTenant()]
    const [one, other] = [await place.open({ neo4j }), await place.open({ neo4j })]
    await one.caseFiles.save(tenant, [empty])
    const addIncome = ({ writer }: Stores, id: string) => {
      const apply = (file = empty) => ({
        caseFile: { ...file, income: [...file.income, { id, type: 'UKInterest' }] },
        result: undefined,
      })
      const change = { key, action: 'test', apply, idempotency: { key: id, request: id } }
      return writer.write({ tenant, who: 'local', at: new Date().toISOString() }, [change])
    }
    const state = async () => ({
      income: ((await other.caseFiles.load(tenant, [key]))[0] as CaseFile).income.map(({ id }) => id),
      announced: (await other.ledger.feed.after(0, { limit: 9 })).length,
      entries: (await other.ledger.timeline.list(tenant, { ...key, limit: 9 })).length,
    })
    return {
      one,
      other,
      addIncome,
      state,
      readOnly: () => place.open({ neo4j: { ...neo4j, readOnly: true } }),
    }
  }

  it('is finished by another replica, and announced only then, if the graph never got it', async () => {
    const { one, other, addIncome, state } = await replicas()
    vi.spyOn(one.caseFiles, 'save').mockRejectedValue(outage)
    await expect(addIncome(one, 'a')).rejects.toThrow('The graph is down. The change is recorded')
    await expect(one.catchUp()).rejects.toBe(outage)
    expect(await state()).toEqual({ income: [], announced: 0, entries: 1 })

    await Promise.all([other.catchUp(), other.catchUp()])
    expect(await state()).toEqual({ income: ['a'], announced: 1, entries: 1 })
  })

  it('is made once if the graph got it and the ledger never heard, even when the caller retries', async () => {
    const { one, other, addIncome, state } = await replicas()
    const save = one.caseFiles.save.bind(one.caseFiles)
    vi.spyOn(one.caseFiles, 'save').mockImplementation((...args) =>
      save(...args).then(() => Promise.reject(outage)),
    )
    await expect(addIncome(one, 'a')).rejects.toThrow('The change is recorded')

    expect(await addIncome(other, 'a')).toMatchObject([{ outcome: 'repeated' }])
    expect(await state()).toEqual({ income: ['a'], announced: 1, entries: 1 })
  })

  it('comes before the next change to its case file', async () => {
    const { one, other, addIncome, state } = await replicas()
    vi.spyOn(one.caseFiles, 'save').mockRejectedValue(outage)
    await expect(addIncome(one, 'a')).rejects.toThrow('The change is recorded')
    await addIncome(other, 'b')
    expect(await state()).toEqual({ income: ['a', 'b'], announced: 2, entries: 2 })
  })

  it('is not recorded at all by a replica that may not write to the graph', async () => {
    const { other, addIncome, state, readOnly } = await replicas()
    await expect(addIncome(await readOnly(), 'a')).rejects.toMatchObject({ code: 'read-only' })
    await other.catchUp()
    expect(await state()).toEqual({ income: [], announced: 0, entries: 0 })
  })
})
