import { readdirSync, readFileSync } from 'node:fs'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { packagePath } from '../../src/package-path.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { asPdf, asPng, letter, p60 } from '../kit/documents/index.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

const UPLOAD = '/v1/ingest/upload?taxpayer_id=T-001&tax_year=2024-25'

function formOf(files: Record<string, Uint8Array>, fields: Record<string, string> = {}) {
  const form = new FormData()
  for (const [name, bytes] of Object.entries(files)) form.append('file', new Blob([bytes]), name)
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  return form
}

const sample = (name: string) => readFileSync(packagePath(`samples/papers/${name}`))

describe.each(STORES)('papers that are sent with no tag, on %s,', async (store) => {
  const gateway = await useGateway({ store })

  it('are each a document, though they share a file, and are not added again', async () => {
    const writer = await (await gateway.demo()).key('write')
    const send = async () =>
      (await writer.post(UPLOAD, formOf({ 'a.pdf': sample('two-agent-statements.pdf') }))).body
    const first = await send()
    expect(first.documents.map(({ document }) => [document.pages, document.source])).toEqual([
      [[1], 'flat'],
      [[2], 'flat'],
    ])
    expect(first.gaps).toEqual([])
    expect((await send()).documents).toMatchObject(
      first.documents.map(({ document }) => ({ document, duplicate: true })),
    )
  })
})

describe('an upload with no tag', async () => {
  const gateway = await useGateway()

  it('sorts the sample papers from a ZIP, and says what it left out', async () => {
    const writer = await (await gateway.demo()).key('write')
    const papers = readdirSync(packagePath('samples/papers')).map((name) => [name, sample(name)])
    const zip = zipSync({ ...Object.fromEntries(papers), 'page.html': Buffer.from('<html>\n') })
    const { body } = await writer.post(UPLOAD, formOf({ 'papers.zip': zip }))
    expect(
      body.documents.map(({ document, doubts }) => [
        document.file_name,
        document.kind,
        document.tax_year,
        ...doubts,
      ]),
    ).toEqual([
      ['interest-certificate.pdf', 'InterestCertificate', '2024-25', 'unknown_source'],
      ['p60-last-year.pdf', 'P60', '2023-24'],
      ['p60-someone-else.pdf', 'P60', '2024-25', 'other_taxpayer'],
      ['p60.pdf', 'P60', '2024-25'],
      ['roofing-quote.pdf', 'Unsorted', undefined, 'not_evidence'],
      ['two-agent-statements.pdf', 'LettingAgentStatements', undefined],
      ['two-agent-statements.pdf', 'LettingAgentStatements', undefined],
    ])
    expect(body.skipped).toEqual([{ name: 'page.html', reason: expect.stringContaining('web page') }])
    const download = await writer.fetch(body.documents[3].download_endpoint)
    expect(Buffer.from(await download.arrayBuffer())).toEqual(sample('p60.pdf'))
  })

  it('joins the photos of one paper, keeps each as it was, and leaves a stray one apart', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const [front, back] = p60({ layout: 'two pages' })
    const stray = letter('Lemon cake', [['Beat the butter with the eggs, and bake until golden.']])
    const [one, two, three] = [await asPng([front]), await asPng([back]), await asPng(stray)]
    const { body } = await writer.post(UPLOAD, formOf({ 'a.png': one, 'b.png': two, 'c.png': three }))
    expect(body.documents).toMatchObject([
      {
        doubts: [],
        document: { kind: 'P60', file_name: 'a.zip', pages: [1, 2], value_pages: { SA102_b1: 2 } },
      },
      { document: { kind: 'Unsorted', file_name: 'c.png' } },
    ])
    const kept = unzipSync(new Uint8Array(await (await writer.fetch(body.download_endpoint)).arrayBuffer()))
    expect(Object.values(kept)).toEqual([one, two])
    const shown = await writer.fetch(`${body.download_endpoint.replace('download', 'page')}&page=2`)
    expect(new Uint8Array(await shown.arrayBuffer())).toEqual(two)
  }, 120_000)

  it('takes the pages of a file as one paper when it is told to', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const twoYears = await asPdf([...p60(), ...p60({ yearEnds: 2024 })])
    const { body } = await writer.post(`${UPLOAD}&one_paper=true`, formOf({ 'a.pdf': twoYears }))
    expect(body.documents).toMatchObject([{ doubts: ['dates_unclear'] }])
  })

  it('reads a locked PDF once it comes with its password, which is not stored', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const locked = { 'a.pdf': readFileSync(new URL('../intake/files/locked.pdf', import.meta.url)) }
    const first = (await writer.post(UPLOAD, formOf(locked))).body
    expect(first).toMatchObject({ doubts: ['locked'], document: { kind: 'Unsorted', problem: 'locked' } })
    const second = (await writer.post(UPLOAD, formOf(locked, { password: 'sésame' }))).body
    expect(second.document).toMatchObject({ doc_id: first.document.doc_id, pages: [1] })
    expect(second.doubts).not.toContain('locked')
    expect(JSON.stringify(second)).not.toContain('sésame')
  })
})
