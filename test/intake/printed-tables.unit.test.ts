import { describe, expect, it } from 'vitest'
import { asPdf } from '../kit/documents/index.js'
import { firstReading } from '../kit/tables.js'

/** Dates and words are set from the left of their columns, and amounts from the right. */
const EDGES = [40, 115, 380, 460, 550]
const page = (...rows: string[][]) =>
  rows.flatMap((cells, row) =>
    cells.flatMap((text, at) =>
      text ? [{ text, x: EDGES[at], y: 60 + 20 * row, size: 10, right: at > 1 }] : [],
    ),
  )
const read = async (kind: string, ...pages: ReturnType<typeof page>[]) =>
  firstReading(await asPdf(pages), kind)

const HEADINGS = ['Date', 'Description', 'Money out', 'Money in', 'Balance']
const OPENING = ['15 Dec', 'Balance brought forward', '', '', '100.00']
const ENTRIES = [
  ['20 Dec', 'A Tenant', '', '950.00', ''],
  ['', 'A shop', '50.00', '', '1,000.00'],
  ['3 Jan', 'A lender', '1,200.00', '', '200.00 OD'],
  ['5 Jan', 'A Tenant', '', '950.00', '750.00'],
]

describe('a printed bank statement', () => {
  it.each([
    [['15 December 2024 to 14 January 2025']],
    [['15 Dec - 14 Jan 2025', '', '', 'Balance', '£750.00']],
    [['From:', '15/12/2024', 'To:', '14/01/2025']],
    [['Statement date: 14 January 2025']],
    [['14 January 2025']],
  ])('runs from 15 December to 14 January under %j', async (title) => {
    expect(await read('BankStatements', page(['Sample Bank'], title, HEADINGS, OPENING, ...ENTRIES))).toBe(
      'BankStatements 2024-12-15..2025-01-14',
    )
  })

  it("is not stretched by the year's interest, or by the day on which a copy was printed", async () => {
    const titles = [['Interest paid 6 April 2024 to 5 April 2025'], ['Date of issue 1 June 2025']]
    expect(await read('BankStatements', page(...titles, HEADINGS, OPENING, ...ENTRIES))).toBe(
      'BankStatements 2024-12-15..2025-01-05',
    )
  })

  it('is undated if nothing gives its year', async () => {
    expect(await read('BankStatements', page(HEADINGS, OPENING, ...ENTRIES))).toBe(
      'BankStatements dates_unclear',
    )
  })

  it('runs on over its pages, and is doubted if one is missing', async () => {
    const first = page(['1 - 31 December 2024'], HEADINGS, OPENING, ...ENTRIES.slice(0, 2))
    const second = page(['Page 2'], ['22 Dec', 'A shop', '10.00', '', '990.00'])
    const third = page(HEADINGS, ['23 Dec', 'A shop', '20.00', '', '970.00'])
    expect(await read('BankStatements', first, second, third)).toBe('BankStatements 2024-12-01..2024-12-31')
    expect(await read('BankStatements', first, third)).toBe(
      'BankStatements 2024-12-01..2024-12-31 figures_unclear',
    )
  })

  it('covers a month in which nothing happened', async () => {
    expect(await read('BankStatements', page(['Statement period 01/05/2024 to 31/05/2024'], HEADINGS))).toBe(
      'BankStatements 2024-05-01..2024-05-31',
    )
  })

  it('leaves a hole where one of several statements is missing', async () => {
    const statement = (month: string) =>
      page([`01 - 31 ${month} 2024`], HEADINGS, [`2 ${month}`, 'A', '', '5.00'])
    expect(await read('BankStatements', statement('May'), statement('July'))).toBe(
      'BankStatements 2024-05-01..2024-05-31 2024-07-01..2024-07-31',
    )
  })
})

it('adds up the column of a printed rent book that holds what was received', async () => {
  const book = page(
    ['Rent book'],
    ['Date', 'Tenant', 'Rent due', 'Received', 'Arrears'],
    ['15/05/2024', 'A Tenant', '£950.00', '', '£950.00'],
    ['15/06/2024', 'A Tenant', '£950.00', '£1,800.00', '£100.00'],
    ['', 'Total', '£1,900.00', '£1,800.00'],
  )
  expect(await read('TenancyLedger', book)).toBe('TenancyLedger 2024-05-01..2024-06-30 SA105_b20=1800')
})
