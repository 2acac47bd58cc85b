import { describe, expect, it } from 'vitest'
import { EMPLOYEE as ANY_EMPLOYEE } from '../kit/case-files.js'
import { asLockedPdf, asPdf, inlineFile, p60 } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'

/** The stated pay agrees with the paper's, so that no discrepancy arises. */
const EMPLOYEE = { ...ANY_EMPLOYEE, income: [{ type: 'Employment', source: 'acme', amount: 42_000 }] }
const gateway = await useGateway({ env: { GATEWAY_MAX_BODY_BYTES: '100000' } })

const query = `mutation ($file: Upload!, $kind: ID! = "P60") {
  uploadDocument(input: { taxpayerId: "T-001", taxYear: "2024-25", kind: $kind, file: $file }) {
    upload {
      doubts
      document { fileName downloadEndpoint pageTexts sources { id } }
      gaps { status question { cause text } }
      report { overallStatus }
    }
    userErrors { field message }
  }
}`
const operations = JSON.stringify({ query, variables: { file: null } })
const P60 = await asPdf(p60({ layout: 'two pages' }))

function multipart(fields: Record<string, string>) {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  form.append('0', new Blob([P60]), 'p60.pdf')
  return form
}

describe('uploadDocument', () => {
  it("takes a multipart request from the taxpayer's own key", async () => {
    const client = await (await gateway.practice(EMPLOYEE)).key('write', 'T-001')
    const { body } = await client.post('/graphql', multipart({ operations, map: '{"0":["variables.file"]}' }))
    const { document, report } = body.data.uploadDocument.upload
    expect(report.overallStatus).toBe('OK')
    expect(document).toMatchObject({
      fileName: 'p60.pdf',
      sources: [{ id: 'acme' }],
      pageTexts: [
        expect.stringContaining('Acme Ltd'),
        expect.stringContaining('In this employment 42,000.00'),
      ],
    })
    expect(new Uint8Array(await (await client.fetch(document.downloadEndpoint)).arrayBuffer())).toEqual(P60)
  })

  it('takes base64, keeps a locked PDF as unverified, and asks for one with no password', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const { uploadDocument } = await writer.query(query, { file: inlineFile(await asLockedPdf(p60())) })
    expect(uploadDocument.upload).toMatchObject({
      doubts: ['LOCKED'],
      gaps: [
        {
          status: 'PRESENT_UNVERIFIED',
          question: { cause: 'LOCKED', text: expect.stringContaining('password') },
        },
      ],
    })
  })

  it('gives an unknown kind as a user error, and refuses what is not a file', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const { uploadDocument } = await writer.query(query, { file: inlineFile(P60), kind: 'P61' })
    expect(uploadDocument).toMatchObject({ upload: null, userErrors: [{ field: 'kind' }] })
    const { errors } = await writer.graphql(query, { file: { base64: 'not base64' } })
    expect(errors?.[0].message).toContain('{ name, base64 }')
  })

  it.each([
    [{ operations: '{', map: '{}' }, 'operations: expected JSON'],
    [{ operations }, 'map: expected JSON'],
    [{ operations, map: '{"1":["variables.file"]}' }, 'no file in the field "1"'],
    [{ operations, map: '{"0":["query"]}' }, 'no null at "query"'],
    [{ operations, map: '{"0":["__proto__.file"]}' }, 'no null at "__proto__.file"'],
    [{ operations: operations.padEnd(100_001), map: '{}' }, 'the limit is 100000 bytes'],
  ])('refuses malformed multipart request %#, saying why', async (fields, message) => {
    const { body } = await gateway.tenant('any').writer.post('/graphql', multipart(fields))
    expect(body.errors[0].message).toContain(message)
  })
})
