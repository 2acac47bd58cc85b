import { type CaseFile, type Document, type Source, UNSORTED } from '../../coverage/case-file/format.js'
import { nameFiller } from '../../coverage/documents/accounts.js'
import { isTooEarly } from '../../coverage/documents/placement.js'
import { evaluate } from '../../coverage/evaluate.js'
import type { Report } from '../../coverage/report.js'
import type { KindReading } from '../../policy/format/reading.js'
import type { EvidenceItem, Policy } from '../../policy/policy.js'
import { namesMatch, nameWords } from '../../values/names.js'
import { type FileFormat, isListed } from '../file-type.js'
import { familyOf } from '../recognition/classify.js'
import {
  type Doubt,
  type Paper,
  PROBLEM_OF_DOUBT,
  READING_DOUBTS,
  type Reading,
} from '../recognition/reading.js'
import { findSource, type SourceAnswer } from './source.js'
import { type Identity, isFromTaxpayer, isSomeoneElses } from './taxpayer.js'

/** What the sender said of a file, and what format it is in. */
export interface Sent {
  readonly kindId?: string
  readonly sourceId?: string
  readonly format: FileFormat
}

export interface Described {
  readonly document: Omit<Document, 'doc_id'>
  /** The worst is first. */
  readonly doubts: readonly Doubt[]
  /** Whether the paper itself names the document's source. */
  readonly namesSource: boolean
}

/** A reading, with what the case file makes of it. */
interface Match extends SourceAnswer {
  readonly reading: Reading
  readonly rule?: KindReading
  /** The source that it will count for: the one found, or else the only one that could use it. */
  readonly owner?: Source
  /** The reasons to prefer it to the paper's other readings, the weightiest first. */
  readonly merits: readonly boolean[]
}

/** An account is known by this many last digits, since many papers mask the rest. */
const ACCOUNT_DIGITS = 4

/** Sets a paper beside the case file: which of its readings holds, whose it is, and all that is in doubt. */
export function describePaper(report: Report, paper: Paper, sent: Sent): Described {
  const { policy } = report
  const [first, ...others] = paper
  const matches = others.map((reading) => matchOf(report, reading, sent))
  const firstMatch = matchOf(report, first, sent)
  const match = matches.reduce((best, next) => (compare(next, best) > 0 ? next : best), firstMatch)
  const { reading, rule, owner } = match
  const { fields, clues } = reading
  const kind = policy.kinds.get(reading.kind)
  const rules = policy.definition.reading

  const found = new Set([...reading.doubts, match.doubt])
  // An export can truly be several kinds at once, so only readings that were found by their marks are rivals.
  const isRival = (other: Match) =>
    other.reading.ruleId &&
    other.rule &&
    rule &&
    familyOf(other.rule) !== familyOf(rule) &&
    compare(other, match) === 0
  if ([firstMatch, ...matches].some(isRival)) found.add('unrecognised')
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

function matchOf(report: Report, reading: Reading, { kindId, sourceId: claimed }: Sent): Match {
  const { clues, doubts } = reading
  const rules = report.policy.definition.reading
  const rule = rules?.kinds.find(({ id }) => id === (reading.ruleId ?? reading.kind))
  const { candidates, needed } = candidatesFor(report, reading.kind)
  const tagged = report.caseFile.sources.find(({ id }) => id === claimed)
  // When the content overrules the tag, the source that came with the tag may be of no use to the new kind.
  const fits = !tagged || [kindId, UNSORTED].includes(reading.kind) || candidates.includes(tagged)
  const own = {
    claimed: fits ? claimed : undefined,
    candidates: fits && tagged ? [...new Set([...candidates, tagged])] : candidates,
  }
  const answer: SourceAnswer =
    clues && rules && rule?.names_source
      ? findSource({
          clues,
          rules,
          namesSource: reading.ruleId ? rule.names_source : looser(rule.names_source),
          ...own,
        })
      : { source: own.claimed }
  const users = needed.length > 0 ? needed : candidates
  const owner = answer.source
    ? own.candidates.find(({ id }) => id === answer.source)
    : users[1]
      ? undefined
      : users[0]
  const isOutgoing = Boolean(clues && rules && isFromTaxpayer(clues, identityOf(report), rules))
  const merits = [
    rule?.names_source === 'always' && Boolean(answer.named),
    isOutgoing === Boolean(rule?.issued_by_taxpayer),
    reading.kind === kindId,
    !doubts.includes('unrecognised'),
    report.requirements.some(({ item }) => accepts(item, reading.kind)),
  ]
  return { ...answer, reading, rule, owner, merits }
}

/** An export lists many payers, or none, where a form of its kind names one. */
const looser = (naming: NonNullable<KindReading['names_source']>) =>
  naming === 'always' ? 'sometimes' : naming

/** It is positive if `a` has the first merit that only one of them has. */
function compare(a: Match, b: Match): number {
  const at = a.merits.findIndex((merit, nth) => merit !== b.merits[nth])
  return at < 0 ? 0 : a.merits[at] ? 1 : -1
}

const accepts = ({ kind, alternatives }: EvidenceItem, id: string) =>
  [kind, ...alternatives].some((each) => each.id === id)

/** Lists the sources of the types that a kind can be for, and those of them that need it now. */
function candidatesFor({ policy, caseFile, sources, requirements }: Report, kind: string) {
  const types = policy.schedules.flatMap(({ items, trigger }) =>
    items.flatMap((item) => (accepts(item, kind) ? (item.per.length > 0 ? item.per : trigger.per) : [])),
  )
  const all = new Map([...sources, ...caseFile.sources].map((source) => [source.id, source]))
  const candidates = [...all.values()].filter(({ type }) => types.includes(type))
  const needs = (id: string) =>
    requirements.some(({ item, source }) => source?.id === id && accepts(item, kind))
  return { candidates, needed: candidates.filter(({ id }) => needs(id)) }
}

/** A source's name is the taxpayer's own where the source is what issues their invoices. */
function identityOf(report: Report): Identity {
  const { policy, caseFile } = report
  const ownKinds = policy.definition.reading?.kinds.filter((rule) => rule.issued_by_taxpayer) ?? []
  const businesses = ownKinds.flatMap((rule) => candidatesFor(report, rule.kind ?? rule.id).candidates)
  return { ...caseFile, tradingNames: businesses.flatMap(({ name }) => name ?? []) }
}

/** Lists the names that the taxpayer may have on an invoice. */
export function namesOf(policy: Policy, caseFile: CaseFile): string[] {
  const { name, tradingNames } = identityOf(evaluate(policy, caseFile))
  return name ? [name, ...tradingNames] : []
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
