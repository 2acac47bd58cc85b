import { describe, expect, it } from 'vitest'
import { readPages } from '../../src/intake/pages/read-pages.js'
import { READING_LIMITS } from '../../src/intake/reader/limits.js'
import { tablePeriod } from '../../src/intake/tables/read-table.js'
import { readDay } from '../../src/intake/written/dates.js'
import { findRanges } from '../../src/intake/written/ranges.js'
import { asXlsx } from '../kit/documents/spreadsheets.js'
import { CLAIM, firstReading, readingsOf, summary } from '../kit/tables.js'

const FIFTEENTHS = Array.from({ length: 12 }, (_, at) => new Date(Date.UTC(2024, 3 + at, 15)))
const on = (date: Date, options: Intl.DateTimeFormatOptions = {}, locale = 'en-GB') =>
  date.toLocaleDateString(locale, { ...options, timeZone: 'UTC' })
const iso = (date: Date) => date.toISOString().slice(0, 10)
const monthly = (row: (date: Date, at: number) => string) => FIFTEENTHS.map(row).join('\n')
const lines = (...rows: string[]) => `${rows.join('\n')}\n`

const BANK_YEAR = 'BankStatements 2024-04-01..2025-03-31'
const rentYear = (pounds: number) => `TenancyLedger 2024-04-06..2025-03-31 SA105_b20=${pounds}`
const sales = (days: string, pounds: number) => `SalesRecords ${days} SA103S_b9=${pounds}`

describe('dates as people write them', () => {
  it.each([
    ['Mar 24, 2021', '2021-03-24'],
    ['Mar 24,2021', '2021-03-24'],
    ['Mar-24-2021', '2021-03-24'],
    ['24/Mar/2021', '2021-03-24'],
    ["24th of March '21", '2021-03-24'],
    ['2021-03-24 10:00:00 UTC', '2021-03-24'],
  ])('reads %s', (text, day) => {
    expect(readDay(text)).toBe(day)
  })

  it.each([
    ['01 - 31 May 2024', '2024-05-01 2024-05-31'],
    ['1st to 31st May 2024', '2024-05-01 2024-05-31'],
    ['15 December – 14 January 2025', '2024-12-15 2025-01-14'],
    ['between 2024-04-06 and 2025-04-05', '2024-04-06 2025-04-05'],
    ['May 1 - May 31, 2024', '2024-05-01 2024-05-31'],
    ['April 2024 to March 2025', '2024-04-01 2025-03-31'],
    ['October - March 2025', '2024-10-01 2025-03-31'],
    ['Page 1 - 31/05/2024', ''],
    ['31/05/2024 to 01/05/2024', ''],
  ])('finds the range in %s', (text, days) => {
    expect(
      findRanges(text)
        .map(({ start, end }) => `${start} ${end}`)
        .join(),
    ).toBe(days)
  })
})

describe("a bank's export", () => {
  const balance = (at: number) => (1000 * (at + 1)).toLocaleString('en-GB', { minimumFractionDigits: 2 })
  const american = (date: Date) => on(date, { month: 'short', day: 'numeric', year: 'numeric' }, 'en-US')
  it.each([
    ['no headings', monthly((date) => `${on(date)},A TENANT SO,"1,000.00"`)],
    ['no headings but a balance', monthly((date, at) => `${on(date)},A Tenant,1000.00,"${balance(at)}"`)],
    [
      'headings that we do not know',
      `When,Who,How much,Balance\n${monthly((date, at) => `${on(date)},A,1000.00,"${balance(at)}"`)}`,
    ],
    [
      'unquoted commas',
      `Date , Details , Paid Out , Paid In , Balance\n${monthly((date, at) => `${american(date)} , Smith, J , , 1,000.00 , ${balance(at)}`)}`,
    ],
    [
      'compact dates',
      `Date,Value,AccountNumber\n${monthly((date) => `${iso(date).replaceAll('-', '')},5.0,20240101`)}`,
    ],
    [
      'day numbers',
      `Date,Details,Amount,Balance\n${monthly((date, at) => `${+date / 864e5 + 25_569},A,1000,${1000 * at}`)}`,
    ],
    [
      'a preamble',
      `"Account Name:","Current account"\n"Account Balance:","£5.00"\n\nDate,Type,Paid out,Paid in\n${monthly((date) => `${on(date, { dateStyle: 'medium' })},Credit,,£5.00`)}`,
    ],
    [
      'a comma after each row',
      `Date,Sort Code,Debit Amount,Credit Amount\n${monthly((date) => `${on(date)},'30-00-00,,950.00,`)}`,
    ],
    [
      'blocks of text',
      `Account: 0000\n\n${monthly((date, at) => `Date: ${on(date)}\nDescription: A\nAmount: 1000.00 GBP\nBalance: ${balance(at)} GBP\n`)}`,
    ],
    ['QIF', `!Type:Bank\n${monthly((date) => `D${on(date)}\nT-1,000.00\nPA shop\n^`)}`],
    [
      "Quicken's own dates",
      `!Type:Bank\n${monthly((date) => `D${date.getUTCMonth() + 1}/15'${iso(date).slice(2, 4)}\nU5.00\n^`)}`,
    ],
  ])('is known and dated with %s', async (_, file) => {
    expect(await firstReading(file)).toBe(BANK_YEAR)
  })

  const ofx = (tail: string) =>
    `<?xml version="1.0"?><?OFX OFXHEADER="200"?><OFX><STMTRS><CURDEF>GBP</CURDEF><BANKTRANLIST><DTSTART>20240501000000[+1:BST]</DTSTART><DTEND>20240531</DTEND><STMTTRN><DTPOSTED>20240515120000</DTPOSTED><TRNAMT>-5.00</TRNAMT><NAME>B &amp; Q</NAME></STMTTRN>${tail}`

  it('covers the period that an OFX file states, unless the file is cut short', async () => {
    expect(await firstReading(ofx('</BANKTRANLIST></STMTRS></OFX>'))).toBe(
      'BankStatements 2024-05-01..2024-05-31',
    )
    await expect(firstReading(ofx(''))).rejects.toMatchObject({ doubt: 'damaged' })
  })

  it('covers a quiet month only if the balance runs through it', async () => {
    const file = (last: number) =>
      lines(
        'Date,Money in,Money out,Balance',
        '15/04/2024,5.00,,5.00',
        '20/04/2024,5.00,,10.00',
        `15/06/2024,,2.00,${last}.00`,
      )
    expect(await firstReading(file(8))).toBe('BankStatements 2024-04-01..2024-06-30')
    expect(await firstReading(file(70))).toBe('BankStatements 2024-04-01..2024-04-30 2024-06-01..2024-06-30')
  })

  it('of a busy account stops where its entries do', async () => {
    const days = Array.from(
      { length: 30 },
      (_, at) => `${iso(new Date(Date.UTC(2024, 3, 15 + at)))},CARD PAYMENT,-1.00`,
    )
    expect(await firstReading(lines(...days))).toBe('BankStatements 2024-04-15..2024-05-14')
  })

  it('with a few entries a month reaches only a few days past them', async () => {
    const file = monthly((date) =>
      ['08', '17', '28'].map((day) => `${iso(date).replace(/15$/, day)},A SO,5.00`).join('\n'),
    )
    expect(await firstReading(`${file}\n2025-04-10,A SO,5.00`)).toBe('BankStatements 2024-04-04..2025-04-14')
  })

  it('does not reach into a tax year in which it has no entry', async () => {
    expect(await firstReading(lines('2025-03-03,A SO,5.00', '2025-04-03,A SO,5.00'))).toBe(
      'BankStatements 2025-03-01..2025-04-05',
    )
  })

  it('is doubted if its entries lie outside the period that it states', async () => {
    const file = lines('Bank statement 06/04/2024 to 05/04/2025', 'Date,Details,Amount', '15/04/2022,A,5.00')
    expect(await firstReading(file)).toBe('BankStatements dates_unclear')
  })

  it.each([
    ['a list of expenses', 'Date,Supplier,Description,Amount', 'A shop,Paint,9.00'],
    ['a mileage log', 'Date,Details,Miles,Claim', 'Leeds,20,9.00'],
    ['a list with a running total', 'Date,Charity,Amount,Running total', 'A charity,0.00,9.00'],
    ['a mortgage account', 'Mortgage account 0000\nDate,Description,Debit,Balance', 'Interest,9.00,9.00'],
    ['a charge card', 'Date,Description,Card Member,Amount', 'A shop,S CLIENT,9.00'],
    ['a credit card', 'Credit card statement\nDate,Description,Amount', 'A shop,9.00'],
  ])('is not %s, whatever the sender said', async (_, headings, row) => {
    expect(
      await firstReading(`${headings}\n${monthly((date) => `${on(date)},${row}`)}`, 'BankStatements'),
    ).toBe('nothing')
  })

  it('is taken on its tag alone only if nothing says otherwise', async () => {
    const file = (headings: string) => `${headings}\n${monthly((date) => `${on(date)},A Lodge,950.00`)}`
    expect(await firstReading(file('Date,Description,Amount'))).toBe('nothing')
    expect(await firstReading(file('Date,Description,Amount'), 'BankStatements')).toBe(BANK_YEAR)
    expect(await firstReading(file('Date,Tenant,Amount'), 'BankStatements')).toBe(rentYear(11_400))
  })
})

describe('the order of day and month', () => {
  const ledger = (...dates: string[]) =>
    firstReading(lines('Date,Rent', ...dates.map((date) => `${date},100`)))

  it('is month first where the column proves it', async () => {
    expect(await ledger('5/1/2024', '6/1/2024', '6/16/2024')).toBe(
      'TenancyLedger 2024-05-01..2024-06-30 SA105_b20=300',
    )
  })

  it('is day first where that makes the better sense', async () => {
    expect(await ledger('01/05/2024', '01/06/2024')).toBe(
      'TenancyLedger 2024-05-01..2024-06-30 SA105_b20=200',
    )
  })

  it.each([
    ['could be the first of each month', ['05/01/2024', '06/01/2024', '07/01/2024']],
    ['proves both orders', ['16/05/2024', '06/16/2024']],
    ['has one slip', ['01/05/2024', '01/06/2024', '01/07/2024', '01/18/2024']],
    [
      'has the year first in two digits',
      ['24-04-15', '24-05-02', '24-06-19', '24-07-28', '24-08-11', '24-09-07', '24-10-23'],
    ],
  ])('is a doubt where the column %s', async (_, dates) => {
    expect(await ledger(...dates)).toBe('TenancyLedger dates_unclear')
  })

  it('needs proof from an issuer that often puts the month first', async () => {
    const file = lines('Date,Guest,Listing,Gross earnings', '05/06/2024,A,Cottage,100.00')
    expect(await firstReading(file)).toBe('TenancyLedger dates_unclear')
  })
})

describe('a record of rent', () => {
  const month = (date: Date) => on(date, { month: 'long' })
  it.each([
    [
      'rent due and rent paid',
      `Date,Rent due,Paid,Balance\n${monthly((date, at) => `${on(date)},950,900,${50 * (at + 1)}`)}`,
      10_800,
    ],
    [
      'expenses among the rent',
      `Date,Details,Amount\n${monthly((date) => `${on(date)},Rent,900\n${on(date)},Repairs,40`)}`,
      10_800,
    ],
    [
      'money in and out',
      `Rent book\nDate,Details,In,Out\n${monthly((date) => `${on(date)},Rent,900,\n,Cleaner,,40`)}`,
      10_800,
    ],
    [
      'a deposit',
      `Date,Notes,Rent received\n15/04/2024,Deposit,1000\n${monthly((date) => `${on(date)},,900`)}`,
      10_800,
    ],
    [
      'a refund',
      `Date,Details,Amount\n${monthly((date) => `${on(date)},Rent,900`)}\n16/03/2025,Rent refund,-100`,
      10_700,
    ],
    ['a total', `Date,Rent\n${monthly((date) => `${on(date)},900`)}\nTotal,10800\nProfit,8000`, 10_800],
    ['a total with no label', `Date,Rent\n${monthly((date) => `${on(date)},900`)}\n,10800`, 10_800],
    [
      'no years',
      `Rent 2024/25\nDate,Amount\n${monthly((date) => `${on(date, { day: 'numeric', month: 'short' })},900`)}`,
      10_800,
    ],
    [
      'months across',
      `2024-25,${FIFTEENTHS.map(month)},Total\nRent,${FIFTEENTHS.map(() => 900)},10800\nRepairs,5`,
      10_800,
    ],
    [
      'an earlier year too',
      `Date,Rent\n15/02/2024,1\n15/03/2024,1\n${monthly((date) => `${on(date)},900`)}`,
      10_800,
    ],
  ])('with %s gives its total for the year', async (_, file, pounds) => {
    expect(await firstReading(file)).toBe(rentYear(pounds))
  })

  it.each([
    ['a total that is wrong', 'Total,,9999'],
    ['an amount that is mistyped', '16/03/2025,Rent,9OO'],
    ['a date that is mistyped', '31/02/2025,Rent,900'],
    ['money in that may not be rent', '16/03/2025,From Mum,500'],
    ['rent and deposit in one sum', '16/03/2025,Rent and deposit,1900'],
    ['a month marked as not paid', '16/03/2025,Rent,900,No'],
    ['another house', '16/03/2025,Rent 9 Other Road,450'],
  ])('with %s gives no total', async (_, row) => {
    const file = `Date,Details,Amount\n${monthly((date) => `${on(date)},Rent 12 Mill Lane,900`)}\n${row}`
    expect(await firstReading(file)).toBe('TenancyLedger 2024-04-01..2025-03-31 figures_unclear')
  })

  it.each([
    [
      "a tenant's account",
      'Tenant statement\nDate,Details,Debit,Credit',
      (day) => `${day},Rent due,900,\n${day},Payment,,900`,
    ],
    [
      'a comma in a note',
      'Date,Tenant,Rent,Notes',
      (day) => `${day},A Tenant,900,${day < '15/06' ? 'late, again' : ''}`,
    ],
    ['a column for each part of the date', 'Day,Month,Year,Rent', (day) => `${day.replaceAll('/', ',')},900`],
    ['what was due and what came in', 'Date,Rent due,Amount in,Owing', (day) => `${day},950,900,50`],
    ['a year written 24/25', 'Rent 24/25\nDate,Rent', (day) => `${day.slice(0, 5)},900`],
    ['lines of text', 'Rent received', (day) => `${day} - £900`],
  ])('as %s gives its total for the year', async (_, headings, row) => {
    expect(await firstReading(`${headings}\n${monthly((date) => row(on(date)))}`)).toBe(rentYear(10_800))
  })

  it('is totalled whole if it is kept from 1 April to 31 March', async () => {
    const file = `Date,Rent\n${monthly((date) => `${iso(date).replace(/15$/, '01')},900`)}`
    expect(await firstReading(file)).toBe('TenancyLedger 2024-04-01..2025-03-31 SA105_b20=10800')
    expect(await firstReading(`${file}\n2025-04-01,1000`)).toBe(
      'TenancyLedger 2024-04-06..2025-04-05 SA105_b20=10900',
    )
  })

  it("covers three months for a quarter's rent", async () => {
    const file = lines(
      'Date,Details,Amount',
      '24/06/2024,Quarterly rent,3000',
      '24/09/2024,Quarterly rent,3000',
    )
    expect(await firstReading(file)).toBe('TenancyLedger 2024-06-01..2024-12-24 SA105_b20=6000')
  })

  it.each([
    [
      'a column for each of two houses',
      'Rent book\nDate,12 Mill Lane,4 High Street',
      '950,700',
      'figures_unclear',
    ],
    ["a let's expenses", '12 Mill Lane rental\nDate,Item,Amount', 'Gardener,30.00', 'figures_unclear'],
    ['only what will fall due', 'Rent schedule\nDue date,Rent', '950.00', 'nothing'],
    ['rent that was paid out', 'Date,Supplier,Details,Amount', 'Units Ltd,Workshop rent,300.00', 'nothing'],
  ])('is not trusted if it holds %s', async (_, headings, row, outcome) => {
    expect(
      await firstReading(`${headings}\n${monthly((date) => `${on(date)},${row}`)}`, 'TenancyLedger'),
    ).toContain(outcome)
  })

  it('is doubted if it has few entries for the period that it states', async () => {
    const file = lines(
      'Rent statement period 06/04/2024 to 05/04/2025',
      'Date,Details,Amount',
      '16/04/2024,Rent,900',
    )
    expect(await firstReading(file)).toContain('figures_unclear')
  })

  it('covers the days that each payment is for', async () => {
    const file = lines(
      'Date paid,From,To,Rent',
      '20/04/2024,06/04/2024,05/10/2024,5000',
      '20/10/2024,06/10/2024,05/04/2025,5000',
    )
    expect(await firstReading(file)).toBe('TenancyLedger 2024-04-06..2025-04-05 SA105_b20=10000')
  })

  it('adds up tabs that follow one another, and not tabs that overlap', async () => {
    const tab = (dates: Date[]) => [['Date', 'Rent'], ...dates.map((date) => [date, 900])]
    const Costs = [
      ['Date', 'Supplier', 'Amount'],
      [FIFTEENTHS[0], 'A shop', 9],
    ]
    const [First, Second] = [tab(FIFTEENTHS.slice(0, 6)), tab(FIFTEENTHS.slice(6))]
    expect(await firstReading(asXlsx({ First, Second, Costs }))).toBe(rentYear(10_800))
    expect(await firstReading(asXlsx({ First, All: tab(FIFTEENTHS) }))).toContain('figures_unclear')
  })

  it('from a booking platform counts what guests paid, and covers the months with none', async () => {
    const file = lines(
      'Date,Type,Nights,Guest,Listing,Currency,Amount,Paid out,Service fee',
      '05/20/2024,Payout,,,,GBP,,97.00,',
      '05/20/2024,Reservation,2,A Guest,Sea view,GBP,97.00,,3.00',
      '09/02/2024,Reservation,4,B Guest,Sea view,GBP,194.00,,6.00',
    )
    expect(await firstReading(file)).toBe('TenancyLedger 2024-05-01..2024-09-30 SA105_b20=300')
  })

  it("from an agent gives the agent's fees too", async () => {
    const file = `Landlord statement\nDate,Rent,Commission,VAT,Paid to landlord\n${monthly((date) => `${on(date)},1000,100,20,880`)}`
    expect(await firstReading(file)).toBe(
      'LettingAgentStatements 2024-04-06..2025-03-31 SA105_b20=12000 SA105_b27=1440',
    )
  })
})

describe('a record of sales', () => {
  it('from PayPal counts payments less refunds, and no transfer or purchase', async () => {
    const file = lines(
      'Date,Name,Type,Status,Currency,Gross,Fee,Net',
      '15/05/2024,A,Express Checkout Payment,Completed,GBP,100.00,-3.00,97.00',
      '16/05/2024,A,Payment Refund,Completed,GBP,-10.00,0.00,-10.00',
      '17/05/2024,,General Withdrawal,Completed,GBP,-50.00,0.00,-50.00',
      '18/05/2024,,Bank Deposit to PP Account,Completed,GBP,20.00,0.00,20.00',
      '19/05/2024,B,Website Payment,Completed,GBP,-20.00,0.00,-20.00',
      '20/07/2024,C,Website Payment,Denied,GBP,70.00,0.00,70.00',
    )
    expect(await firstReading(file)).toBe(sales('2024-05-01..2024-07-31', 90))
  })

  const stripe = (currency: string) =>
    lines(
      'id,Created date (UTC),Amount,Amount Refunded,Currency,Fee,Status',
      `ch_sample01,2024-05-15 10:00:00,100.00,25.00,${currency},1.70,Paid`,
      'ch_sample02,2024-06-15 10:00:00,80.00,0.00,gbp,0.00,Failed',
    )

  it('from Stripe counts what was captured and kept, in pounds only', async () => {
    expect(await firstReading(stripe('gbp'))).toBe(sales('2024-05-01..2024-06-30', 75))
    expect(await firstReading(stripe('usd'))).toBe('SalesRecords 2024-05-01..2024-06-30 figures_unclear')
  })

  it('in a sales book leaves out VAT, and does not take an invoice number for a date', async () => {
    const file = `Invoice,Date,Customer,Net,VAT,Total\n${monthly((date, at) => `${45_400 + at},${on(date)},A,100,20,120`)}`
    expect(await firstReading(file)).toBe(sales('2024-04-06..2025-03-31', 1200))
  })
})

describe("a broker's or an exchange's history", () => {
  const trades = (isin: string) =>
    lines(
      'Action,Time,ISIN,No. of shares,Price / share,Currency (Price / share),Total,Currency (Total)',
      `Market buy,2021-05-10 09:00:01,${isin},10,39.00,GBX,390.00,GBP`,
      `Dividend (Ordinary),2024-08-01 09:00:01,${isin},10,1.00,GBX,10.00,GBP`,
      `Limit sell,2024-11-12 10:30:02,${isin},5,60.00,GBX,300.00,GBP`,
      `Market sell,2025-06-12 10:30:02,${isin},5,70.00,GBX,350.00,GBP`,
    )

  it('is read as each kind that it holds', async () => {
    expect((await readingsOf(trades('GB0000000001'))).map(summary)).toEqual([
      'SaleContract 2024-11-12 SA108_b24=300',
      'DividendVouchers 2024-08-01 SA100_TR3_b4=10',
      'PurchaseRecords 2021-05-10',
    ])
  })

  it("does not take a foreign company's dividend for a UK one", async () => {
    expect((await readingsOf(trades('US0000000001'))).map(({ kind }) => kind)).toEqual([
      'SaleContract',
      'ForeignIncomeStatements',
      'PurchaseRecords',
    ])
  })

  it('gives the dividends of the year, unless one is in an ISA', async () => {
    const report = (account: string) =>
      lines(
        'Paid,Company,Account,Dividend per share,Dividend',
        '13/03/2024,A plc,Dealing,0.10,1.00',
        '13/08/2024,A plc,Dealing,0.10,400.00',
        `14/01/2025,B plc,${account},0.25,500.00`,
      )
    expect(await firstReading(report('Dealing'))).toBe(
      'DividendVouchers 2024-08-13..2025-01-14 SA100_TR3_b4=900',
    )
    expect(await firstReading(report('ISA'))).toBe('DividendVouchers 2024-08-13..2025-01-14 figures_unclear')
  })

  it.each([
    [
      'Timestamp,Transaction Type,Asset,Quantity Transacted,Subtotal',
      '2024-05-15 10:00:00 UTC,Sell,BTC,0.01,£500.00',
    ],
    [
      'txid,time,type,asset,amount,fee,balance',
      'L1,2024-05-15 10:00:00,trade,XXBT,-0.0100000000,0.0000000000,0.5000000000',
    ],
    ['Date(UTC),Pair,Side,Price,Executed', '2024-05-15 10:00:00,ETHGBP,SELL,2400.50,0.5ETH'],
  ])('is known as crypto under %s', async (headings, row) => {
    expect((await readingsOf(lines(headings, row))).map(summary)).toEqual([
      'CryptoTransactionHistory 2024-05-01..2024-05-31',
    ])
  })
})

it('dates a list by a policy that has no tables', async () => {
  const pages = await readPages(
    Buffer.from(`Date,Rent\n${monthly((date) => `${on(date)},950`)}`),
    'csv',
    READING_LIMITS,
  )
  expect(tablePeriod(pages, { ...CLAIM, tables: undefined })).toEqual({
    periods: [{ start: '2024-04-01', end: '2025-03-31' }],
    confidence: 1,
  })
})
