import type { Policy } from '../../policy/policy.js'
import { CLIENT, type Document, UNSORTED } from '../case-file/format.js'
import { phrasesOf } from '../wording/phrases.js'
import type { Discrepancy } from './discrepancy.js'
import { PAPERS } from './supply.js'

/** Tells staff both figures, where each came from, and what the client has said about it. */
export function discrepancyText(policy: Policy, discrepancy: Discrepancy): string {
  const { question = '', answer } = discrepancy.settlement ?? {}
  const difference = differenceText(policy, discrepancy)
  if (answer === undefined) return difference
  return `${difference} ${phrasesOf(policy).task('client_answered', { question, answer })}`
}

/** Gives the question that the client is asked unless staff write their own. It holds no amount. */
export function suggestedQuestion(policy: Policy, discrepancy: Discrepancy): string {
  const say = phrasesOf(policy)
  const [first] = discrepancy.documents
  return say.task(`ask_${discrepancy.cause}`, {
    label: labelOf(policy, discrepancy),
    source: say.ofSource(discrepancy.source),
    document: first ? say.kindOf(first) : '',
    type: typeLabel(policy, discrepancy),
    tax_year: policy.taxYear,
  })
}

/** Names a paper as staff would: by its kind, and by its file where it has one. */
export function paperName(policy: Policy, document: Document): string {
  const say = phrasesOf(policy)
  const kind = document.kind === UNSORTED ? say.task('unsorted', {}) : say.kindOf(document)
  const { file_name, date } = document
  if (file_name) return say.task('a_paper', { document: kind, file_name })
  return date ? say.question('dated', { document: kind, dates: say.day(date) }) : kind
}

function differenceText(policy: Policy, discrepancy: Discrepancy): string {
  const say = phrasesOf(policy)
  const { cause, stated = 0, compared = 0, whole, documents } = discrepancy
  const values = {
    label: labelOf(policy, discrepancy),
    source: say.ofSource(discrepancy.source),
    stated: say.amount(stated),
    stated_by: say.task(statedBy(discrepancy), {}),
    compared: say.amount(compared),
    whole: say.amount(whole ?? compared),
    sent: papersNamed(policy, documents),
    issuer: documents[0]?.issuer ?? '',
    type: typeLabel(policy, discrepancy),
  }
  return say.task(cause === 'amount_differs' && whole !== undefined ? 'share_differs' : cause, values)
}

function statedBy({ lines }: Discrepancy): 'client_says' | 'papers_say' | 'file_says' {
  if (lines.some(({ entry }) => entry?.stated_by === CLIENT)) return 'client_says'
  return lines.some(({ entry }) => entry?.stated_by === PAPERS) ? 'papers_say' : 'file_says'
}

const MOST_PAPERS_NAMED = 3

function papersNamed(policy: Policy, documents: readonly Document[]): string {
  const say = phrasesOf(policy)
  if (documents.length <= MOST_PAPERS_NAMED)
    return say.all([...new Set(documents.map((each) => paperName(policy, each)))])
  const kinds = say.all([...new Set(documents.map((each) => say.kindOf(each)))])
  return say.task('many_papers', { document: kinds, count: String(documents.length) })
}

function labelOf(policy: Policy, { subject }: Discrepancy): string {
  if (!subject) return ''
  const say = phrasesOf(policy)
  const { list, name, account } = subject
  const label = name === undefined ? say.task('all_expenses', {}) : say.lineLabel(list, name)
  return account ? say.task('of_account', { label, account }) : label
}

function typeLabel({ sourceTypes }: Policy, { sourceType = '' }: Discrepancy): string {
  return sourceTypes.get(sourceType)?.label ?? sourceType
}
