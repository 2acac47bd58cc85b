import { z } from 'zod'
import { name, sentence } from './names.js'

const words = (description: string) => z.record(name, z.array(sentence)).default({}).describe(description)

/** Words for an id that the policy lacks are ignored, so that an overlay can remove an entry without them. */
export const importingFormat = z.strictObject({
  headings: words("Other headings for a column, by the template's heading."),
  source_types: words('Words for each source type. Each may also head a column of clients.'),
  income_types: words('Words for each income type. Each may also head a column of clients.'),
  expense_categories: words('Words for each expense category.'),
  document_kinds: words('Words for each document kind.'),
  facts: words('Other headings for the column of each fact.'),
})

export type ImportWords = z.output<typeof importingFormat>
