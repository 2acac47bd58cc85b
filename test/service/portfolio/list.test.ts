import { describe, expect, it } from 'vitest'
import { AskClientDocument } from '../../generated/operations.js'
import { EMPLOYEE } from '../../kit/case-files.js'
import { CLIENTELE } from '../../kit/clientele.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'

const LIST = `query ($filter: PortfolioFilter, $orderBy: PortfolioOrder, $first: Int! = 50, $after: String) {
  portfolio(taxYear: "2024-25") {
    clients(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
      totalCount offset previousCursor pageInfo { endCursor } nodes { taxpayerId }
    }
  }
}`

async function list(client, variables = {}) {
  const { nodes, pageInfo, ...rest } = (await client.query(LIST, variables)).portfolio.clients
  return { ...rest, ...pageInfo, ids: nodes.map(({ taxpayerId }) => taxpayerId).join(' ') }
}

const NAMED = [
  { ...EMPLOYEE, taxpayer_id: 'T-10', name: 'Łukasz Sample' },
  { ...EMPLOYEE, taxpayer_id: 'T-2', name: 'anna Strauß-Sample' },
  { ...EMPLOYEE, taxpayer_id: 'T-1', name: 'Søren Sample' },
  { ...CLIENTELE[2], documents: [], taxpayer_id: 'AT-1', name: 'Zed Sample' },
]

describe.each(STORES)('the client list on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('sorts by id, name, gaps and the last asking, and by code point without an order', async () => {
    const { writer } = await gateway.practice(...NAMED)
    const by = async (field, descending = false) =>
      (await list(writer, { orderBy: { field, descending } })).ids
    await writer.query(AskClientDocument, { taxpayerId: 'T-1' })
    expect((await list(writer)).ids).toBe('AT-1 T-1 T-10 T-2')
    expect(await by('ID')).toBe('AT-1 T-1 T-2 T-10')
    expect(await by('NAME')).toBe('T-2 T-10 T-1 AT-1')
    expect(await by('GAPS')).toBe('T-1 T-2 T-10 AT-1')
    expect(await by('GAPS', true)).toBe('AT-1 T-1 T-2 T-10')
    expect(await by('LAST_ASKED')).toBe('AT-1 T-2 T-10 T-1')
  })

  it('pages both ways, and keeps its place when the last client seen has moved', async () => {
    const practice = await gateway.practice(...NAMED)
    const { reader } = practice
    const page = (after?: string) => list(reader, { orderBy: { field: 'NAME' }, first: 1, after })
    const second = await page((await page()).endCursor)
    const third = await page(second.endCursor)
    expect(second).toMatchObject({ ids: 'T-10', offset: 1, previousCursor: null })
    expect(third).toMatchObject({ ids: 'T-1', offset: 2, totalCount: 4 })
    expect(await page(third.previousCursor)).toEqual(second)

    await practice.seed({ ...NAMED[0], name: 'Zoe Sample' })
    expect((await page(second.endCursor)).ids).toBe('T-1')
  })

  it("takes a released cursor, and refuses another order's", async () => {
    const { reader } = await gateway.practice(...NAMED)
    const released = Buffer.from('T-1').toString('base64url')
    expect((await list(reader, { after: released })).ids).toBe('T-10 T-2')
    const { endCursor } = await list(reader, { orderBy: { field: 'NAME' }, first: 1 })
    for (const variables of [
      { after: endCursor },
      { after: endCursor, orderBy: { field: 'GAPS' } },
      { after: released, orderBy: { field: 'NAME' } },
    ]) {
      await expect(list(reader, variables)).rejects.toThrow('same orderBy')
    }
  })

  it('finds names typed in plain letters, and puts an exact id first, in both lists', async () => {
    const { reader } = await gateway.practice(...NAMED)
    const roster = `query ($search: String, $after: String) {
      taxpayers(search: $search, first: 1, after: $after) { totalCount pageInfo { endCursor hasNextPage } nodes { id } }
    }`
    const expected = { Lukasz: 'T-10', Soren: 'T-1', strauss: 'T-2', SØREN: 'T-1', 't-1': 'T-1 AT-1 T-10' }
    for (const [search, ids] of Object.entries(expected)) {
      expect((await list(reader, { filter: { search } })).ids).toBe(ids)
      const found = []
      for (let after: string | undefined, more = true; more; ) {
        const { nodes, pageInfo, totalCount } = (await reader.query(roster, { search, after })).taxpayers
        expect(totalCount).toBe(ids.split(' ').length)
        found.push(nodes[0].id)
        after = pageInfo.endCursor
        more = pageInfo.hasNextPage
      }
      expect(found.join(' ')).toBe(ids)
    }
    const filter = { search: 'T-1' }
    const { endCursor } = await list(reader, { filter, first: 1 })
    expect((await list(reader, { filter, after: endCursor })).ids).toBe('AT-1 T-10')
  })

  it('tells a missing paper from one that has come and is in doubt', async () => {
    const { reader } = await gateway.practice(...CLIENTELE)
    const ids = async (missing) => (await list(reader, { filter: { gap: 'SA102/P60', missing } })).ids
    expect([await ids(true), await ids(false)]).toEqual(['A-no-p60 B-two-jobs', 'D-blurred'])
  })

  it('exports the filtered list in its order, with no formula in it', async () => {
    const { reader } = await gateway.practice(...NAMED, { taxpayer_id: 'T-3', name: '=Sample()' })
    const { portfolio } = await reader.query(`{ portfolio(taxYear: "2024-25") {
      clientsCsv(filter: { search: "sample" }, orderBy: { field: ID, descending: true })
      none: clientsCsv(filter: { search: "nobody" }) } }`)
    const rows = portfolio.clientsCsv.split('\r\n').map((row) => row.split(',').slice(0, 2).join())
    expect(rows.slice(0, 3)).toEqual(['\uFEFFtaxpayer_id,name', 'T-10,Łukasz Sample', "T-3,'=Sample()"])
    expect(portfolio.none.trim().split('\r\n')).toHaveLength(1)
  })
})
