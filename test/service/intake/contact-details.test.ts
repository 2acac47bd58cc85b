import { expect, it } from 'vitest'
import { inlineFile } from '../../kit/documents/forms.js'
import { useGateway } from '../../kit/gateway.js'

const gateway = await useGateway()

it("keeps a spreadsheet's email and phone, and leaves out a cell that is not one address, with a note", async () => {
  const { writer } = await gateway.practice()
  const csv =
    'Client ID,Name,E-mail,Telephone\nT-1,Sample One, one@client.example ,01632 960001\nT-2,Sample Two,two at home,\n'
  const { importRecords } = await writer.query(
    'mutation ($file: Upload!) { importRecords(input: { files: [$file], taxYear: "2024-25" }) { result { added notes } } }',
    { file: inlineFile(csv, 'clients.csv') },
  )
  expect(importRecords.result).toEqual({
    added: 2,
    notes: [expect.stringContaining('Cell C3 (email) was left out: expected one email address')],
  })
  const { coverage } = await writer.query(
    '{ coverage(taxpayerId: "T-1", taxYear: "2024-25") { caseFile { email phone } } }',
  )
  expect(coverage.caseFile).toEqual({ email: 'one@client.example', phone: '01632 960001' })
})
