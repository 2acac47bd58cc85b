import { describe, expect, it } from 'vitest'
import { removeDocument } from '../../src/service/casework/documents.js'
import { fileHash } from '../../src/store/ledger/files.js'
import { EMPLOYEE as ANY_EMPLOYEE } from '../kit/case-files.js'
import { asCsv, asPdf, fileForm, p60, tenancyLedger } from '../kit/documents/index.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

/** The stated pay agrees with the paper's, so that no discrepancy arises. */
const EMPLOYEE = { ...ANY_EMPLOYEE, income: [{ type: 'Employment', source: 'acme', amount: 42_000 }] }
const KEY = 'taxpayer_id=T-001&tax_year=2024-25'
const UPLOAD = `/v1/ingest/upload?tag=P60&${KEY}`
const P60 = await asPdf(p60())
const DOCUMENTS =
  '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { caseFile { documents { nodes { id } } } } }'

describe.each(STORES)('an upload on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('closes a gap at the URL that clarify offers, downloads byte for byte, and counts once', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const { body: question } = await writer.post('/v1/coverage/clarify', {
      gap: { schedule_id: 'SA102', evidence_id: 'P60' },
      context: { taxpayer_id: 'T-001', tax_year: '2024-25' },
    })
    const send = () =>
      writer.post(question.options_to_provide[0].upload_endpoint, fileForm(P60, 'My P60.pdf'))

    const { body } = await send()
    expect(body).toMatchObject({ duplicate: false, doubts: [], gaps: [], overall_status: 'ok' })
    expect(body.document).toMatchObject({
      source: 'acme',
      tax_year: '2024-25',
      ocr_confidence: 1,
      values: { SA102_b1: 42_000, SA102_b2: 5886 },
      value_pages: { SA102_b1: 1, SA102_b2: 1 },
      file_name: 'My P60.pdf',
    })
    const download = await writer.fetch(body.download_endpoint)
    expect(download.headers.get('content-type')).toBe('application/pdf')
    expect(new Uint8Array(await download.arrayBuffer())).toEqual(P60)
    expect((await send()).body).toMatchObject({ duplicate: true, document: body.document })
  })

  it('is erased with the last document, in any year, that has it', async () => {
    const practice = await gateway.practice(EMPLOYEE, { ...EMPLOYEE, tax_year: '2025-26' })
    const context = practice.context()
    const years = ['2024-25', '2025-26']
    const hash = fileHash(P60)
    for (const year of years) await practice.writer.post(UPLOAD.replace('2024-25', year), fileForm(P60))
    const kept = []
    for (const taxYear of years) {
      await removeDocument(context, { taxpayerId: 'T-001', taxYear, documentId: `DOC-${hash.slice(0, 12)}` })
      kept.push(await context.services.ledger.files.bytes(context.caller.tenant, 'T-001', hash))
    }
    expect(kept).toEqual([Buffer.from(P60), undefined])
  })
})

describe('an upload', async () => {
  const gateway = await useGateway()
  const { writer } = await gateway.practice(EMPLOYEE)

  it('is one document when it is sent twice at once', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const answers = await Promise.all([1, 2].map(() => writer.post(`${UPLOAD}&source=`, fileForm(P60))))
    expect(answers.map(({ body }) => body.duplicate).sort()).toEqual([false, true])
    expect((await writer.query(DOCUMENTS)).coverage.caseFile.documents.nodes).toHaveLength(1)
  })

  it('works for a job that the case file only implies, and says what is still wrong', async () => {
    const { writer } = await gateway.practice({ income: [{ type: 'Employment', amount: 1 }] })
    const lastYears = fileForm(await asPdf(p60({ yearEnds: 2024 })))
    const { body } = await writer.post(`${UPLOAD}&source=implied%3AEmployment`, lastYears)
    expect(body.overall_status).toBe('blocking')
    expect(body.gaps[0].question_text).toContain('the P60 you sent is for 2023-24')
  })

  it.each([
    ['an unreadable copy', { ocr_confidence: 0.4 }],
    ['a rejected copy', { rejected_by: 'staff', rejection_reason: 'Cut off' }],
  ])('asks about the paper just sent, though %s is on file', async (_, earlier) => {
    const documents = [{ doc_id: 'D1', kind: 'P60', source: 'acme', tax_year: '2024-25', ...earlier }]
    const { writer } = await gateway.practice({ ...EMPLOYEE, documents })
    const { body } = await writer.post(
      `${UPLOAD}&source=acme`,
      fileForm(await asPdf(p60({ yearEnds: 2024 }))),
    )
    expect(body.gaps[0].question_text).toContain('the P60 you sent is for 2023-24')
  })

  it("is served under a safe name, and never to another tenant or another taxpayer's key", async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const form = fileForm(asCsv(tenancyLedger()), "C:\\papers\\Zoë's rent.bat")
    const { body } = await practice.writer.post(`/v1/ingest/upload?tag=TenancyLedger&${KEY}`, form)
    const { headers } = await practice.reader.get(body.download_endpoint)
    expect(headers.get('content-disposition')).toBe(
      `attachment; filename="Zo__s rent.bat.csv"; filename*=UTF-8''Zo%C3%AB%27s%20rent.bat.csv`,
    )
    expect((await writer.get(body.download_endpoint)).status).toBe(404)
    expect((await (await practice.key('read', 'T-002')).get(body.download_endpoint)).status).toBe(403)

    await practice.seed({ taxpayer_id: 'T-002', documents: [body.document] })
    const borrowed = await practice.reader.get(body.download_endpoint.replace('T-001', 'T-002'))
    expect(borrowed.body.detail).toContain('No file was uploaded')
  })

  const tooMany = new FormData()
  for (let count = 0; count < 21; count++) tooMany.append('file', new Blob([P60]))
  const strayFile = new FormData()
  strayFile.append('document', new Blob([P60]))

  it.each([
    ['an unknown kind', `/v1/ingest/upload?tag=p60&${KEY}`, fileForm(P60), 400, 'Did you mean "P60"?'],
    ['an unknown source', `${UPLOAD}&source=acne`, fileForm(P60), 400, 'Did you mean "acme"?'],
    ['no taxpayer', '/v1/ingest/upload?tag=P60', fileForm(P60), 400, 'taxpayer_id: expected text'],
    ['an unknown taxpayer', UPLOAD.replace('T-001', 'T-9'), fileForm(P60), 404, '"T-9" was not found'],
    ['a year with no policy', UPLOAD.replace('2024-25', '2019-20'), fileForm(P60), 422, '2024-25'],
    ['an empty file', UPLOAD, fileForm(''), 400, 'The file is empty'],
    ['a page named as a PDF', UPLOAD, fileForm('<html>\n', 'p60.pdf'), 400, 'is not a PDF, CSV'],
    ['no file', UPLOAD, new FormData(), 400, 'expected from 1 to 20 files, got none'],
    ['too many files', UPLOAD, tooMany, 400, 'expected from 1 to 20 files, got 21'],
    ['a password in the address', `${UPLOAD}&password=x`, fileForm(P60), 400, 'as a field of the form'],
    ['a file in another field', UPLOAD, strayFile, 400, 'in the field "document"'],
    ['a JSON body', UPLOAD, {}, 415, '-F file=@PATH'],
    ['a file over the limit', UPLOAD, fileForm(new Uint8Array(20 * 2 ** 20 + 1)), 413, 'larger than 20 MiB'],
    ['a file far over it', UPLOAD, fileForm(new Uint8Array(21 * 2 ** 20)), 413, 'larger than 20 MiB'],
  ])('refuses %s, and stores nothing', async (_, path, form, status, detail) => {
    expect(await writer.post(path, form)).toMatchObject({
      status,
      body: { detail: expect.stringContaining(detail) },
    })
    expect((await writer.query(DOCUMENTS)).coverage.caseFile.documents.nodes).toEqual([])
  })

  it('refuses a form that is cut short', async () => {
    const headers = { 'content-type': 'multipart/form-data; boundary=x' }
    const { body } = await writer.send(UPLOAD, { method: 'POST', headers, body: '--x\r\nContent-Dis' })
    expect(body.detail).toContain('not well-formed')
  })
})
