import type { MAIL_PLACEHOLDERS } from '../../policy/format/mail.js'
import type { PolicyDefinition } from '../../policy/format/policy.js'
import type { TASK_PLACEHOLDERS } from '../../policy/format/task-wording.js'
import type {
  QUESTION_PLACEHOLDERS,
  REASON_PLACEHOLDERS,
  REQUEST_PLACEHOLDERS,
} from '../../policy/format/wording.js'
import type { Policy } from '../../policy/policy.js'
import { fill } from '../../policy/template.js'
import type { Day } from '../../values/day.js'
import { memoize } from '../../values/memoize.js'
import type { Period } from '../../values/period.js'
import type { Document, Source } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import type { Conflict } from '../report.js'

type Questions = typeof QUESTION_PLACEHOLDERS
type Requests = typeof REQUEST_PLACEHOLDERS
type Mail = typeof MAIL_PLACEHOLDERS
type Tasks = typeof TASK_PLACEHOLDERS
type Reasons = typeof REASON_PLACEHOLDERS

/** A caller must give every placeholder that a template may use, so none is ever left unfilled. */
type Values<Placeholders extends readonly string[]> = Readonly<Record<Placeholders[number], string>>

/** Captures the form, the section if there is one, and the number, as in `SA100_TR3_b2`. */
const BOX_ID = /^([^_]+)(?:_([^_]+))?_b([^_]+)$/

const cache = new WeakMap<Policy, Phrases>()

export function phrasesOf(policy: Policy): Phrases {
  let phrases = cache.get(policy)
  if (!phrases) {
    phrases = new Phrases(policy)
    cache.set(policy, phrases)
  }
  return phrases
}

/** Puts a policy's templates, and the names, dates and amounts that go in them, into words. */
export class Phrases {
  readonly #policy: Policy
  readonly #definition: PolicyDefinition
  // These are made on first use, because each takes milliseconds to make and many reports need none of them.
  #days?: Intl.DateTimeFormat
  #money?: Intl.NumberFormat
  #lists: Partial<Record<'conjunction' | 'disjunction', Intl.ListFormat>> = {}

  constructor(policy: Policy) {
    this.#policy = policy
    this.#definition = policy.definition
  }

  question<Key extends keyof Questions>(key: Key, values: Values<Questions[Key]>): string {
    return fill(this.#definition.question_templates[key], values)
  }

  request<Key extends keyof Requests>(key: Key, values: Values<Requests[Key]>): string {
    return fill(this.#definition.request_templates[key], values)
  }

  reason<Key extends keyof Reasons>(key: Key, values: Values<Reasons[Key]>): string {
    return fill(this.#definition.reason_templates[key], values)
  }

  mail<Key extends keyof Mail>(key: Key, values: Values<Mail[Key]>): string {
    return fill(this.#definition.mail_templates[key], values)
  }

  task<Key extends keyof Tasks>(key: Key, values: Values<Tasks[Key]>): string {
    return fill(this.#definition.task_templates[key], values)
  }

  all(parts: readonly string[]): string {
    return this.#list('conjunction', parts)
  }

  any(parts: readonly string[]): string {
    return this.#list('disjunction', parts)
  }

  readonly day = memoize((day: Day): string => {
    this.#days ??= new Intl.DateTimeFormat(this.#definition.locale, { dateStyle: 'long', timeZone: 'UTC' })
    return this.#days.format(Date.parse(day))
  })

  periods(periods: readonly Period[]): string {
    return this.all(
      periods.map(({ start, end }) =>
        this.question('period', { start: this.day(start), end: this.day(end) }),
      ),
    )
  }

  amount(pounds: number): string {
    const { locale, currency } = this.#definition
    this.#money ??= new Intl.NumberFormat(locale, { style: 'currency', currency })
    return this.#money.format(pounds)
  }

  /** Gives "Acme Ltd", or "your employer". A listed source with no name shows its id, to tell two apart. */
  sourceName({ id, type, name }: Source): string {
    if (name) return name
    const unnamed = this.#policy.sourceTypes.get(type)?.unnamed
    if (!unnamed) return id
    return isImpliedSourceId(id) || id === type ? unnamed : `${unnamed} (${id})`
  }

  /** Gives "from Acme Ltd", or nothing where there is no source. */
  ofSource(source: Source | undefined): string {
    if (!source) return ''
    const preposition =
      this.#policy.sourceTypes.get(source.type)?.preposition ?? this.question('preposition', {})
    return `${preposition} ${this.sourceName(source)}`
  }

  /** Gives the label of an income type or expense category, or the name itself if the policy lacks it. */
  lineLabel(list: 'income' | 'expenses', name: string): string {
    const declared = list === 'income' ? this.#policy.incomeTypes : this.#policy.expenseCategories
    return declared.get(name)?.label ?? name
  }

  kindOf({ kind }: Document): string {
    return this.#policy.kinds.get(kind)?.label ?? kind
  }

  /** Gives "SA105:20 and SA105:27". Where a form restarts its numbering, each section is named once. */
  boxes(boxIds: readonly string[]): string {
    const sections = new Map<string, string[]>()
    for (const id of boxIds) {
      const [, form, section = '', number] = BOX_ID.exec(id) ?? []
      sections.set(section, [...(sections.get(section) ?? []), form ? `${form}:${number}` : id])
    }
    return this.all(
      Array.from(sections, ([section, names]) => {
        const boxes = this.all(names)
        return section ? this.question('section', { boxes, section: section.replaceAll('-', ' ') }) : boxes
      }),
    )
  }

  /** Words both sides of each conflict. `name` says which document gave a figure. */
  conflicts(conflicts: readonly Conflict[], name: (document: Document) => string): string {
    const disagreements = conflicts.map(({ boxId, figures }) => {
      const names = figures.map(({ document }) => name(document))
      const amounts = figures.map(({ document, amount }, at) => {
        const sent = name(document)
        const template = names.indexOf(sent) < at ? 'another_figure' : 'figure'
        return this.question(template, { amount: this.amount(amount), sent })
      })
      const label = this.#policy.boxes.get(boxId)?.label ?? boxId
      return this.question('disagreement', { box: this.boxes([boxId]), label, amounts: this.all(amounts) })
    })
    return disagreements.join('; ')
  }

  #list(type: 'conjunction' | 'disjunction', parts: readonly string[]): string {
    if (parts.length < 2) return parts[0] ?? ''
    this.#lists[type] ??= new Intl.ListFormat(this.#definition.locale, { type })
    return this.#lists[type].format(parts)
  }
}
