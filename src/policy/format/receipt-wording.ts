/** What a client is told of a paper that they have just sent: each template, with the placeholders that it may use. */
export const RECEIPT_PLACEHOLDERS = {
  accepted: ['sent', 'source'],
  checking: ['sent', 'source'],
  duplicate: ['sent'],
  unsorted: [],
  not_on_list: ['sent'],
  last_year: ['sent', 'tax_year'],
  other_year: ['sent', 'sent_year', 'tax_year'],
  other_dates: ['sent'],
  locked: [],
  damaged: [],
  illegible: [],
  blank_form: [],
  other_taxpayer: [],
  rejected: ['message'],
  skipped: ['file_name', 'reason'],
} as const
