import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { findHeader } from '../../../src/intake/import/header.js'
import { readRows } from '../../../src/intake/import/rows.js'
import { templateSheets } from '../../../src/intake/import/template-sheets.js'
import { writeWorkbook } from '../../../src/intake/import/write-workbook.js'
import { readPolicies } from '../../../src/service/policy/read-policy.js'
import { useGateway } from '../../kit/gateway.js'
import { importInto, storedIn } from '../../kit/importing.js'

const gateway = await useGateway()
const policies = readPolicies((await gateway.practice()).context())
const [policy] = policies

const EXPORT =
  'Client no,First name,Surname,Email,Phone,Mobile,Salary,Employer,P11D,Rental,Dividends,Child Benefit'

function rowOf(headings: string[], cells: string[], using = policies) {
  const sheet = {
    rows: [
      ['taxpayer_id', ...headings],
      ['T-001', ...cells],
    ],
  }
  return [...readRows(sheet, findHeader(sheet, using), { policies: using, taxYear: policy.taxYear })][0]
}

describe('everyday words', () => {
  it.each([
    ['source_types', 'sourceTypes', ['source_type', 'source_id'], 'type'],
    ['income_types', 'incomeTypes', ['income_type'], 'type'],
    ['expense_categories', 'expenseCategories', ['category'], 'category'],
    ['document_kinds', 'kinds', ['kind', 'doc_id'], 'kind'],
  ])('and the labels of %s each mean their own entry', (list, entries, headings, field) => {
    const words = policy.definition.importing[list]
    expect([...policy[entries].keys()]).toEqual(expect.arrayContaining(Object.keys(words)))
    for (const { id, label } of policy[entries].values()) {
      for (const word of [label, ...(words[id] ?? [])]) {
        expect(rowOf(headings, [word, 'x'].slice(0, headings.length)).entry[field], word).toBe(id)
      }
    }
  })

  it('come from the policy, and one with none still takes labels and lists the choices', () => {
    const older = [{ ...policy, definition: { ...policy.definition, importing: undefined } }]
    expect(rowOf(['income_type'], ['pay'], older).entry).toEqual({ type: 'Employment' })
    expect(rowOf(['income_type'], ['Salary'], older).faults[0].message).toContain(
      'The choices are: pay; takings',
    )
  })

  it('leave a list of income one, though it has columns about the client', () => {
    const { header } = rowOf(
      ['First name', 'Surname', 'Mobile', 'income_type', 'amount'],
      ['A', 'B', '', 'pay', '1'],
    )
    expect(header.table).toBe('income')
  })

  it.each([
    ['50%', 0.5],
    ['1/4', 0.25],
    ['50', undefined],
    ['0', undefined],
  ])('give the share %s as %s', (cell, share) => {
    const { entry, leftOut } = rowOf(['source_id', 'source_type', 'Ownership'], ['flat', 'Rental', cell])
    expect([entry.share, leftOut.length]).toEqual([share, share ? 0 : 1])
  })
})

describe('one row for each client', () => {
  it('gives their sources, income and facts, and adds nothing a second time', async () => {
    const practice = await gateway.practice()
    const csv = `${EXPORT}\nT-001,Sample,One,one@example.com,01632 960001,x,"£32,000",Acme Ltd,Yes,9600,No,Yes`
    expect((await importInto(practice, [csv])).notes).toEqual([
      expect.stringContaining('another column gives phone'),
    ])
    expect((await importInto(practice, [csv])).counts.unchanged).toBe(1)
    expect(await storedIn(practice)).toMatchObject({
      name: 'Sample One',
      facts: { pays_child_benefit_charge: true },
      sources: [
        { id: 'job-1', name: 'Acme Ltd', facts: { BenefitInKind: true } },
        { id: 'property-1', type: 'PropertyAsset' },
      ],
      income: [
        { type: 'UKPropertyRent', source: 'property-1', amount: 9600 },
        { type: 'Employment', source: 'job-1', amount: 32_000 },
      ],
    })
  })

  it('names the job that their pay implied, and adds no second one', async () => {
    const practice = await gateway.practice({
      income: [{ type: 'Employment', amount: 5, stated_by: 'client' }],
    })
    await importInto(practice, ['taxpayer_id,Employer,Salary\nT-001,Acme,6'])
    const { sources, income } = await storedIn(practice)
    expect(sources).toEqual([{ id: 'job-1', type: 'Employment', name: 'Acme' }])
    expect(income).toEqual([{ type: 'Employment', source: 'job-1', amount: 6 }])
  })

  it("is refused where it would overwrite staff's amounts, or guess the job", async () => {
    const practice = await gateway.practice({
      sources: ['a', 'b'].map((id) => ({ id, type: 'Employment' })),
      income: [{ type: 'Employment', source: 'a', amount: 5 }],
    })
    const { rows } = await importInto(practice, ['taxpayer_id,Salary,P11D\nT-001,6,Yes'])
    expect(rows[0].faults.map(({ cell }) => cell)).toEqual(['B2', 'C2'])
  })
})

it('offers pick-lists, columns for the usual facts, and help in the workbook', () => {
  const parts = unzipSync(writeWorkbook(templateSheets(policies)))
  const sources = strFromU8(parts['xl/sources.xml'])
  expect(sources).toContain(`sqref="D2:D1048576"><formula1>choices!$B$2:$B$${policy.sourceTypes.size + 1}<`)
  expect(sources).toContain('<t>BenefitInKind</t>')
  expect(strFromU8(parts['xl/help.xml'])).toContain('On the sheet clients: is not UK resident.')
})
