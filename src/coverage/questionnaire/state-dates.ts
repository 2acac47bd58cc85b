import type { FactValue } from '../../policy/conditions/value.js'
import { addDays } from '../../values/day.js'
import type { Respondent } from '../case-file/answers.js'
import type { CaseFile, Source } from '../case-file/format.js'
import { badAnswer } from '../casework/refusals.js'
import { withSourceChanged } from '../casework/sources.js'
import { phrasesOf } from '../wording/phrases.js'
import type { AnswerSheet } from './answer-sheet.js'
import { questionId, type Topic } from './question.js'
import { withRecord } from './records.js'

/** The four questions about when a client had a source all speak of its two dates, so each keeps the others true. */
export function withDates(
  sheet: AnswerSheet,
  topic: Topic,
  source: Source,
  value: FactValue,
  by: Respondent,
): CaseFile {
  const { policy, file } = sheet
  const { year } = policy
  const say = phrasesOf(policy)
  const changed = (change: Partial<Source>, unsaid: readonly string[] = []) =>
    unsaid.reduce(
      (current, key) => withRecord(current, questionId(key, source), undefined),
      withSourceChanged(file, source, change),
    )
  const earlierStart = source.start && source.start <= year.start ? source.start : undefined
  const laterEnd = source.end && source.end > year.end ? source.end : undefined
  const goesOn = { end: laterEnd, continuing: laterEnd ? undefined : true }

  if (topic.what === 'whole_year') {
    const end = source.end === year.end ? {} : goesOn
    return value
      ? changed({ start: earlierStart, ...end }, ['had', 'start', 'end'])
      : changed({ continuing: undefined })
  }
  if (topic.what === 'had' && value)
    return sheet.isInYear(source) ? file : changed({ end: undefined }, ['end'])
  if (topic.what === 'had') {
    const end = addDays(year.start, -1)
    const start = source.start && source.start <= end ? source.start : undefined
    return partYear(sheet, changed({ start, end, continuing: undefined }, ['start', 'end']), source, by)
  }
  if (typeof value !== 'string') return changed(topic.what === 'start' ? { start: earlierStart } : goesOn)

  const [start, end] = topic.what === 'start' ? [value, source.end] : [source.start, value]
  if (start && end && end < start) {
    throw badAnswer(
      `It cannot have ended on ${say.day(end)}, before it began on ${say.day(start)}. Please check the date.`,
    )
  }
  if (topic.what === 'start' ? value > year.end : value < year.start) {
    throw badAnswer(
      `We are asking about the year from ${say.day(year.start)} to ${say.day(year.end)}, and ${say.day(value)} is outside it. Please check the date, or tell us that you did not have it in that year.`,
    )
  }
  const dated = changed(topic.what === 'start' ? { start } : { end, continuing: undefined })
  const isWithin = topic.what === 'start' ? value > year.start : value < year.end
  return isWithin ? partYear(sheet, dated, source, by) : dated
}

function partYear(sheet: AnswerSheet, file: CaseFile, source: Source, by: Respondent): CaseFile {
  if (!sheet.outline.bySourceType.get(source.type)?.asksDates) return file
  return withRecord(file, questionId('whole_year', source), { by, value: false })
}
