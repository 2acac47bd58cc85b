const YEAR = ['tax_year'] as const

/** The emails that follow a request: each template, with the placeholders that it may use. */
export const MAIL_PLACEHOLDERS = {
  received: ['documents'],
  received_unnamed: [],
  reminder_first_subject: YEAR,
  reminder_first: YEAR,
  reminder_again_subject: YEAR,
  reminder_again: YEAR,
  reminder_urgent_subject: YEAR,
  reminder_urgent: YEAR,
  reminder_last_subject: YEAR,
  reminder_last: YEAR,
  thanks_subject: YEAR,
  thanks: YEAR,
  link_subject: YEAR,
  link: [...YEAR, 'date'],
  link_not_asked: [],
} as const
