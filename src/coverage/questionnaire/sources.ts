import { GatewayError } from '../../errors.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { Policy } from '../../policy/policy.js'
import type { Day } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import { nameWords } from '../../values/names.js'
import type { Respondent } from '../case-file/answers.js'
import type { CaseFile, Source } from '../case-file/format.js'
import { badAnswer } from '../casework/refusals.js'
import { unusedSourceId, withLinesPinned } from '../casework/sources.js'
import { sourceIdsOf } from '../documents/screening.js'
import { phrasesOf } from '../wording/phrases.js'
import { afterChange, type Before, beforeChange, findSource, withTopicAnswered } from './answer.js'
import { checkedAnswer } from './answer-type.js'
import { factTopic, fixedTopic, gateKey, lineTopic, questionId, splitId } from './question.js'
import { withRecord } from './records.js'

export interface NewSource {
  readonly incomeType: string
  readonly name?: string
  readonly start?: Day
  readonly end?: Day
}

/**
 * Adds a source with its sort of income, and answers yes to the gates above it. One that is on file under
 * the same name only gains the income, unless it has other dates, so saying a thing twice adds it once.
 */
export function withSourceAdded(
  policy: Policy,
  original: CaseFile,
  wanted: NewSource,
  by: Respondent,
): CaseFile {
  const { incomeType, start, end } = wanted
  const declared = policy.incomeTypes.get(incomeType)
  if (!declared) {
    const known = [...policy.incomeTypes.keys()].join(', ')
    throw badAnswer(
      `We do not know a sort of income called ${quote(incomeType)}. It can be: ${known}.`,
      'incomeType',
    )
  }
  const name = wanted.name?.trim() ? String(checkedAnswer('text', wanted.name, 'name')) : undefined
  const type = declared.source_type
  const first = beforeChange(policy, original)
  const twin = type ? twinOf(first, type, { ...wanted, name }) : undefined
  const withDates = (file: CaseFile, sourceId: string) =>
    withDate(policy, withDate(policy, file, sourceId, 'start', start, by), sourceId, 'end', end, by)
  if (!type || twin) {
    const file = withTopicAnswered(first, { topic: lineTopic('income', incomeType), source: twin }, true, by)
    return twin ? withDates(withoutLineRecord(first, file, incomeType, twin), twin.id) : file
  }

  const before = beforeChange(policy, withLinesPinned(policy, first.sheet.file, type))
  const { file, outline } = before.sheet
  const source: Source = { id: unusedSourceId(file, type), type, ...(name && { name }) }
  const sort =
    outline.sorts.find(({ id }) => id === incomeType) ??
    outline.sorts.find((each) => each.sourceType === type)
  const types = [
    incomeType,
    ...(sort?.with ?? []).filter((id) => id !== incomeType && policy.incomeTypes.has(id)),
  ]
  const added = [
    questionId('added', source),
    ...(sort ? [gateKey(sort.gate), gateKey(sort.topGate)] : []),
  ].reduce((current, id) => withRecord(current, id, { by, value: true }), {
    ...file,
    sources: [...file.sources, source],
    income: [...file.income, ...types.map((each) => ({ type: each, source: source.id }))],
  })
  const named = name ? withRecord(added, questionId('name', source), { by, value: name }) : added
  const question = { ...before.sheet.question(fixedTopic('added'), source), answer: false, by: undefined }
  return withDates(afterChange(before, named, question, true, by), source.id)
}

/** To name a source again with the income that it has is no answer, and raises no question. */
function withoutLineRecord({ sheet }: Before, file: CaseFile, incomeType: string, source: Source): CaseFile {
  return sheet.lines('income', source).some(({ name }) => name === incomeType) ? sheet.file : file
}

function twinOf({ sheet }: Before, type: string, { name, start }: NewSource): Source | undefined {
  if (!name) return undefined
  const words = (text: string) => nameWords(text, [])
  return sheet.index.sources
    .ofType(type)
    .map(({ source }) => source)
    .find(
      (each) =>
        each.name && words(each.name) === words(name) && (!start || start === each.start || !each.end),
    )
}

function withDate(
  policy: Policy,
  file: CaseFile,
  sourceId: string,
  what: 'start' | 'end',
  day: Day | undefined,
  by: Respondent,
): CaseFile {
  if (!day) return file
  const before = beforeChange(policy, file)
  return withTopicAnswered(
    before,
    { topic: fixedTopic(what), source: findSource(before.sheet, sourceId) },
    day,
    by,
  )
}

/** A source that was on file and ended before the year began is one that the client did not have in it. */
export function withSourceEnded(
  policy: Policy,
  file: CaseFile,
  sourceId: string,
  end: Day,
  by: Respondent,
): CaseFile {
  checkedAnswer('date', end, 'end')
  const before = beforeChange(policy, file)
  const source = findSource(before.sheet, sourceId)
  const wasBefore = end < policy.year.start && !before.sheet.isAdded(source)
  return withTopicAnswered(
    before,
    { topic: fixedTopic(wasBefore ? 'had' : 'end'), source },
    !wasBefore && end,
    by,
  )
}

/**
 * Removes a source that the questionnaire added, with its lines and answers. One that was on file before
 * is kept, as a source that the client did not have this year, so that the answer can be changed back.
 *
 * @throws GatewayError `conflict` while a paper that staff have not rejected names it.
 */
export function withSourceRemoved(
  policy: Policy,
  original: CaseFile,
  sourceId: string,
  by: Respondent,
): CaseFile {
  const before = beforeChange(policy, original)
  const { sheet } = before
  const { file } = sheet
  const source = findSource(sheet, sourceId)
  const implying = sheet.factsImplying(source)
  if (implying.length > 0) {
    const deny = (current: CaseFile, fact: Fact) =>
      withTopicAnswered(beforeChange(policy, current), { topic: factTopic(fact) }, false, by)
    return implying.reduce(deny, file)
  }
  if (!sheet.isAdded(source))
    return withTopicAnswered(before, { topic: fixedTopic('had'), source }, false, by)
  if (file.documents.some((each) => !each.rejected_by && sourceIdsOf(each).includes(source.id))) {
    const called = phrasesOf(policy).sourceName(source)
    const advice = by === 'client' ? 'Please ask us to remove it for you.' : 'Move or reject the paper first.'
    throw new GatewayError('conflict', `We already hold a paper for ${called}. ${advice}`)
  }

  const added = sheet.question(fixedTopic('added'), source)
  const isOthers = (entry: { readonly source?: string }) => entry.source !== source.id
  const others = <Entry>(record: Record<string, Entry> = {}, kept?: string) =>
    Object.fromEntries(Object.entries(record).filter(([id]) => id === kept || splitId(id)[1] !== source.id))
  const removed: CaseFile = {
    ...file,
    sources: file.sources.filter(({ id }) => id !== source.id),
    income: file.income.filter(isOthers),
    expenses: file.expenses.filter(isOthers),
    waivers: file.waivers.filter(isOthers),
    documents: file.documents.map((document) => {
      if (!sourceIdsOf(document).includes(source.id)) return document
      const sources = document.sources?.filter((id) => id !== source.id)
      return { ...document, source: isOthers(document) ? document.source : undefined, sources }
    }),
    answers: others(file.answers),
    held_answers: others(file.held_answers, added.id),
  }
  return afterChange(before, removed, added, false, by)
}
