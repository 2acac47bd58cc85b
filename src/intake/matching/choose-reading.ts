import { type CaseFile, type Source, UNSORTED } from '../../coverage/case-file/format.js'
import { evaluate } from '../../coverage/evaluate.js'
import type { Report } from '../../coverage/report.js'
import type { KindReading } from '../../policy/format/reading.js'
import type { EvidenceItem, Policy } from '../../policy/policy.js'
import type { FileFormat } from '../file-type.js'
import { familyOf } from '../recognition/classify.js'
import type { Paper, Reading } from '../recognition/reading.js'
import { findSource, type SourceAnswer } from './source.js'
import { type Identity, isFromTaxpayer } from './taxpayer.js'

/** What the sender said of a file, and what format it is in. */
export interface Sent {
  readonly kindId?: string
  readonly sourceId?: string
  readonly format: FileFormat
}

/** A reading, with what the case file makes of it. */
export interface Match extends SourceAnswer {
  readonly reading: Reading
  readonly rule?: KindReading
  /** The source that it will count for: the one found, or else the only one that could use it. */
  readonly owner?: Source
  /** The reasons to prefer it to the paper's other readings, the weightiest first. */
  readonly merits: readonly boolean[]
}

/** Chooses the reading of a paper that the case file bears out best. `isTied` says that another kind fits as well. */
export function chooseReading(report: Report, paper: Paper, sent: Sent): { match: Match; isTied: boolean } {
  const { policy } = report
  const [first, ...others] = paper
  const isOneFamily =
    new Set(paper.map((each) => ruleOf(policy, each)).map((rule) => rule && familyOf(rule))).size === 1
  const matches = others.map((reading) => matchOf(report, reading, sent, isOneFamily))
  const firstMatch = matchOf(report, first, sent, isOneFamily)
  const match = matches.reduce((best, next) => (compare(next, best) > 0 ? next : best), firstMatch)
  const { rule } = match
  // An export can truly be several kinds at once, so only readings that were found by their marks are rivals.
  const isRival = (other: Match) =>
    other.reading.ruleId &&
    other.rule &&
    rule &&
    familyOf(other.rule) !== familyOf(rule) &&
    compare(other, match) === 0
  return { match, isTied: [firstMatch, ...matches].some(isRival) }
}

const ruleOf = ({ definition }: Policy, { ruleId, kind }: Reading) =>
  definition.reading?.kinds.find(({ id }) => id === (ruleId ?? kind))

function matchOf(
  report: Report,
  reading: Reading,
  { kindId, sourceId: claimed }: Sent,
  isOneFamily: boolean,
): Match {
  const { clues, doubts } = reading
  const rules = report.policy.definition.reading
  const rule = ruleOf(report.policy, reading)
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
  // That a client needs a kind is no evidence that a paper of another look is one.
  const mayNeedDecide = !rule?.marks || !reading.ruleId || isOneFamily
  const isOutgoing = Boolean(clues && rules && isFromTaxpayer(clues, identityOf(report), rules))
  const merits = [
    rule?.names_source === 'always' && Boolean(answer.named),
    isOutgoing === Boolean(rule?.issued_by_taxpayer),
    reading.kind === kindId,
    !doubts.includes('unrecognised'),
    mayNeedDecide && report.requirements.some(({ item }) => accepts(item, reading.kind)),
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
export function identityOf(report: Report): Identity {
  const { policy, caseFile } = report
  const ownKinds = policy.definition.reading?.kinds.filter((rule) => rule.issued_by_taxpayer) ?? []
  const businesses = ownKinds.flatMap((rule) => candidatesFor(report, rule.kind ?? rule.id).candidates)
  const payers = caseFile.sources.flatMap(({ name }) => name ?? [])
  return { ...caseFile, payers, tradingNames: businesses.flatMap(({ name }) => name ?? []) }
}

/** Lists the names that the taxpayer may have on an invoice. */
export function namesOf(policy: Policy, caseFile: CaseFile): string[] {
  const { name, tradingNames } = identityOf(evaluate(policy, caseFile))
  return name ? [name, ...tradingNames] : []
}
