const PAPER = ['document', 'source'] as const
const FIGURES = ['label', 'source', 'stated', 'compared'] as const

/** The words for tasks and discrepancies: each template, with the placeholders that it may use. */
export const TASK_PLACEHOLDERS = {
  send_paper: PAPER,
  send_periods: [...PAPER, 'periods'],
  send_accounts: [...PAPER, 'accounts'],
  resend_paper: PAPER,
  confirm_year: ['tax_year'],
  sort_paper: ['sent'],
  check_paper: ['sent', 'source'],
  settle_conflict: ['source', 'figures'],
  decide_waiver: PAPER,
  amount_differs: [...FIGURES, 'stated_by', 'sent'],
  share_differs: [...FIGURES, 'stated_by', 'sent', 'whole'],
  below_last_year: FIGURES,
  unlisted_source: ['issuer', 'sent', 'type'],
  unexpected_paper: ['sent', 'source'],
  client_answered: ['question', 'answer'],
  client_says: [],
  file_says: [],
  papers_say: [],
  all_expenses: [],
  of_account: ['label', 'account'],
  a_paper: ['document', 'file_name'],
  many_papers: ['document', 'count'],
  unsorted: [],
  ask_amount_differs: ['label', 'source'],
  ask_below_last_year: ['label', 'source'],
  ask_unlisted_source: ['document', 'type', 'tax_year'],
  ask_unexpected_paper: ['document'],
} as const
