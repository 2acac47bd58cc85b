import { z } from 'zod'
import { name, sentence } from './names.js'
import { pattern } from './reading.js'

const signsFormat = z
  .strictObject({
    headings: z.array(pattern).optional().describe('Each of these matches a column heading.'),
    lacks: pattern.optional().describe('No column heading matches this.'),
    title: pattern.optional().describe("This is in the text around the table, or in its sheet's name."),
    rows: pattern.optional().describe('One entry or more says this.'),
    most_rows: pattern.optional().describe('Half of the entries or more say this.'),
    no_headings: z.literal(true).optional().describe('The table has no row of headings.'),
    balance: z.literal(true).optional().describe('One column is a running balance of the others.'),
  })
  .describe('Everything that it lists must hold.')

const sumFormat = z.strictObject({
  columns: z
    .array(pattern)
    .min(1)
    .describe(
      'Headings of the column to add up. The first that matches any column of amounts must match just one.',
    ),
  beside: pattern.optional().describe('The table must also have a heading that matches this.'),
  plus: pattern.optional().describe('The heading of a column to add, if the table has it.'),
  less: pattern.optional().describe('The heading of a column to take away, if the table has it.'),
  rows: pattern
    .optional()
    .describe('Money in that says neither this nor `except` leaves the total to a person.'),
  unnamed_under: pattern
    .optional()
    .describe('Under such a title or heading, `rows` is waived if no entry says it.'),
  only: pattern.optional().describe('Only these entries count, and the others are passed over.'),
  except: pattern.optional().describe('These entries never count.'),
  unclear: pattern
    .optional()
    .describe('An entry that would count and says this leaves the total to a person.'),
  refunds: pattern
    .optional()
    .describe('A negative entry that says this is taken away. Other negative ones are passed over.'),
  unsigned: z
    .boolean()
    .optional()
    .describe('Signs are dropped, since exports show a cost or a sale either way.'),
})

const totalFormat = z.strictObject({
  boxes: z.array(sentence).min(1),
  from: z.array(sumFormat).min(1).describe('The first whose column the table has is used.'),
  optional: z
    .boolean()
    .optional()
    .describe('A table that has none of the columns, or is in another currency, is no doubt.'),
})

const layoutFormat = z.strictObject({
  id: name,
  kind: name.describe('The document kind that such a table is.'),
  when: z.array(signsFormat).default([]).describe('Any one of these shows that a table has this layout.'),
  when_tagged: z
    .array(signsFormat)
    .default([])
    .describe('Any one of these is enough if the sender said that the file is of this kind.'),
  unless: z.array(signsFormat).default([]).describe('Any one of these rules the layout out.'),
  covers: z
    .enum(['statement', 'months', 'span', 'events'])
    .describe(
      'Which days it is for, if it states no period. months: the calendar months that have an entry. span: from its first ' +
        "month to its last. statement: as span where the balance runs unbroken, and else as months. events: the year's `entries`.",
    ),
  entries: pattern
    .optional()
    .describe('Only the entries that say this place it, such as the sales in a history of trades.'),
  month_first: z
    .boolean()
    .optional()
    .describe('Its issuers often put the month first, so either order needs proof.'),
  one_property: z
    .boolean()
    .optional()
    .describe('Its totals are left to a person if it is for several properties.'),
  totals: z.array(totalFormat).default([]).describe('Each adds up the entries that fall in the tax year.'),
})

/** How to make sense of exports, statements and other lists of dated entries. */
export const tablesFormat = z.strictObject({
  date_headings: z.array(pattern).describe("Headings of an entry's own date, the best first."),
  other_date_headings: pattern.describe("Headings of dates that are an entry's own only if it has no other."),
  start_heading: pattern.describe('The heading of the first day that an entry is for.'),
  end_heading: pattern.describe('The heading of the last day that an entry is for.'),
  amount_headings: pattern.describe('Under these, a bare whole number is an amount.'),
  not_amount_headings: pattern.describe('Under these, no number is an amount.'),
  balance_heading: pattern,
  outgoing_heading: pattern.describe('The heading of money paid out, which may be shown with no sign.'),
  currency_heading: pattern,
  property_heading: pattern.describe('The heading of a column that names the property.'),
  address: pattern.describe('A street address, by which entries for different properties are told apart.'),
  quarterly_rows: pattern.describe('An entry that says this, and states no period, is for three months.'),
  early_year_starts: z
    .string()
    .regex(/^\d\d-(0[1-9]|1\d|2[0-8])$/, 'expected a month and day such as 04-01')
    .optional()
    .describe(
      'A record that is kept for the twelve months from this day, just before the tax year, is totalled whole.',
    ),
  total_rows: pattern.describe('A cell that makes its row a total, and not an entry.'),
  opening_rows: pattern.describe('The label of an opening balance.'),
  closing_rows: pattern.describe('The label of a closing balance.'),
  own_date: pattern.describe("The label of a statement's own date."),
  start_label: pattern.describe('The label of the first day, where a period is stated in two parts.'),
  end_label: pattern.describe('The label of the last day, where a period is stated in two parts.'),
  other_periods: pattern.describe(
    "Words before a period that make it something else's, such as a tenancy's.",
  ),
  layouts: z.array(layoutFormat).describe('The first that a table has is the likeliest.'),
  invoices: z
    .strictObject({
      purchase: z.strictObject({ kind: name }),
      sale: z.strictObject({
        kind: name,
        boxes: z.array(sentence).default([]).describe('These take the total without VAT.'),
      }),
    })
    .describe('What an e-invoice is when the taxpayer is its buyer, and when the taxpayer is its seller.'),
})

export type TableRules = z.output<typeof tablesFormat>
export type Layout = z.output<typeof layoutFormat>
export type Signs = z.output<typeof signsFormat>
export type TotalRule = z.output<typeof totalFormat>
export type SumRule = z.output<typeof sumFormat>
