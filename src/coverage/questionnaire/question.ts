import type { FactValue } from '../../policy/conditions/value.js'
import type { Gate } from '../../policy/format/questionnaire.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { Respondent } from '../case-file/answers.js'
import type { Source } from '../case-file/format.js'
import type { OpenQuestion } from '../report.js'

export type LineList = 'income' | 'expenses'

/** A topic is what a question asks, whichever source it asks it of. Its key starts the question's id. */
export type Topic = { readonly key: string } & (
  | { readonly what: 'gate'; readonly gate: Gate; readonly members: readonly Topic[] }
  | { readonly what: 'fact'; readonly fact: Fact }
  | { readonly what: 'line'; readonly list: LineList; readonly name: string }
  | { readonly what: 'amount'; readonly list: LineList; readonly name: string }
  | { readonly what: 'open'; readonly question: OpenQuestion }
  | { readonly what: FixedTopic }
)

type FixedTopic = 'name' | 'whole_year' | 'had' | 'start' | 'end' | 'share' | 'added' | 'no_income'

export type TopicOf<What extends Topic['what']> = Topic & { readonly what: What }

/** One question for one client. It holds causes, and `describe.ts` puts it into words. */
export interface Question {
  /** The topic's key, then `@` and the source's id if it has one. An open question keeps its own id. */
  readonly id: string
  readonly topic: Topic
  readonly source?: Source
  /** The id of the gate that it lies under. */
  readonly parentId?: string
  readonly required: boolean
  /** What the case file says or assumes, whether or not anyone has answered this year. */
  readonly onFile?: FactValue
  readonly answer?: FactValue
  readonly notSure: boolean
  readonly by?: Respondent
  /** Whether the answer calls for a source that nobody has added yet. */
  readonly needsSource: boolean
}

/** The questions about one source, or under one of the top gates, or with neither, the rest. */
export interface Section {
  readonly source?: Source
  readonly gate?: Gate
  readonly questions: readonly Question[]
}

export interface Questionnaire {
  readonly sections: readonly Section[]
  /** Every section's questions, in the order to ask them. */
  readonly questions: readonly Question[]
  /** The questions that stand in the way of confirming. */
  readonly unanswered: readonly Question[]
}

export function fixedTopic(what: FixedTopic): Topic {
  return { what, key: what }
}

export function factTopic(fact: Fact): TopicOf<'fact'> {
  return { what: 'fact', key: `fact:${fact.id}`, fact }
}

export function lineTopic(list: LineList, name: string): Topic {
  return { what: 'line', key: `has_${list}:${name}`, list, name }
}

export function amountTopic(list: LineList, name: string): Topic {
  return { what: 'amount', key: `${list}:${name}`, list, name }
}

export function gateKey({ id }: Gate): string {
  return `gate:${id}`
}

/** Gives the topic whose question has the same id as an open question. */
export function topicOf(question: OpenQuestion): Topic {
  switch (question.cause) {
    case 'fact_unknown':
      return factTopic(question.fact)
    case 'amount_unknown':
      return amountTopic(question.list, question.name)
    case 'end_unknown':
      return fixedTopic('end')
    default:
      return { what: 'open', key: question.id, question }
  }
}

export function questionId(key: string, source?: { readonly id: string }): string {
  return source ? `${key}@${source.id}` : key
}

/** A source's id may contain `@`, but a key does not. */
export function splitId(id: string): [key: string, sourceId: string | undefined] {
  const at = id.indexOf('@')
  return at < 0 ? [id, undefined] : [id.slice(0, at), id.slice(at + 1)]
}

export function isAnswered({ answer, notSure, needsSource }: Question): boolean {
  return notSure || (answer !== undefined && !needsSource)
}

/** A case file holds a share as a fraction, and a client gives it as a percentage. */
export function percentOf(share: number): number {
  return Math.round(share * 10_000) / 100
}
