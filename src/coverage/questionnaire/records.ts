import type { Answer } from '../case-file/answers.js'
import type { CaseFile } from '../case-file/format.js'
import type { AnswerSheet } from './answer-sheet.js'
import { questionnaireOf } from './questionnaire.js'

/** Gives a record with one entry set, or with `undefined` removed. A record with no entries is left out. */
export function withKey<Entry>(
  record: Readonly<Record<string, Entry>> | undefined,
  key: string,
  entry: NoInfer<Entry> | undefined,
): Record<string, Entry> | undefined {
  const { [key]: _, ...rest } = record ?? {}
  if (entry !== undefined) return { ...record, [key]: entry }
  return Object.keys(rest).length > 0 ? rest : undefined
}

export function withRecord(file: CaseFile, id: string, answer: Answer | undefined): CaseFile {
  return { ...file, answers: withKey(file.answers, id, answer) }
}

/** Records, as staff's, each answer that so far was only read from what the case file says. */
export function withReadAnswersRecorded(sheet: AnswerSheet): CaseFile {
  const read = questionnaireOf(sheet).questions.filter(
    ({ topic, source, answer, required }) =>
      required && answer !== undefined && !sheet.given(topic.key, source),
  )
  return read.reduce(
    (file, { id, answer }) => withRecord(file, id, { by: 'staff', value: answer }),
    sheet.file,
  )
}
