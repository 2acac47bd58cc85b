import { unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { buildSchema } from '../../../src/graphql/schema.js'
import { EMPLOYEE } from '../../kit/case-files.js'
import type { Client } from '../../kit/client.js'
import { agentStatement, asPdf, fileForm, p60 } from '../../kit/documents/index.js'
import { everyField } from '../../kit/every-field.js'
import { useGateway } from '../../kit/gateway.js'

const gateway = await useGateway()
const schema = buildSchema()

const KEY = 'taxpayerId: "T-001", taxYear: "2024-25"'
const REST_KEY = { taxpayer_id: 'T-001', tax_year: '2024-25' }
const QUERY = new URLSearchParams(REST_KEY)
const CLIENT = { ...EMPLOYEE, name: 'Sample Taxpayer', ni_number: 'AB123456C' }
const OWN_P60 = await asPdf(p60({ niNumber: 'AB 12 34 56 C' }))
const OTHERS_P60 = await asPdf(p60({ niNumber: 'AB 65 43 21 A', pay: 98_765 }))

/** Every name and note of staff's in these tests, and all that is in the other person's P60. */
const PRIVATE = /sample-(writer|admin)|Backstage \w+|98,?765|65 ?43 ?21|Someone Else/

const upload = async (client: Client, bytes: Uint8Array, query = 'tag=P60', name?: string) =>
  (await client.post(`/v1/ingest/upload?${query}&${QUERY}`, fileForm(bytes, name))).body
const download = (client: Client, id: string) => client.get(`/v1/ingest/download?doc_id=${id}&${QUERY}`)
const read = async (client: Client, selection: string) =>
  (await client.query(`{ coverage(${KEY}) { ${selection} } }`)).coverage

async function packText(client: Client): Promise<string> {
  const pack = await (await client.fetch(`/v1/coverage/pack?${QUERY}`)).arrayBuffer()
  return Buffer.concat(Object.values(unzipSync(new Uint8Array(pack)))).toString('latin1')
}

async function change(client: Client, name: string, fields = '') {
  const data = await client.query(
    `mutation { ${name}(input: { ${KEY} ${fields} }) { userErrors { message } } }`,
  )
  expect(data[name].userErrors).toEqual([])
}

async function open(caseFile: object = CLIENT) {
  const practice = await gateway.practice(caseFile)
  return { staff: practice.writer, portal: await practice.key('write', 'T-001') }
}

describe('a key that is tied to a taxpayer', () => {
  it('downloads its own file until staff reject it, and again once they verify it', async () => {
    const { staff, portal } = await open()
    const { doc_id: id } = (await upload(portal, OWN_P60)).document
    expect((await download(portal, id)).status).toBe(200)

    await change(staff, 'rejectDocument', `documentId: "${id}", reason: "Backstage note"`)
    expect((await download(portal, id)).status).toBe(403)
    expect((await download(staff, id)).status).toBe(200)

    await change(staff, 'verifyDocument', `documentId: "${id}"`)
    expect((await download(portal, id)).status).toBe(200)
  })

  it("cannot download a file that seems to be someone else's, even before staff look", async () => {
    const { staff, portal } = await open()
    const { doc_id: id } = (await upload(staff, OTHERS_P60)).document
    expect((await download(portal, id)).status).toBe(403)
  })

  it("cannot get someone else's paper through its own verified paper in the same file", async () => {
    const { staff, portal } = await open()
    const bundle = await asPdf([
      ...p60({ niNumber: 'AB 12 34 56 C' }),
      ...p60({ niNumber: 'AB 65 43 21 A', pay: 98_765 }),
    ])
    const [own, others] = (await upload(staff, bundle)).documents.map(({ document }) => document.doc_id)
    await change(staff, 'verifyDocument', `documentId: "${own}"`)
    await change(staff, 'rejectDocument', `documentId: "${others}", reason: "Backstage note"`)

    expect((await download(portal, own)).status).toBe(403)
    expect((await portal.get(`/v1/ingest/page?doc_id=${own}&page=2&${QUERY}`)).status).toBe(403)
    const { caseFile } = await read(
      portal,
      'caseFile { documents { nodes { pageTexts values { amount } } } }',
    )
    expect(caseFile.documents.nodes).toEqual([
      { pageTexts: null, values: expect.arrayContaining([{ amount: 42_000 }]) },
      { pageTexts: null, values: [] },
    ])
  })

  it('reads "the practice" for a name, no notes, and an empty timeline and audit', async () => {
    const { staff, portal } = await open()
    const { doc_id: id } = (await upload(portal, OWN_P60)).document
    await change(
      staff,
      'rejectDocument',
      `documentId: "${id}", reason: "Backstage note", by: "Backstage Name"`,
    )
    const { caseFile } = await read(
      portal,
      'caseFile { documents { nodes { rejectedBy rejectionReason pageTexts } } timeline { nodes { by } } }',
    )
    expect(caseFile).toEqual({
      documents: { nodes: [{ rejectedBy: 'the practice', rejectionReason: null, pageTexts: null }] },
      timeline: { nodes: [] },
    })
    const { auditEntries } = await portal.query('{ auditEntries(taxpayerId: "T-001") { nodes { id } } }')
    expect(auditEntries.nodes).toEqual([])
  })

  it('reads the reason of a waiver that it proposed', async () => {
    const { portal } = await open()
    await change(
      portal,
      'proposeWaiver',
      'gapId: "SA102/P60@acme", ground: CANNOT_BE_OBTAINED, reason: "Lost"',
    )
    const { caseFile } = await read(portal, 'caseFile { waivers { reason by } }')
    expect(caseFile.waivers).toEqual([{ reason: 'Lost', by: `key:${portal.keyId}` }])
  })

  it('finds nothing private in any field, in REST or in its evidence pack', async () => {
    const { staff, portal } = await open({
      ...CLIENT,
      confirmed_by: 'Backstage Confirmer',
      properties: { note: 'Backstage property' },
    })
    const own = (await upload(portal, OWN_P60)).document.doc_id
    const misfiled = (await upload(staff, OTHERS_P60, 'tag=P60', 'Someone Else.pdf')).document.doc_id
    await change(staff, 'verifyDocument', `documentId: "${own}", by: "Backstage Name"`)
    await change(staff, 'rejectDocument', `documentId: "${misfiled}", reason: "Backstage note"`)
    await change(
      staff,
      'waiveRequirement',
      'gapId: "SA102/P60@acme", ground: DOES_NOT_APPLY, reason: "Backstage why"',
    )

    const selection = everyField(schema.getType('Report'), 3, [
      'Policy',
      'Schedule',
      'EvidenceItem',
      'FormBox',
    ])
    const seenBy = async (client: Client) => ({
      graphql: JSON.stringify(await client.query(`{ coverage(${KEY}) ${selection} }`)),
      pack: await packText(client),
    })
    for (const text of Object.values(await seenBy(staff))) expect(text).toMatch(PRIVATE)
    const rest = await portal.post('/v1/coverage/check?detail=full', REST_KEY)
    expect(rest.status).toBe(200)
    for (const text of [...Object.values(await seenBy(portal)), JSON.stringify(rest.body)]) {
      expect(PRIVATE.exec(text)?.[0]).toBeUndefined()
    }
  })

  it("learns that the return waits on staff, but not staff's tasks, discrepancies or reasons", async () => {
    const { staff, portal } = await open({ ...CLIENT, confirmed_by: 'client' })
    await upload(portal, OWN_P60)
    const selection =
      'readiness { ready waitingOn tasks { cause } } discrepancies { id } boxValues { status }'
    const seenByStaff = await read(staff, selection)
    expect(seenByStaff.readiness.tasks).toEqual([{ cause: 'SETTLE_DISCREPANCY' }])
    expect(await read(portal, selection)).toEqual({
      readiness: { ready: false, waitingOn: ['STAFF'], tasks: [] },
      discrepancies: [],
      boxValues: seenByStaff.boxValues,
    })

    const [{ id }] = seenByStaff.discrepancies
    await change(
      staff,
      'settleDiscrepancy',
      `discrepancyId: "${id}", way: ACCEPT, reason: "Backstage reason"`,
    )
    expect((await read(portal, 'readiness { ready }')).readiness.ready).toBe(true)
    expect(await packText(staff)).toMatch(PRIVATE)
    expect(await packText(portal)).not.toMatch(PRIVATE)
  })

  it('does not mark itself as asked', async () => {
    const { staff, portal } = await open()
    await change(portal, 'askClient')
    await change(portal, 'clarify', 'gapId: "SA102/P60@acme"')
    expect((await read(staff, 'gaps { askedAt }')).gaps).toEqual([{ askedAt: [] }])
  })

  it('stops working while its taxpayer is archived', async () => {
    const { staff, portal } = await open()
    const status = async () => (await portal.post('/v1/coverage/check', REST_KEY)).status
    await staff.query('mutation { archiveTaxpayer(id: "T-001") { userErrors { code } } }')
    expect(await status()).toBe(401)
    await staff.query('mutation { restoreTaxpayer(id: "T-001") { userErrors { code } } }')
    expect(await status()).toBe(200)
  })

  it.each(['', 'tag=P60', 'tag=P45', 'tag=FinalPayslipYTD'])(
    'cannot undo a rejection by sending the same bytes with "%s"',
    async (query) => {
      const { staff, portal } = await open()
      const { doc_id: id } = (await upload(staff, OWN_P60, 'tag=P45')).document
      await change(staff, 'rejectDocument', `documentId: "${id}", reason: "Backstage note"`)
      const again = await upload(portal, OWN_P60, query)
      expect((await read(staff, 'gaps { id status }')).gaps).toEqual([
        { id: 'SA102/P60@acme', status: 'MISSING' },
      ])
      expect((await download(portal, again.document.doc_id)).status).toBe(403)
    },
  )

  it('cannot undo a rejection with another copy of the paper, but can send a corrected one', async () => {
    const { staff, portal } = await open({ ...CLIENT, income: [{ type: 'Employment', source: 'acme' }] })
    const { doc_id: id } = (await upload(portal, OWN_P60)).document
    await change(staff, 'rejectDocument', `documentId: "${id}", reason: "Backstage note"`)
    const copy = Buffer.concat([OWN_P60, Buffer.from('\n')])
    for (const query of ['', 'tag=P60']) await upload(portal, copy, query)
    expect((await read(staff, 'gaps { status }')).gaps).toEqual([{ status: 'PRESENT_UNVERIFIED' }])

    await upload(portal, await asPdf(p60({ niNumber: 'AB 12 34 56 C', pay: 43_000 })))
    expect((await read(staff, 'gaps { status }')).gaps).toEqual([])
  })

  it('cannot spread one verified file over other properties', async () => {
    const flats = ['12 Mill Lane', '12 Mill Lane Annexe'].map((name, at) => ({
      id: `flat${at}`,
      type: 'PropertyAsset',
      name,
    }))
    const income = flats.map(({ id }) => ({ type: 'UKPropertyRent', source: id, amount: 11_400 }))
    const { staff, portal } = await open({ sources: flats, income })
    const statement = await asPdf(agentStatement({ property: '' }))
    const sendFor = (source: string) =>
      upload(portal, statement, `tag=LettingAgentStatements&source=${source}`)
    await change(staff, 'verifyDocument', `documentId: "${(await sendFor('flat0')).document.doc_id}"`)
    await sendFor('flat1')
    const { gaps } = await read(staff, 'gaps { id }')
    expect(gaps.map(({ id }) => id).filter((id) => id.includes('LettingAgent'))).toEqual([
      'SA105/LettingAgentStatements@flat1',
    ])
  })
})
