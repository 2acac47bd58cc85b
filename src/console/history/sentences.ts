import type { ChangeFragment } from '../generated/operations.js'
import { capitalised, day, money, period } from '../ui/format.js'
import { actorName } from '../ui/names.js'
import { type Entry, type Names, spaced } from './names.js'

/** What each action did. `{it}` stands for the entry that it was done to. */
const ACTIONS: Readonly<Record<string, string>> = {
  accept_answer: "accepted the client's answer",
  accept_reading: 'accepted the proposed reading of {it}',
  add_income_source: 'added a source of income',
  add_taxpayer: 'added the client',
  answer_question: 'answered a question',
  answer_questionnaire: 'answered the questionnaire',
  approve_waiver: 'approved {it}',
  archive_taxpayer: 'archived the client',
  assign_document: 'said what {it} is for',
  confirm_year: 'confirmed the year',
  declare_no_income: 'said that there was no income',
  decline_reading: 'declined the proposed reading of {it}',
  end_source: 'said when a source ended',
  import: 'imported the case file',
  import_records: 'imported records',
  propose_reading: 'proposed a reading of {it}',
  propose_waiver: 'proposed {it}',
  reject_document: 'rejected {it}',
  remove_document: 'deleted {it}',
  remove_expense: 'removed {it}',
  remove_income: 'removed {it}',
  remove_income_source: 'removed a source of income',
  remove_source: 'removed {it}',
  remove_waiver: 'removed {it}',
  reopen_discrepancy: 'reopened a difference in the figures',
  reopen_document: 'took back the verdict on {it}',
  replace_document: 'made {it} replace another paper',
  reply_to_discrepancy: 'replied to our query',
  restore_taxpayer: 'restored the client',
  review_document: 'checked and verified {it}',
  roll_forward: 'started this year from the last',
  set_document: 'recorded what {it} says',
  set_expense: 'recorded {it}',
  set_income: 'recorded {it}',
  set_source: 'recorded the details of {it}',
  settle_discrepancy: 'dealt with a difference in the figures',
  update_taxpayer: "changed the client's details",
  upload_document: 'sent {it}',
  verify_document: 'verified {it}',
  waive_requirement: 'granted {it}',
  withdraw_waiver: 'withdrew {it}',
}

const FIELDS: Readonly<Record<string, string>> = {
  utr: 'UTR',
  ni_number: 'National Insurance number',
  start: 'first day',
  end: 'last day',
  period_start: 'first day covered',
  period_end: 'last day covered',
  periods: 'time covered',
  previous_amount: "last year's amount",
  supersedes: 'paper that it replaces',
  rejection_reason: 'note for the practice',
  rejection_message: 'message for the client',
}

/** The headline says what these would, or they are the gateway's own bookkeeping. */
const UNSAID =
  /^(id|(verified|rejected|confirmed|stated)_by|confirmed_on|by|proposed|archived|continuing|problem|proposal|remarks|part|pages|value_pages|\w+_confidence|file_hash|media_type|held_answers|last_year)$/

const LISTS = ['sources', 'income', 'expenses', 'documents', 'waivers']

interface Edit {
  readonly path: readonly string[]
  readonly from: unknown
  readonly to: unknown
}

export function describeChange({ action, by, edits: recorded }: ChangeFragment, names: Names) {
  const edits = recorded.map(({ path, from, to }) => ({
    path,
    from: JSON.parse(from ?? 'null'),
    to: JSON.parse(to ?? 'null'),
  }))
  // Confirming writes down dozens of defaults, which the questionnaire's own answers already tell.
  const told = action === 'confirm_year' ? [] : withLinesPaired(edits, names)
  const entries = edits.map(({ path }) => path).filter(([list = '']) => LISTS.includes(list))
  // A paper can supply an amount, and then the change is still about the paper.
  const [list = 'documents', id] = entries.find(([each]) => each === 'documents') ?? entries[0] ?? []
  const phrase = ACTIONS[action] ?? `made a change (${spaced(action)})`
  const subject = phrase.includes('{it}') ? `${list}/${id}` : undefined
  return {
    headline: `${actorName(by)} ${phrase.replace('{it}', () => names.entry(list, id))}.`,
    details: [...new Set(told.flatMap((edit) => sentences(edit, names, subject)))],
  }
}

/** The timeline records a change to a line that has no id as a removal and an addition. This makes them one. */
function withLinesPaired(edits: readonly Edit[], names: Names): Edit[] {
  const nameOf = ({ path: [list = '', id, field] }: Edit) =>
    (list === 'income' || list === 'expenses') && !field ? names.entry(list, id) : undefined
  return edits.flatMap((edit) => {
    const name = nameOf(edit)
    const [removed, added, another] = name ? edits.filter((each) => nameOf(each) === name) : []
    if (!removed?.from || !added?.to || another) return [edit]
    const [from = null, to = null] = [(removed.from as Entry).amount, (added.to as Entry).amount]
    return edit === added && from !== to ? [{ path: [...added.path, 'amount'], from, to }] : []
  })
}

function sentences({ path, from, to }: Edit, names: Names, subject: string | undefined): string[] {
  const [head = '', id = ''] = path
  if (head === 'answers') return answerSentences({ path, from, to }, names)
  if (head === 'settlements') return settlementSentences(from, to)
  if (!LISTS.includes(head)) return fieldSentences({ path, from, to }, names)
  const name = names.entry(head, id)
  const isSubject = subject === `${head}/${id}`
  if (path.length > 2)
    return fieldSentences(
      { path: path.slice(2), from, to },
      names,
      isSubject && head === 'documents' ? undefined : name,
    )
  const { amount, kind, reason } = (to ?? from) as Entry
  const worth = typeof amount === 'number' ? `, of ${money(amount)},` : ''
  if (!isSubject || worth) return [`${capitalised(name)}${worth} was ${to ? 'added' : 'removed'}.`]
  if (reason) return [`The reason was “${reason}”.`]
  return kind && to ? [`It was filed as: ${names.label('documentKinds', kind)}.`] : []
}

function fieldSentences({ path, from, to }: Edit, names: Names, owner?: string): string[] {
  const [field = '', key] = path
  if (UNSAID.test(field)) return []
  const isMapping = ['facts', 'properties', 'values'].includes(field)
  if (isMapping && key === undefined) {
    return Object.entries(to ?? from ?? {}).flatMap(([each, value]) =>
      fieldSentences({ path: [field, each], from: to ? null : value, to: to ? value : null }, names, owner),
    )
  }
  const what =
    field === 'values' ? `figure for “${names.label('boxes', key)}”` : (FIELDS[field] ?? spaced(field))
  const topic =
    isMapping && field !== 'values'
      ? `The answer to whether ${owner ?? 'the client'} ${names.label('facts', key)}`
      : `The ${what}${owner ? ` of ${owner}` : ''}`
  const [was, now] = [from, to].map((value) => valueInWords(field, value, names))
  if (from === null) return [`${topic} is now ${now}.`]
  return [`${topic} was ${was}, and is now ${to === null ? 'blank' : now}.`]
}

function valueInWords(field: string, value: unknown, names: Names): string {
  if (Array.isArray(value)) return value.map((each) => valueInWords(field, each, names)).join(' and ')
  if (field === 'periods' && value) return period(value as { start: string; end: string })
  if (field === 'source' || field === 'sources') return names.entry('sources', value)
  if (field === 'supersedes') return names.entry('documents', value)
  if (field === 'kind' || field === 'evidence') return names.label('documentKinds', value)
  if (field === 'type' || field === 'category' || field === 'ground') return spaced(String(value))
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (typeof value === 'number') return /amount|values/.test(field) ? money(value) : String(value)
  if (/^\d{4}-\d\d-\d\d$/.test(String(value))) return day(String(value))
  return field === 'tax_year' ? String(value) : `“${value}”`
}

/** An answer that sets a fact or an amount is told by that edit, so only a bare yes, no or "not sure" is told here. */
function answerSentences({ path: [, id, field], to }: Edit, names: Names): string[] {
  const answer = field === undefined ? to : { [field]: to }
  const answers = (id === undefined ? to : { [id]: answer }) as Record<string, Entry | null> | null
  return Object.entries(answers ?? {}).flatMap(([questionId, given]) => {
    const question = names.question(questionId)
    const said = given?.not_sure
      ? 'Not sure'
      : typeof given?.value === 'boolean' && (given.value ? 'Yes' : 'No')
    return question && said ? [`${question} ${said}.`] : []
  })
}

function settlementSentences(from: unknown, to: unknown): string[] {
  const before = new Set([from ?? []].flat().map((each) => JSON.stringify(each)))
  const added = [to ?? []].flat().filter((each) => !before.has(JSON.stringify(each))) as Entry[]
  return added.flatMap(({ reason, question, answer }) => {
    if (reason) return [`It was accepted, with the reason “${reason}”.`]
    if (answer) return [`The reply was “${answer}”.`]
    return question ? [`The client is to be asked “${question}”`] : []
  })
}
