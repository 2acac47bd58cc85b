import { z } from 'zod'
import { COMPARISON, SUM } from '../sums.js'
import { name, sentence } from './names.js'

function compiles(source: string): boolean {
  try {
    return new RegExp(source) instanceof RegExp
  } catch {
    return false
  }
}

export const pattern = z
  .string('expected a regular expression, as text')
  .min(1, 'expected a regular expression')
  .refine(compiles, 'expected a valid regular expression')
  .describe(
    'A regular expression, matched in any case. {date} stands for any date, {day} for one with no year, and {month} for a month with its year.',
  )

const patterns = z.array(pattern).default([])

/** Patterns that must each pick something out, in a group of one of these names. */
const capturing = (...groups: string[]) =>
  z
    .array(
      pattern.refine(
        (source) => groups.some((group) => source.includes(`(?<${group}>`)),
        `expected a group named ${groups.join(' or ')}, as in (?<${groups[0]}>...)`,
      ),
    )
    .default([])

const periodPatterns = capturing('start').refine(
  (list) => list.every((source) => source.includes('(?<end>')),
  'expected a group named end in each',
)

// The keys that 0.1.0 lacked have no defaults, so that its policies and snapshots parse to what they did.
const morePatterns = z.array(pattern).optional()
const flag = z.boolean().optional()
const comparison = z.string().regex(COMPARISON, 'expected such as "net + vat? = total"')

const placeFormat = z.strictObject({
  label: pattern.describe('The amount stands to the right of this label, or just under it.'),
  column: pattern.optional().describe('The heading that the amount stands under.'),
  section: pattern
    .optional()
    .describe("The label is the first after this, within one of the kind's `sections`."),
  position: z
    .string()
    .regex(/^[1-9] of [1-9]$/, 'expected such as "1 of 2"')
    .optional()
    .describe('Such as "1 of 2": the first amount, where the label has exactly two.'),
  take: z
    .enum(['last', 'largest', 'entries'])
    .optional()
    .describe(
      "last: the last amount on the label's row. largest: the largest of the label's amounts, if they differ. " +
        'entries: the sum over the dated rows that have the label.',
    ),
  says: pattern.optional().describe('The place is used only on a paper that says this.'),
  unless: pattern.optional().describe('The place is not used on a paper that says this.'),
  unless_amount: pattern
    .optional()
    .describe('The place is not used if this label has an amount other than 0.'),
})

const places = z.array(placeFormat).min(1)
const unsigned = flag.describe('A minus sign is dropped, since papers often print a deduction with one.')

const rowTotal = flag.describe(
  'Of three amounts in a row that add up, such as net, VAT and gross, the last is taken.',
)

const workingFormat = z.strictObject({
  places,
  unsigned,
  row_total: rowTotal,
  number: flag.describe(
    'It is any number, such as a count of shares or a rate in pence, and not only an amount.',
  ),
})

const figureFormat = z.strictObject({
  box: sentence,
  places: places.optional().describe('They are tried in order. A figure found in none is left to a person.'),
  sum: z
    .string()
    .regex(SUM, 'expected such as "cars? + vans?"')
    .optional()
    .describe('How to work it out from other figures, if no place has it. A term with ? may be absent.'),
  negative_mark: sentence.optional().describe('A letter after the amount that makes it negative.'),
  unsigned,
  row_total: rowTotal,
  optional: flag.describe('The paper may lack it. It must still give at least one figure.'),
  when: comparison.optional().describe('The figure is taken only if this holds.'),
  says: pattern.optional().describe('The figure is taken only from a paper that says this.'),
  source_type: name
    .optional()
    .describe(
      'The figure is for sources of this type. Of those for one type, the first that is found is taken.',
    ),
})

const marksFormat = z
  .strictObject({ strong: morePatterns, weak: morePatterns, against: morePatterns })
  .describe('Each pattern that the paper has adds its weight, from `scoring`, to the score.')

const title = pattern.describe(
  'Its title. It weighs as a weak mark where it is only mentioned in a sentence.',
)

const placedBy = z
  .array(z.enum(['tax_year', 'period', 'entries', 'date', 'day', 'issued']))
  .describe(
    'What says which days it is for; the first that is found decides. tax_year and period: as stated. ' +
      'entries: the calendar months that have one. date: the tax year in which `dates` falls. ' +
      "day: that one day. issued: the paper's own date, which its kind's window then places.",
  )

const kindReadingFormat = z.strictObject({
  id: name.describe('A document kind or, with `kind`, a name for one more way that a kind can look.'),
  kind: name.optional(),
  like: name
    .optional()
    .describe('Another entry whose score it starts from. The case file chooses between them.'),
  title: title.optional(),
  marks: marksFormat.optional(),
  signs: patterns.describe('All of these must appear, or it is left to a person.'),
  never: patterns.describe('If any of these appears, it is left to a person.'),
  free_form: flag.describe(
    'It has no set wording, so a paper that is sent as one needs no mark to be kept as one.',
  ),
  needs_review: flag.describe('It is sorted and dated, but only a person can tell that it is enough.'),
  table: flag.describe('It is a list of entries, whose period and totals come from the rules in `tables`.'),
  placed_by: placedBy.default([]),
  dates: patterns.describe('Labels of the date that places it, such as the pay day.'),
  tax_years: capturing('starts', 'ends').unwrap().optional().describe('Its own ways to state a tax year.'),
  whole_year: flag.describe('Any period that it states must be the whole of its tax year.'),
  holders: morePatterns.describe('Its own labels for the person whose paper it is.'),
  issuers: morePatterns.describe('Labels of who it is from.'),
  issued_by_taxpayer: flag.describe('It is from the taxpayer, as a sales invoice is.'),
  has_account: flag.describe("It is about one account, which becomes the document's `account`."),
  names_source: z
    .enum(['always', 'sometimes', 'by_address'])
    .optional()
    .describe(
      "Whether it carries its source's name or reference. always: it must, to be verified. " +
        "by_address: if it has addresses, one must be its property's.",
    ),
  sections: pattern.optional().describe('The headings that divide it, for places with a `section`.'),
  workings: z
    .record(name, workingFormat)
    .optional()
    .describe('Figures that go in no box, by name, for `checks` and sums.'),
  figures: z.array(figureFormat).default([]),
  checks: z
    .array(comparison)
    .optional()
    .describe('Each must hold, if the paper has the figures that it names.'),
  same_place: flag.describe(
    'The figures must all come from their first place, or all from their second, and so on.',
  ),
})

const scoringFormat = z.strictObject({
  title: z.number(),
  strong: z.number(),
  weak: z.number(),
  against: z.number(),
  tag: z.number().describe("What the sender's tag adds to a kind that has reached `least` without it."),
  least: z.number().positive().describe('The score that a paper needs to be taken for a kind.'),
  lead: z.number().positive().describe('A kind that trails the best by this much is out of the running.'),
})

const notEvidenceFormat = z.strictObject({
  id: name,
  title,
  marks: marksFormat,
  last_years_is: name.optional().describe('The kind that it is when it is filled in for the year before.'),
})

const partiesFormat = z.strictObject({
  holders: morePatterns.describe('Labels of the person whose paper it is.'),
  surname: pattern.optional().describe('The label of a box that holds only the surname.'),
  forenames: pattern.optional(),
  others: pattern.optional().describe('Labels of someone who is neither its holder nor its issuer.'),
  titles: z.array(sentence).optional().describe('Words such as "Mr", in lower case.'),
  roles: pattern.optional().describe('Words such as "Employee" that may run straight into a name.'),
  organisation: pattern.optional().describe("What marks a name as an organisation's."),
  company: pattern.optional().describe('What ends a name that is one whatever its other words are.'),
  label_endings: pattern
    .optional()
    .describe("What shows that the text beside an issuer's label is another label."),
  not_a_name: pattern.optional().describe('Words of labels and headings, which no name has.'),
  source_words: z
    .array(sentence)
    .optional()
    .describe('Words that staff add to a source\'s name, such as "savings".'),
  properties: morePatterns.describe('Labels of the address that the paper is about.'),
  streets: z
    .record(sentence, z.array(sentence))
    .optional()
    .describe('The words that end a street\'s name, such as "road", each with its short forms.'),
  accounts: capturing('reference').unwrap().optional().describe("Each gives an account's number."),
})

/** How to make sense of the words on an uploaded file. */
export const readingFormat = z.strictObject({
  scoring: scoringFormat.optional(),
  any_format: flag.describe("A paper is read in any format, not only those of its kind's `formats`."),
  placed_by: placedBy.optional().describe('How to date a kind that is not listed in `kinds`.'),
  tax_years: capturing('starts', 'ends').describe('Each gives the calendar year it starts or ends in.'),
  periods: periodPatterns.describe('Each gives the start and end of the period that a paper is for.'),
  years_ended: capturing('end')
    .unwrap()
    .optional()
    .describe('Each gives the last day of a period of a year.'),
  entry_periods: periodPatterns.describe("Each matches one cell, and gives the period of that row's entry."),
  period_labels: z
    .strictObject({ start: pattern, end: pattern })
    .optional()
    .describe('The labels of a period whose two ends have a box each.'),
  issue_dates: morePatterns.describe("Labels of a paper's own date."),
  source_references: capturing('reference').describe("Each gives a source's `reference`."),
  ni_numbers: capturing('reference').describe("Each gives the `ni_number` of the paper's owner."),
  amount_headings: patterns.describe(
    'Under one of these, a bare whole number is an amount, and so makes an entry.',
  ),
  rates: pattern.optional().describe('An amount that is followed by this is a rate, and never a figure.'),
  other_currencies: pattern.optional().describe('No figure is taken from a paper that says this.'),
  later_pages: pattern.optional().describe('A page that says this never starts a paper.'),
  name_filler: z.array(sentence).default([]).describe("Words that may be left out of a source's name."),
  parties: partiesFormat.optional(),
  not_evidence: z
    .array(notEvidenceFormat)
    .optional()
    .describe('Papers that prove nothing, such as quotes. One that reaches the least score is never a kind.'),
  kinds: z.array(kindReadingFormat).default([]).describe('A kind that is not listed is left to a person.'),
})

export type ReadingRules = z.output<typeof readingFormat>
export type KindReading = z.output<typeof kindReadingFormat>
export type NotEvidence = z.output<typeof notEvidenceFormat>
export type Scoring = z.output<typeof scoringFormat>
export type Parties = z.output<typeof partiesFormat>
export type FigureRule = z.output<typeof figureFormat>
export type Working = z.output<typeof workingFormat>
export type Place = z.output<typeof placeFormat>
