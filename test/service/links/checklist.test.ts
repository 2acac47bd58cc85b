import { isObjectType } from 'graphql'
import { describe, expect, it } from 'vitest'
import { buildClientSchema } from '../../../src/graphql/client/schema.js'
import { EMPLOYEE } from '../../kit/case-files.js'
import { casework } from '../../kit/casework.js'
import type { Client } from '../../kit/client.js'
import { agentStatement, asPdf, inlineFile, letter, p60 } from '../../kit/documents/index.js'
import { everyField } from '../../kit/every-field.js'
import { useGateway } from '../../kit/gateway.js'

const gateway = await useGateway()
const schema = buildClientSchema()
const EVERYTHING = `{ checklist ${everyField(schema.getType('Checklist'), 10)} }`

const CLIENT = { ...EMPLOYEE, name: 'Sample Taxpayer' }
const LANDLORD = {
  sources: [{ id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane' }],
  income: [{ type: 'UKPropertyRent', source: 'flat', amount: 11_400 }],
}

async function send(link: Client, bytes: Uint8Array, paperId?: string) {
  const operation =
    'mutation ($file: Upload!, $paperId: ID) { sendPaper(files: [$file], paperId: $paperId) { receipts { outcome text } } }'
  return (await link.query(operation, { file: inlineFile(bytes, 'private-name.pdf'), paperId })).sendPaper
    .receipts
}

const read = async (link: Client, selection: string) =>
  (await link.query(`{ checklist { ${selection} } }`)).checklist

describe('what a link can see', () => {
  it('holds no amount, identifier, file name or word of staff, in any field', async () => {
    const practice = await gateway.practice({
      ...CLIENT,
      ni_number: 'AB123456C',
      email: 'private@example.com',
      sources: [{ ...CLIENT.sources[0], reference: '123/AB456' }, ...LANDLORD.sources],
      income: [{ ...CLIENT.income[0], previous_amount: 19_750 }, ...LANDLORD.income],
    })
    const link = await practice.link()
    const receipts = [
      await send(link, await asPdf(p60({ niNumber: 'AB 12 34 56 C' }))),
      await send(link, await asPdf(p60({ pay: 43_000 }))),
      await send(link, await asPdf(p60({ niNumber: 'AB 65 43 21 A', pay: 98_765 }))),
      await send(link, await asPdf(agentStatement())),
    ]
    const { coverage } = await practice.reader.query(
      '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { caseFile { documents { nodes { id kindId } } } } }',
    )
    const documentId = coverage.caseFile.documents.nodes.find(({ kindId }) => kindId !== 'P60').id
    await casework(practice.writer, 'rejectDocument', {
      documentId,
      reason: 'Private note',
      message: 'Page two is missing',
    })

    const seen = JSON.stringify([receipts, await link.query(EVERYTHING)])
    expect(seen).toContain('Page two is missing')
    const amounts = /21,?000|19,?750|4[23],?000|98,?765|11,?400|5,?886/
    expect(amounts.exec(seen)?.[0]).toBeUndefined()
    expect(/AB ?\d\d|private[-@]|Private note|sample-writer|DOC-/.exec(seen)?.[0]).toBeUndefined()
  })

  it('is made of types that only the checklist leads to', () => {
    const roots = [schema.getQueryType(), schema.getMutationType()].filter(isObjectType)
    const results = roots.flatMap((root) => Object.values(root.getFields()).map(({ type }) => String(type)))
    expect(new Set(results)).toEqual(new Set(['Checklist!', 'Link!', 'SentPaper!', 'Boolean!']))
  })
})

describe("a link's receipts", () => {
  it("ask for this year's paper only while it is wanted", async () => {
    const link = await (await gateway.practice(CLIENT)).link()
    const texts = []
    for (const yearEnds of [2024, 2025, 2025, 2023]) {
      texts.push((await send(link, await asPdf(p60({ yearEnds }))))[0].text)
    }
    expect(texts).toEqual([
      "That is last year's P60. We need the one for 2024-25.",
      'Got it: your P60 from Acme Ltd.',
      'We already have this P60, so there is no need to send it again.',
      'That P60 is for 2022-23. We do not need it for 2024-25.',
    ])
  })

  it('say that a paper which is not known is kept, even if it was sent for one that has left the list', async () => {
    const link = await (await gateway.practice(CLIENT)).link()
    expect(
      await send(
        link,
        await asPdf(letter('Village fete', [['Saturday at noon, on the green']])),
        'SA102/P60@gone',
      ),
    ).toMatchObject([{ outcome: 'CHECKING' }])
    expect(await read(link, 'unsortedCount wanted { id }')).toEqual({
      unsortedCount: 1,
      wanted: [{ id: 'SA102/P60@acme' }],
    })
  })
})

describe("a link's holder", () => {
  it('excuses only the days that are lacking, and cannot withdraw what staff have approved', async () => {
    const practice = await gateway.practice(LANDLORD)
    const link = await practice.link()
    await send(link, await asPdf(agentStatement({ to: '31 December 2024' })))
    const paperId = '"SA105/LettingAgentStatements@flat"'
    await link.query(
      `mutation { excusePaper(paperId: ${paperId}, ground: DOES_NOT_APPLY, reason: "Empty") { name } }`,
    )
    const waivers = async () =>
      (
        await practice.reader.query(
          '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { caseFile { waivers { id start end } } } }',
        )
      ).coverage.caseFile.waivers
    const [waiver] = await waivers()
    expect(waiver).toMatchObject({ start: '2025-01-01', end: '2025-04-05' })

    await casework(practice.writer, 'approveWaiver', { waiverId: waiver.id })
    await link.query(`mutation { withdrawExcuse(paperId: ${paperId}) { name } }`)
    expect(await waivers()).toEqual([waiver])
    expect(await read(link, 'wanted { id } settled { canWithdraw }')).toEqual({
      wanted: [],
      settled: [{ canWithdraw: false }],
    })
  })
})
