import { describe, expect, it } from 'vitest'
import { asPdf, letter } from '../kit/documents/index.js'
import { read } from '../kit/reading.js'

const MONTHS = Array.from({ length: 12 }, (_, at) => new Date(2024, 3 + at, 1))
const written = (options: Intl.DateTimeFormatOptions, locale = 'en-GB') =>
  MONTHS.map((month) => month.toLocaleDateString(locale, options))
const DAYS = written({})
const rows = (cells: string[], row = (cell: string, _at: number) => `${cell},950`) =>
  cells.map(row).join('\n')

async function covers(kind: string, text: string) {
  const { fields, doubts } = await read(kind, Buffer.from(text))
  return doubts[0] ?? `${fields.period_start} to ${fields.period_end}`
}
const TWELVE_MONTHS = '2024-04-01 to 2025-03-31'

describe('a home-made rent ledger', () => {
  it.each([
    ['bare months under a tax year', `Rent 2024/25\nMonth,Rent\n${rows(written({ month: 'long' }))}`],
    ['short years', `Month,Rent\n${rows(written({ month: 'short', year: '2-digit' }))}`],
    ['months across', `Flat,${written({ month: 'short', year: 'numeric' })}\nRent,${DAYS.map(() => 950)}`],
    ['a month unpaid', `Date,Rent\n${rows(DAYS, (day, at) => `${day},${at === 4 ? 0 : 950}`)}`],
    [
      'an entry with a period of its own',
      `Date,Rent\n${rows(DAYS)}\n01/08/2024,-90.00,Cover for period 01/08/2024 to 31/07/2025`,
    ],
  ])('with %s covers its twelve months', async (_, text) => {
    expect(await covers('TenancyLedger', text)).toMatch(/^2024-04-0[16] to 2025-03-31$/)
  })

  it.each([
    [
      'rows of zeros yet to be filled in',
      `Date,Rent\n${rows(DAYS, (day, at) => `${day},${at ? '0.00' : 950}`)}`,
    ],
    [
      "a year's insurance",
      'Date,Details,Amount\n06/04/2024,Insurance for period 06/04/2024 to 05/04/2025,-210.00\n17/04/2024,Rent,950.00',
    ],
    ["the tenancy's term", 'Ledger for tenancy from 01/01/2024 to 31/12/2025\nDate,Rent\n06/04/2024,950'],
  ])('is not stretched by %s', async (_, text) => {
    expect(await covers('TenancyLedger', text)).toMatch(/ to 2024-04-30$/)
  })

  it('covers the days that each payment of rent is for', async () => {
    const text = 'Period,Rent\n06/04/2024 - 05/10/2024,5700\n06/10/2024 - 05/04/2025,5700'
    expect(await covers('TenancyLedger', text)).toBe('2024-04-06 to 2025-04-05')
  })

  it.each([
    ['bare months and no year', `Month,Rent\n${rows(written({ month: 'long' }))}`],
    ['the first of each month, month first', `Date,Rent\n${rows(written({}, 'en-US'))}`],
  ])('with %s is left to a person', async (_, text) => {
    expect(await covers('TenancyLedger', text)).toBe('dates_unclear')
  })
})

describe("a bank's records", () => {
  it.each([
    ['Number,Date,Account,Amount,Subcategory,Memo', ',DAY,20-00-00 12345678,950.00,Credit,RENT'],
    ['Transaction ID,Date,Time,Name,Amount,Description', 'tx_1,DAY,10:01:02,Sample,950.00,RENT'],
    ['Date,Counter Party,Reference,Amount (GBP),Balance (GBP)', 'DAY,Sample,Rent,950.00,1200.00'],
  ])('headed %s cover their months', async (headings, row) => {
    const text = `${headings}\n${rows(DAYS, (day) => row.replace('DAY', day))}`
    expect(await covers('BankStatements', text)).toBe(TWELVE_MONTHS)
  })

  it("are not stretched by a year's interest", async () => {
    const text = 'Date,Description,Amount\n05/04/2025,Interest for 06/04/2024 to 05/04/2025,1.20'
    expect(await covers('BankStatements', text)).toBe('2025-04-01 to 2025-04-05')
  })

  it.each([
    [['6 Apr 2024 - 5 Apr 2025', '', 'Page 1']],
    [['Period 06/04/2024 to 05/04/2025', '', '£100.00']],
  ])('cover the period at their head, as in %j', async (line) => {
    const paper = letter('Sample Bank', [line, ['Date', 'Details', 'Money in'], ['15 Apr', 'Rent', '950.00']])
    expect((await read('BankStatements', asPdf(paper))).fields).toMatchObject({
      period_start: '2024-04-06',
      period_end: '2025-04-05',
    })
  })
})
