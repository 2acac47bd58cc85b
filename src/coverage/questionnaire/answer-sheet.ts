import type { Line } from '../../policy/conditions/environment.js'
import { statedValue } from '../../policy/conditions/names.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Gate } from '../../policy/format/questionnaire.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { Policy } from '../../policy/policy.js'
import type { Answer, Respondent } from '../case-file/answers.js'
import { type CaseFile, CLIENT, type Source } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import { type CaseIndex, indexCase } from '../case-index/case-index.js'
import { linesAbout, ownerOf, totalOf } from '../casework/lines.js'
import { PAPERS, withAmounts } from '../discrepancies/supply.js'
import type { OpenQuestion, Report } from '../report.js'
import { type Outline, outlineOf } from './outline.js'
import { type LineList, percentOf, type Question, questionId, splitId, type Topic } from './question.js'

/** What a case file says on a topic. */
interface Reading {
  readonly value: FactValue | undefined
  /** Whether it counts as an answer when nobody has given one. A default or last year's word does not. */
  readonly stands: boolean
  /** Who stated it, where that was not staff. */
  readonly by?: Respondent
}

/** Reads a case file as answers: for any topic, what is on file, who said so, and what last year said. */
export class AnswerSheet {
  readonly outline: Outline
  /** A case file that came confirmed and with no answers, as an import does, is taken at its word. */
  readonly isTakenAsRead: boolean
  readonly #answers: BySource<Answer>
  readonly #lastYear: BySource<FactValue>
  readonly #open: BySource<OpenQuestion>

  constructor(
    readonly policy: Policy,
    readonly file: CaseFile,
    readonly index: CaseIndex,
    readonly openQuestions: readonly OpenQuestion[],
  ) {
    this.outline = outlineOf(policy)
    this.#answers = bySource(Object.entries(file.answers ?? {}), index)
    this.#lastYear = bySource(Object.entries(file.last_year?.answers ?? {}), index)
    this.#open = bySource(
      openQuestions.map((question) => [question.id, question]),
      index,
    )
    this.isTakenAsRead = file.confirmed_by !== undefined && this.#answers.size === 0
  }

  given(key: string, source?: Source): Answer | undefined {
    return this.#answers.get(source?.id)?.get(key)
  }

  lastYear(key: string, source?: Source): FactValue | undefined {
    return this.#lastYear.get(source?.id)?.get(key)
  }

  isOpen(key: string, source?: Source): boolean {
    return this.#open.get(source?.id)?.has(key) ?? false
  }

  /** A source that was added through the questionnaire is an answer. Any other was on file before it. */
  isAdded(source: Source): boolean {
    return this.given('added', source) !== undefined
  }

  isInYear(source: Source): boolean {
    return !this.index.sources.isOutsideYear(source.id)
  }

  /** Gives the true facts that are the only reason for a source, if it is implied and has no line on file. */
  factsImplying(source: Source): Fact[] {
    if (!isImpliedSourceId(source.id)) return []
    if (this.file.income.some((line) => ownerOf(this.policy, this.index, line) === source.id)) return []
    return this.policy.definition.facts.filter(
      (fact) => fact.implies_source === source.type && (this.#stated(fact) ?? fact.default) === true,
    )
  }

  /** Gives this year's sources of the types that a gate adds. */
  sourcesUnder(gate: Gate): Source[] {
    if (gate.adds.length === 0) return []
    const { sorts } = this.outline
    return this.index.sources.active
      .filter(({ type }) => sorts.some((sort) => sort.gate === gate && sort.sourceType === type))
      .map(({ source }) => source)
  }

  lines(list: LineList, source?: Source): Line[] {
    const active = source && this.index.sources.find(source.id)
    return (active ?? this.index.taxpayer)[list].filter((line) => line.source === active)
  }

  /** Says whether this year or last has something on a topic that its gate's no would deny. */
  hasAny(topic: Topic, source?: Source): boolean {
    const lastYear = this.lastYear(topic.key, source)
    if (topic.what === 'fact') {
      const { fact } = topic
      return (
        (this.#stated(fact, source) ?? fact.default) !== fact.default ||
        (lastYear ?? fact.default) !== fact.default
      )
    }
    if (topic.what === 'gate') return this.sourcesUnder(topic.gate).length > 0
    return lastYear === true || this.#read(topic, source).value === true
  }

  question(topic: Topic, source?: Source, parentId?: string): Question {
    const given = this.given(topic.key, source)
    const { value, stands, by = 'staff' } = this.#read(topic, source)
    // If the case file has changed since an answer, staff or a paper have had the last word.
    const isCurrent = given !== undefined && given.value === value
    const notSure = isCurrent && given.not_sure === true
    const answer = !notSure && (given || stands || this.isTakenAsRead) ? value : undefined
    const isOptional = topic.what === 'amount' || topic.what === 'name'
    return {
      id: questionId(topic.key, source),
      topic,
      source,
      parentId,
      required: !isOptional || this.isOpen(topic.key, source),
      onFile: value,
      answer,
      notSure,
      by: notSure || answer !== undefined ? (isCurrent ? given.by : by) : undefined,
      needsSource: answer !== undefined && this.#needsSource(topic, answer),
    }
  }

  #needsSource(topic: Topic, answer: FactValue): boolean {
    if (topic.what === 'no_income') return answer === false && this.isOpen('nothing')
    if (topic.what !== 'gate' || answer !== true || topic.gate.adds.length === 0) return false
    return !this.sourcesUnder(topic.gate).some((source) => this.isAdded(source))
  }

  #stated(fact: Fact, source?: Source): FactValue | undefined {
    return statedValue(fact, {
      taxpayer: this.index.taxpayer,
      source: source && this.index.sources.find(source.id),
    })
  }

  #read(topic: Topic, source?: Source): Reading {
    const given = this.given(topic.key, source)?.value
    switch (topic.what) {
      case 'gate': {
        const holdsAny = () => topic.members.some((member) => this.hasAny(member, source))
        return { value: given ?? (this.isTakenAsRead ? holdsAny() : undefined), stands: false }
      }
      case 'fact':
        return this.#readFact(topic.key, topic.fact, source)
      case 'line': {
        const value = this.lines(topic.list, source).some(({ name }) => name === topic.name)
        return { value, stands: value && this.lastYear(topic.key, source) !== true }
      }
      case 'amount': {
        // The case file's own lines are read, since the index may hold figures that papers supplied.
        const lines = linesAbout(this.policy, this.file, this.index, topic, source)
        const by = lines.some(({ stated_by }) => stated_by === CLIENT) ? 'client' : undefined
        return { value: totalOf(lines.map(({ amount }) => amount)), stands: true, by }
      }
      case 'no_income':
        return { value: given, stands: false }
      case 'open':
        return { value: undefined, stands: false }
      default:
        return source ? this.#readSource(topic.what, source, given) : { value: undefined, stands: false }
    }
  }

  #readFact(key: string, fact: Fact, source?: Source): Reading {
    const stated = this.#stated(fact, source)
    if (stated === undefined)
      return { value: this.isOpen(key, source) ? undefined : fact.default, stands: false }
    if (source && this.isAdded(source)) return { value: stated, stands: false }
    // Confirming and rolling forward both write defaults down, without anyone having been asked.
    const mayBeUnasked = this.file.confirmed_by !== undefined || this.file.last_year !== undefined
    const isCarried = stated === this.lastYear(key, source)
    return { value: stated, stands: !isCarried && !(mayBeUnasked && stated === fact.default) }
  }

  #readSource(what: Topic['what'], source: Source, given: FactValue | undefined): Reading {
    const { year } = this.policy
    const start = source.start !== undefined && source.start > year.start ? source.start : undefined
    const end = source.end !== undefined && source.end <= year.end ? source.end : undefined
    const isDated = start !== undefined || (end !== undefined && end < year.end)
    switch (what) {
      case 'whole_year':
        return { value: !isDated && given !== false, stands: isDated }
      case 'had': {
        const isOneOff = this.policy.sourceTypes.get(source.type)?.one_off === true
        return { value: this.isInYear(source), stands: isDated || isOneOff }
      }
      case 'start':
        return { value: start ?? false, stands: source.start !== undefined }
      case 'end': {
        const isKnown = source.end !== undefined || source.continuing === true
        // Whoever said "the whole year" also said that it did not end.
        const wholeYear = this.given('whole_year', source)
        const by = source.continuing && wholeYear?.value === true ? wholeYear.by : undefined
        return { value: end ?? (this.isOpen('end', source) ? undefined : false), stands: isKnown, by }
      }
      case 'share': {
        const percent = source.share && percentOf(source.share)
        const value = percent ?? (this.isTakenAsRead ? 100 : undefined)
        return { value, stands: value !== this.lastYear('share', source) }
      }
      case 'name':
        return { value: source.name, stands: true }
      default:
        return { value: true, stands: true }
    }
  }
}

/** Entries by source id, with `undefined` for the taxpayer, and then by key. */
type BySource<Entry> = ReadonlyMap<string | undefined, ReadonlyMap<string, Entry>>

/** What was said of an implied source holds for the real one that has since taken its place. */
function bySource<Entry>(
  entries: readonly (readonly [string, Entry])[],
  { sources }: CaseIndex,
): BySource<Entry> {
  const grouped = new Map<string | undefined, Map<string, Entry>>()
  for (const [id, entry] of entries) {
    const [key, named] = splitId(id)
    const sourceId = named && isImpliedSourceId(named) ? (sources.find(named)?.id ?? named) : named
    grouped.set(sourceId, (grouped.get(sourceId) ?? new Map<string, Entry>()).set(key, entry))
  }
  return grouped
}

/** The sheet sees the amounts that papers supplied, as the report did. */
export function sheetOf({ policy, caseFile, openQuestions, suppliedAmounts }: Report): AnswerSheet {
  const index = indexCase(policy, withAmounts(caseFile, suppliedAmounts, PAPERS))
  return new AnswerSheet(policy, caseFile, index, openQuestions)
}
