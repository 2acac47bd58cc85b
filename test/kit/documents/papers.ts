// Sample papers, as words at places on an A4 page. render.ts makes files of them.

/** `x` and `y` are points from the top left. `boxed` draws a form's box around the text. */
interface Mark {
  x: number
  y: number
  text: string
  size?: number
  font?: 'Helvetica-Bold' | 'Courier' | 'Times-Roman'
  /** `x` is where the text ends. */
  right?: boolean
  boxed?: boolean
  /** Draws a rectangle of this width and height, whose top left is at `x` and `y`. */
  frame?: [number, number]
}

/** A list of marks for each page. */
export type Paper = Mark[][]

const money = (pounds: number) => pounds.toLocaleString('en-GB', { minimumFractionDigits: 2 })
const title = (text: string): Mark => ({ x: 50, y: 60, text, size: 18 })
const box = (x: number, y: number, text: string): Mark => ({ x, y, text, boxed: true })

/** Rows of cells from `top` down, each cell at its column's `x`. */
function grid(top: number, columns: number[], rows: string[][]): Mark[] {
  return rows.flatMap((row, line) =>
    row.map((text, at) => ({ x: columns[at], y: top + line * 26, text })).filter(({ text }) => text),
  )
}

/** With no `person` or `niNumber`, a paper suits any client. */
const JOB = { person: '', employer: 'Acme Ltd', reference: '123/AB456', niNumber: '', pay: 42_000, tax: 5886 }

function whoseRows({ person, employer, reference, niNumber }: typeof JOB): string[][] {
  return [
    person ? ['Employee', person] : [],
    ['Employer', employer],
    reference ? ['Employer PAYE reference', reference] : [],
    niNumber ? ['National Insurance number', niNumber] : [],
  ]
}

export const P60_LAYOUTS = ['form', 'columns', 'plain', 'two pages'] as const

const P60 = { ...JOB, yearEnds: 2025, previousPay: 8000, previousTax: 750.4, refund: false }

/** Every layout but `plain` shows previous, this-employment and total pay, as real ones do. */
export function p60(options: Partial<typeof P60> & { layout?: (typeof P60_LAYOUTS)[number] } = {}): Paper {
  const { layout = 'form', ...given } = options
  const job = { ...P60, ...given }
  const head = [
    title('P60 End of Year Certificate'),
    { x: 50, y: 90, text: `Tax year to 5 April ${job.yearEnds}`, size: 14 },
    ...grid(140, [50, 260], whoseRows(job)),
  ]
  const pays = [job.previousPay, job.pay, job.previousPay + job.pay].map(money)
  const taxes = [job.previousTax, job.tax, job.previousTax + job.tax].map(money)
  if (job.refund) taxes[1] += ' R'
  const jobs = ['In previous employment(s)', 'In this employment', 'Total for year']
  const form = [
    { x: 50, y: 270, text: 'Pay and Income Tax details', size: 14 },
    ...grid(305, [260, 410], [['Pay', 'Tax deducted']]),
    ...jobs.flatMap((text, at) => {
      const y = 340 + at * 40
      return [{ x: 50, y, text }, box(260, y, pays[at]), box(410, y, taxes[at])]
    }),
    { x: 50, y: 480, text: 'Please keep this certificate in a safe place.' },
  ]
  const columns = [
    ['', 'Previous employment', 'This employment', 'Total for year'],
    ['Pay', ...pays.map((pay) => `£${pay}`)],
    ['Tax deducted', ...taxes.map((tax) => `£${tax}`)],
  ]
  const plain = [
    ['Total pay:', `£${pays[1]}`],
    ['Tax deducted:', `£${taxes[1]}`],
  ]
  return {
    form: [[...head, ...form]],
    'two pages': [head, form],
    columns: [[...head, ...grid(290, [50, 170, 330, 470], columns)]],
    plain: [[...head, ...grid(290, [50, 260], plain)]],
  }[layout]
}

const P45 = { ...JOB, pay: 21_000, tax: 2943, left: '30 09 2024', previousPay: 0, previousTax: 0 }

/** With `previousPay`, the totals include an earlier job and the this-employment boxes are filled in. */
export function p45(options: Partial<typeof P45> & { layout?: 'form' | 'list' } = {}): Paper {
  const { layout = 'form', ...given } = options
  const job = { ...P45, ...given }
  const own = (pounds: number) => (job.previousPay ? `£${money(pounds)}` : '')
  const fields = [
    ['Leaving date', job.left],
    ['Tax code at leaving date', '1257L'],
    ['Total pay to date', `£${money(job.pay + job.previousPay)}`],
    ['Total pay in this employment', own(job.pay)],
    ['Total tax to date', `£${money(job.tax + job.previousTax)}`],
    ['Total tax in this employment', own(job.tax)],
  ]
  const form = fields.flatMap(([text, value], at) => {
    const [x, y] = [at % 2 ? 320 : 50, 260 + Math.floor(at / 2) * 70]
    return [{ x, y, text }, box(x, y + 22, value)]
  })
  return [
    [
      title('P45 Part 1A Details of employee leaving work'),
      ...grid(120, [50, 260], whoseRows(job)),
      ...(layout === 'form' ? form : grid(260, [50, 260], fields)),
    ],
  ]
}

const PAYSLIP = { ...JOB, paid: '28/03/2025' }

/** `pay` and `tax` are the totals for the year to date. */
export function payslip(options: Partial<typeof PAYSLIP> & { layout?: 'columns' | 'list' } = {}): Paper {
  const { layout = 'columns', ...given } = options
  const job = { ...PAYSLIP, ...given }
  const columns = [
    ['', 'This period', 'Year to date'],
    ['Taxable pay', '3,500.00', money(job.pay)],
    ['Income tax', '490.50', money(job.tax)],
    ['Net pay', '2,813.30'],
  ]
  const list = [
    ['Gross pay', '3,500.00'],
    ['Tax', '490.50'],
    ['Net pay', '2,813.30'],
    ['Taxable pay to date', money(job.pay)],
    ['Tax paid to date', money(job.tax)],
  ]
  return [
    [
      title('Payslip'),
      ...grid(110, [50, 260], [...whoseRows(job), ['Pay date', job.paid], ['Tax code', '1257L']]),
      ...grid(300, [50, 260, 410], layout === 'columns' ? columns : list),
    ],
  ]
}

/** Any other paper: a title, then rows of up to three cells. */
export function letter(heading: string, rows: string[][]): Paper {
  return [[title(heading), ...grid(110, [50, 260, 440], rows)]]
}

export function agentStatement({
  property = '12 Mill Lane',
  from = '6 April 2024',
  to = '5 April 2025',
} = {}) {
  return letter('Sample Lettings landlord statement', [
    ['Property', property],
    [`Statement period: ${from} to ${to}`],
    ['Rent received', '£11,400.00'],
    ['Management fees', '£1,140.00'],
  ])
}

export function mortgageCertificate({ property = '12 Mill Lane' } = {}) {
  return letter('Mortgage certificate of interest', [
    ['Property', property],
    ['Period 6 April 2024 to 5 April 2025'],
    ['Interest charged', '£3,000.00'],
  ])
}

export function gasBill() {
  return letter('Your gas bill from Sample Energy', [
    ['Bill period 1 January 2025 to 31 March 2025'],
    ['Meter reading', '48213'],
    ['Gas used', '3120 kWh'],
    ['Total to pay, with tax', '£214.60'],
  ])
}
