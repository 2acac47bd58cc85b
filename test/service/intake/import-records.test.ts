import { describe, expect, it } from 'vitest'
import { EMPLOYEE_WITH_P60 } from '../../kit/case-files.js'
import { asXlsx } from '../../kit/documents/spreadsheets.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'
import { importInto, storedIn } from '../../kit/importing.js'

const CLIENTS =
  'taxpayer_id,tax_year,name,utr,ni_number,has_student_loan\nT-001,2024-25,Sample One,1123456789,AB123456C,true'
const SOURCES =
  'taxpayer_id,source_id,source_type,start,BenefitInKind\nT-001,acme,Employment,2024-04-06,false'
const INCOME =
  'taxpayer_id,income_type,source_id,amount\nT-001,Employment,acme,1234.5\nT-001,Employment,acme,1234.5'
const EXPENSES = 'taxpayer_id,category,amount\nT-001,Travel,-250'
const DOCUMENTS =
  'taxpayer_id,doc_id,kind,document_year,date,ocr_confidence,SA102_b1\nT-001,D1,P60,2024-25,2025-05-01,0.97,2469'
const CLEAN = [DOCUMENTS, INCOME, EXPENSES, SOURCES, CLIENTS]

const PAY = { type: 'Employment', source: 'acme', amount: 1234.5 }
const STORED = {
  taxpayer_id: 'T-001',
  tax_year: '2024-25',
  name: 'Sample One',
  utr: '1123456789',
  ni_number: 'AB123456C',
  facts: { has_student_loan: true },
  sources: [{ id: 'acme', type: 'Employment', start: '2024-04-06', facts: { BenefitInKind: false } }],
  income: [PAY, PAY],
  expenses: [{ category: 'Travel', amount: -250 }],
  documents: [
    {
      doc_id: 'D1',
      kind: 'P60',
      tax_year: '2024-25',
      date: '2025-05-01',
      ocr_confidence: 0.97,
      values: { SA102_b1: 2469 },
    },
  ],
  waivers: [],
}

const outcomes = ({ rows }) => rows.map(({ outcome }) => outcome)

describe.each(STORES)('an import on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('takes its files in any order, stores nothing in a dry run, and adds nothing on a second run', async () => {
    const practice = await gateway.practice()
    const rehearsal = await importInto(practice, CLEAN, { dryRun: true })
    expect(await storedIn(practice)).toBeUndefined()

    const imported = await importInto(practice, CLEAN)
    expect(imported).toEqual({ ...rehearsal, dryRun: false })
    expect(imported).toMatchObject({
      counts: { added: 6 },
      newCaseFiles: 1,
      notes: [expect.stringContaining('2, row 3: Is it meant to repeat 2, row 2?')],
    })
    expect(await importInto(practice, CLEAN)).toMatchObject({ counts: { unchanged: 6 }, newCaseFiles: 0 })
    expect(await storedIn(practice)).toEqual(STORED)
  })
})

describe('an import', async () => {
  const gateway = await useGateway()

  it('reads a workbook as people keep one the same as clean files', async () => {
    const practice = await gateway.practice()
    const pay = ['T-001', 'pay', 'acme', '£1,234.50']
    const income = ['CLIENT ID', 'Type', 'Source', 'Amount (£)']
    const workbook = asXlsx({
      Notes: [['Kept by the sample practice']],
      Clients: [
        ['Client list'],
        [],
        ['Client Ref', 'Tax Year', 'Name', 'UTR', 'NINO', 'Has student loan?', 'Adress'],
        ['T-001', '24/25', ' Sample  One', 1_123_456_789, 'ab 12 34 56 c', 'Yes', 'x'],
      ],
      Jobs: [
        ['Taxpayer ID', 'Source ID', 'Type', 'Start date', 'End', 'Benefit in kind'],
        ['T-001', 'acme', 'job', '06/04/2024', 'n/a', false],
      ],
      Income: [income, pay, [], income, pay, ['Total', '', '', 2469]],
      Expenses: [
        ['taxpayer_id', 'category', 'amount'],
        ['T-001', 'TRAVEL', '(250.00)'],
      ],
      Papers: [
        ['taxpayer_id', 'Document ID', 'Kind', 'Document year', 'Date', 'OCR confidence', 'SA102 b1'],
        ['T-001', 'D1', 'p60', '2024/2025', 45_778, '97%', 2469],
      ],
    })
    const { rows, notes } = await importInto(practice, [workbook])
    expect(await storedIn(practice)).toEqual(STORED)
    expect(rows.map(({ sheet, row }) => `${sheet} ${row}`)).toEqual([
      'Clients 4',
      'Jobs 2',
      'Income 2',
      'Income 5',
      'Expenses 2',
      'Papers 2',
    ])
    expect(notes).toEqual([
      '1, sheet Notes: It has no taxpayer_id heading, and was left out.',
      '1, sheet Clients: Column G, "Adress", is not a column of clients, and was left out. Did you mean "address"?',
      expect.stringContaining('row 5: Is it meant to repeat'),
    ])
  })

  it('changes what its cells give, and keeps the rest of the case file', async () => {
    const practice = await gateway.practice(EMPLOYEE_WITH_P60)
    const income = 'taxpayer_id,income_type,source_id,amount\nT-001,Employment,acme,22000'
    expect(outcomes(await importInto(practice, [income, SOURCES, 'taxpayer_id,name\nT-001,']))).toEqual([
      'updated',
      'updated',
      'unchanged',
    ])
    expect(await storedIn(practice)).toMatchObject({
      ...EMPLOYEE_WITH_P60,
      sources: [{ name: 'Acme Ltd', start: '2024-04-06' }],
      income: [{ amount: 22_000 }],
    })
  })

  it('finds a line again by its id or else by its amount, whatever the order', async () => {
    const practice = await gateway.practice()
    const lines = (...rows: string[]) => [
      `taxpayer_id,income_type,amount,line_id${rows.map((row) => `\nT-001,UKInterest,${row}`).join('')}`,
    ]
    await importInto(practice, lines('1,', '2,', '3,march'))
    expect(outcomes(await importInto(practice, lines('9,', '1,', '4,march', '4,april')))).toEqual([
      'updated',
      'unchanged',
      'updated',
      'added',
    ])
    expect((await storedIn(practice)).income.map(({ amount }) => amount)).toEqual([1, 9, 4, 4])
  })

  it('says which amount a line with no id displaces, and refuses one that could be new or a correction', async () => {
    const practice = await gateway.practice()
    const lines = (...rows: string[]) => [
      `taxpayer_id,income_type,amount,line_id\nT-001,${rows.join('\nT-001,')}`,
    ]
    await importInto(practice, lines('Pension,10,', 'UKInterest,1,', 'UKInterest,2,', 'UKDividends,5,may'))
    expect((await importInto(practice, lines('Pension,20,'))).notes).toEqual([
      expect.stringContaining('row 2: 20 takes the place of the stored 10'),
    ])
    const { rows } = await importInto(practice, lines('UKInterest,3,', 'UKDividends,6,'))
    const ambiguous = {
      outcome: 'refused',
      faults: [{ message: expect.stringContaining('Give it a line_id') }],
    }
    expect(rows).toMatchObject([ambiguous, ambiguous])
    expect((await storedIn(practice)).income.map(({ amount }) => amount)).toEqual([20, 1, 2, 5])
  })

  it('counts a file that is given twice once', async () => {
    const { counts, notes } = await importInto(await gateway.practice(), [EXPENSES, EXPENSES])
    expect([counts.added, notes]).toEqual([1, [expect.stringContaining('a copy of an earlier file')]])
  })

  it("holds back the other rows of a case file with a bad one, and stores other taxpayers'", async () => {
    const practice = await gateway.practice()
    const income =
      'taxpayer_id,year,income_type,source_id\nT-001,,Employment,acne\nT-002,,Pension,\nT-003,,Pension,\nT-003,2025,Pension,'
    const imported = await importInto(practice, [SOURCES, income])
    expect(outcomes(imported)).toEqual(['held_back', 'refused', 'added', 'held_back', 'refused'])
    expect(imported.rows[1].faults).toEqual([
      { cell: 'D2', column: 'source_id', message: 'there is no source "acne". Did you mean "acme"?' },
    ])
    const stored = await Promise.all(['T-001', 'T-002', 'T-003'].map((id) => storedIn(practice, id)))
    expect(stored.map(Boolean)).toEqual([false, true, false])
  })

  it('holds back everyone whose row one with no id could be', async () => {
    const jobs = 'taxpayer_id,source_id,source_type\nT-001,a,job\n,b,job\nT-002,a,job'
    const imported = await importInto(await gateway.practice(), [jobs])
    expect(outcomes(imported)).toEqual(['held_back', 'refused', 'held_back'])
    expect(imported.notes).toEqual([expect.stringContaining("row 3: It could be any client's")])

    const clients = 'taxpayer_id,name\nT-001,Sample One\n,Sample Two'
    const pay = 'taxpayer_id,income_type\nT-002,Pension'
    expect(outcomes(await importInto(await gateway.practice(), [clients, pay]))).toEqual([
      'added',
      'refused',
      'held_back',
    ])
  })

  it('reports progress through a long file', async () => {
    const progress: object[] = []
    const clients = ['taxpayer_id', ...Array.from({ length: 450 }, (_, at) => `T-${at}`)].join('\n')
    await importInto(await gateway.practice(), [clients], { onProgress: (step) => progress.push(step) })
    expect(progress).toEqual([200, 400, 450].map((done) => ({ done, total: 450 })))
  })
})
