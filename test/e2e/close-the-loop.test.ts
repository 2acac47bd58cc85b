import { unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { ClarifyDocument, CoverageDocument, HandOverDocument } from '../generated/operations.js'
import { folderWith, runCommand } from '../kit/command.js'
import { asCsv, asPng, fileForm, p60, tenancyLedger } from '../kit/documents/index.js'
import { caughtUp, MAKING_EVENTS, subscribe } from '../kit/events.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

const TAXPAYER = { taxpayerId: 'T-001' }
const RENT_GAP = 'SA105/LettingAgentStatements@flat'
const EMPLOYED_LANDLORD = {
  name: 'Sample Landlord',
  sources: [
    { id: 'acme', type: 'Employment', name: 'Acme Ltd', reference: '123/AB456' },
    { id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane' },
  ],
  income: [
    { type: 'Employment', source: 'acme', amount: 42_000 },
    { type: 'UKPropertyRent', source: 'flat', amount: 11_400 },
  ],
}

const photo = await asPng(p60())
const ledger = asCsv(tenancyLedger())

describe.each(STORES.filter((store) => store !== 'postgres'))('closing the loop, on %s', async (store) => {
  const gateway = await useGateway({ store, env: MAKING_EVENTS })

  it('goes from a photo of a P60 to a pack that verifies offline', { timeout: 120_000 }, async () => {
    const practice = await gateway.practice(EMPLOYED_LANDLORD)
    const { writer: staff } = practice
    const client = await practice.key('write', 'T-001')

    const sent = await client.post(
      '/v1/ingest/upload?tag=P60&taxpayer_id=T-001&tax_year=2024-25',
      fileForm(photo, 'photo.png'),
    )
    const { doc_id: p60Id, source, ocr_confidence } = sent.body.document
    expect(source).toBe('acme')
    // Text that is read without OCR has a confidence of 1.
    expect(ocr_confidence).toBeLessThan(1)

    expect((await staff.query(CoverageDocument, TAXPAYER)).coverage).toMatchObject({
      overallStatus: 'BLOCKING',
      gaps: [{ id: RENT_GAP, status: 'MISSING' }],
    })

    const { question } = (await staff.query(ClarifyDocument, { ...TAXPAYER, gapId: RENT_GAP })).clarify
    expect(question?.text).toContain('12 Mill Lane')
    const offered = question?.options.find(({ uploadEndpoint }) =>
      uploadEndpoint.includes('tag=TenancyLedger'),
    )

    await caughtUp(gateway, practice.tenant)
    const stream = await subscribe(staff, TAXPAYER)
    expect((await client.post(offered?.uploadEndpoint ?? '', fileForm(ledger, 'rent.csv'))).status).toBe(200)
    expect(await stream.next()).toMatchObject({ closed: [RENT_GAP], after: { overallStatus: 'OK' } })

    const { coverage } = await staff.query(HandOverDocument)
    const onP60 = (id: string, amount: number) => ({
      schedule: { id: 'SA102' },
      source: { id: 'acme' },
      box: { id },
      status: 'SUPPORTED',
      amount,
      figures: [{ document: { id: p60Id }, page: 1, amount, used: true }],
    })
    expect(coverage?.overallStatus).toBe('OK')
    expect(coverage?.boxValues).toEqual([
      onP60('SA102_b1', 42_000),
      onP60('SA102_b2', 5886),
      expect.objectContaining({ box: { id: 'SA105_b20' }, status: 'SUPPORTED', amount: 11_400 }),
    ])

    const pack = new Uint8Array(await (await staff.fetch(coverage?.evidencePackEndpoint ?? '')).arrayBuffer())
    const uploads = Object.entries(unzipSync(pack)).filter(([path]) => path.startsWith('documents/'))
    const asText = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64')
    expect(uploads.map(([, bytes]) => asText(bytes)).sort()).toEqual([photo, ledger].map(asText).sort())

    const { body: key } = await gateway.anonymous.get('/v1/coverage/pack-key')
    const file = await folderWith({ 'pack.zip': pack, 'key.pem': key })
    expect(await runCommand(['pack', 'verify', file('pack.zip'), '--key', file('key.pem')])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/is verified: 8 files.*\nT-001 of .*, 2024-25: ok\./),
    })
  })
})
