import type { Document } from '../../coverage/case-file/format.js'
import { nameFiller } from '../../coverage/documents/accounts.js'
import { isTooEarly } from '../../coverage/documents/placement.js'
import type { Report } from '../../coverage/report.js'
import { namesMatch, nameWords } from '../../values/names.js'
import { isListed } from '../file-type.js'
import { type Doubt, type Paper, PROBLEM_OF_DOUBT, READING_DOUBTS } from '../recognition/reading.js'
import { chooseReading, identityOf, type Match, type Sent } from './choose-reading.js'
import { isFromTaxpayer, isSomeoneElses } from './taxpayer.js'

export interface Described {
  readonly document: Omit<Document, 'doc_id'>
  /** The worst is first. */
  readonly doubts: readonly Doubt[]
  /** Whether the paper itself names the document's source. */
  readonly namesSource: boolean
}

/** An account is known by this many last digits, since many papers mask the rest. */
const ACCOUNT_DIGITS = 4

/** Sets a paper beside the case file: which of its readings holds, whose it is, and all that is in doubt. */
export function describePaper(report: Report, paper: Paper, sent: Sent): Described {
  const { policy } = report
  const { match, isTied } = chooseReading(report, paper, sent)
  const { reading, rule, owner } = match
  const { fields, clues } = reading
  const kind = policy.kinds.get(reading.kind)
  const rules = policy.definition.reading

  const found = new Set([...reading.doubts, match.doubt])
  if (isTied) found.add('unrecognised')
  if (kind && !rules?.any_format && !isListed(kind.formats, sent.format)) found.add('other_format')
  if (clues && rules) {
    const who = identityOf(report)
    const isOwn = rule?.issued_by_taxpayer
      ? isFromTaxpayer(clues, who, rules)
      : !isSomeoneElses(clues, who, rules)
    if (!isOwn) found.add('other_taxpayer')
  }
  const lastDay = owner?.end && owner.end < policy.year.end ? owner.end : policy.year.end
  if (kind && fields.tax_year === policy.taxYear && isTooEarly(fields, kind, lastDay)) found.add('not_final')
  const doubts = READING_DOUBTS.filter((each) => found.has(each))

  // Each report asks afresh whether such a paper shows another source, so it needs no second look once one is added.
  const reveals = match.doubt === 'unknown_source' && revealsSource(report, match, sent)
  const problems = doubts
    .filter((each) => !(reveals && each === 'unknown_source'))
    .map((each) => PROBLEM_OF_DOUBT[each])
  const document = {
    kind: reading.kind,
    source: reveals ? undefined : match.source,
    // Someone else's paper must not suggest that the taxpayer has another job.
    issuer: found.has('other_taxpayer') ? undefined : issuerOf(report, match),
    account: accountOf(report, match),
    ...fields,
    ...figuresFor(match),
    remarks: reading.remarks?.length ? [...reading.remarks] : undefined,
    problem: problems.find(Boolean),
  }
  return { document, doubts, namesSource: Boolean(match.named) }
}

/** Says whether the evaluator will count the paper for no source, and ask staff about its issuer. */
function revealsSource({ policy, sources }: Report, { reading }: Match, { sourceId }: Sent): boolean {
  const issuedBy = policy.kinds.get(reading.kind)?.issuedBy
  if (!issuedBy || (!issuedBy.always && sourceId)) return false
  return sources.every(({ type, name }) => type !== issuedBy.sourceType || name)
}

/** An issuer that is spelt unlike the source it was matched to is left out, or it would seem to be a new source. */
function issuerOf({ policy }: Report, { reading, named, owner }: Match): string | undefined {
  const name = reading.clues?.issuer?.name
  const mustMatch = named && policy.kinds.get(reading.kind)?.issuedBy
  return name && (!mustMatch || namesMatch(name, owner?.name ?? name, nameFiller(policy))) ? name : undefined
}

/** The case file's own name for the account is used if the paper has it. */
function accountOf(
  { policy, caseFile }: Report,
  { reading: { clues }, rule, owner }: Match,
): string | undefined {
  if (!clues || !rule?.has_account) return undefined
  const wordsOf = (text: string) => nameWords(text, nameFiller(policy))
  const lines = [...caseFile.income, ...caseFile.expenses].filter(
    ({ source }) => !source || source === owner?.id,
  )
  const text = wordsOf(clues.text)
  const [listed, other] = new Set(
    lines.flatMap(({ account }) => (account && text.includes(wordsOf(account)) ? account : [])),
  )
  const [number, second] = new Set(
    clues.accounts.map((each) => each.replace(/\W/g, '').slice(-ACCOUNT_DIGITS)),
  )
  return listed && !other ? listed : second ? undefined : number
}

/** Keeps the figures that are for the type of the paper's source, as an invoice's total has a box for each type. */
function figuresFor({ reading: { fields }, rule, owner }: Match): Pick<Document, 'values' | 'value_pages'> {
  const isOthers = (box: string) =>
    rule?.figures.some(
      (figure) => figure.box === box && figure.source_type && figure.source_type !== owner?.type,
    )
  const kept = (byBox: Record<string, number> = {}) => {
    const entries = Object.entries(byBox).filter(([box]) => !isOthers(box))
    return entries.length > 0 ? Object.fromEntries(entries) : undefined
  }
  return { values: kept(fields.values), value_pages: kept(fields.value_pages) }
}
