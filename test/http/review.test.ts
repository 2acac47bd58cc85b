import { readFileSync } from 'node:fs'
import { decode } from 'fast-png'
import { describe, expect, it } from 'vitest'
import { EMPLOYEE } from '../kit/case-files.js'
import { asCsv, asLockedPdf, asPdf, fileForm, p60, tenancyLedger } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const KEY = { taxpayer_id: 'T-001', tax_year: '2024-25' }

describe('reviewing over REST', () => {
  it('corrects and verifies, rejects, and takes the verdict back', async () => {
    const { writer } = await gateway.practice({ ...EMPLOYEE, documents: [{ doc_id: 'D', kind: 'Unsorted' }] })
    const send = (verb: string, more = {}) =>
      writer.post(`/v1/documents/${verb}`, { ...KEY, doc_id: 'D', ...more })

    expect((await send('review', { kind: 'P60', values: { SA102_b1: 21000 } })).body).toMatchObject({
      ...{ changed: true, met: true, lacking: [], overall_status: 'ok' },
      document: { kind: 'P60', tax_year: '2024-25', values: { SA102_b1: 21000 } },
    })
    expect((await send('reject', { reason: 'A draft', message: 'Send the final one.' })).body).toMatchObject({
      overall_status: 'blocking',
      document: { rejection_message: 'Send the final one.' },
    })
    expect((await send('reopen')).body.overall_status).toBe('partial')
    expect((await send('review', { period_strat: '2024-04-06' })).body.detail).toContain('period_strat')
  })
})

describe('page images', () => {
  async function pagesOf(bytes: Uint8Array) {
    const { writer } = await gateway.practice(EMPLOYEE)
    const { body } = await writer.post(
      `/v1/ingest/upload?tag=P60&${new URLSearchParams(KEY)}`,
      fileForm(bytes),
    )
    const { coverage } = await writer.query(
      '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { findings { document { pageImages { endpoint } } } } }',
    )
    const address = `/v1/ingest/page?${new URLSearchParams({ ...KEY, doc_id: body.document.doc_id })}`
    const endpoints: string[] = coverage.findings[0].document.pageImages.map(({ endpoint }) => endpoint)
    return { writer, endpoints, page: (number: string) => writer.get(`${address}&page=${number}`) }
  }

  it('draws each page of a PDF, and no other', async () => {
    const { writer, endpoints, page } = await pagesOf(await asPdf(p60({ layout: 'two pages' })))
    expect(endpoints).toHaveLength(2)
    const { height, data } = decode(await (await writer.fetch(endpoints[1] ?? '')).arrayBuffer())
    expect(height).toBeGreaterThan(1900)
    expect(data.some((channel) => channel < 50)).toBe(true)
    expect((await page('3')).status).toBe(404)
    expect((await page('0')).body.detail).toContain('a page number from 1')
  })

  it.each(['note.heic', 'fax.tiff'])('draws %s, which a browser cannot show, as a PNG', async (name) => {
    const { writer, endpoints } = await pagesOf(
      readFileSync(new URL(`../intake/files/${name}`, import.meta.url)),
    )
    const { data } = decode(await (await writer.fetch(endpoints[0] ?? '')).arrayBuffer())
    expect(data.some((channel) => channel < 100)).toBe(true)
  })

  it('has none for a locked PDF or a spreadsheet, and says why', async () => {
    const locked = await pagesOf(await asLockedPdf(p60()))
    expect(locked.endpoints).toEqual([])
    expect((await locked.page('1')).body.detail).toContain('needs a password')
    const sheet = await pagesOf(asCsv(tenancyLedger()))
    expect(sheet.endpoints).toEqual([])
    expect((await sheet.page('1')).status).toBe(404)
  })
})
