import type { HistoryQuery, ReportFragment } from '../generated/operations.js'
import { sourceName } from '../ui/names.js'

/** An entry of one of the case file's lists, spelt as the timeline records it. */
export type Entry = Readonly<Record<string, unknown>>

/** Turns the ids in a timeline into the names that people use. */
export interface Names {
  /** Gives the policy's label for a kind of paper, a fact, a box, or a sort of source, income or expense. */
  label(of: keyof HistoryQuery['policy'], id: unknown): string
  /** Names an entry of a list. One that has been removed is named from what the timeline recorded of it. */
  entry(list: string, id: unknown): string
  question(id: string): string | undefined
}

export function namesFor(report: ReportFragment, { policy, taxpayer }: HistoryQuery): Names {
  const { sources = [], income = [], expenses = [], timeline } = taxpayer?.caseFile ?? {}
  const entries = new Map<string, Entry>()
  for (const { path, from, to } of timeline?.nodes.flatMap(({ edits }) => edits) ?? []) {
    const entry = path.length === 2 && JSON.parse(to ?? from ?? 'null')
    if (entry && typeof entry === 'object') entries.set(path.join('/'), entry)
  }
  for (const { source, ...line } of income) entries.set(`income/${line.id}`, { ...line, source: source?.id })
  for (const { source, ...line } of expenses)
    entries.set(`expenses/${line.id}`, { ...line, source: source?.id })
  for (const {
    document: { id, kindId, fileName },
  } of report.findings) {
    entries.set(`documents/${id}`, { kind: kindId, file_name: fileName })
  }

  const label: Names['label'] = (of, id) =>
    policy[of].find((each) => each.id === id)?.label ?? spaced(String(id))
  const entry: Names['entry'] = (list, id) => {
    const { kind, file_name, name, type, category, evidence, source } = entries.get(`${list}/${id}`) ?? {}
    const whose = source ? ` for ${entry('sources', source)}` : ''
    if (list === 'sources') {
      const listed = [...sources, ...report.sources].find((each) => each.id === id)
      return listed
        ? sourceName(listed)
        : String(name ?? (type ? `an unnamed ${label('sourceTypes', type)}` : 'a source'))
    }
    if (list === 'documents')
      return file_name ? `“${file_name}”` : kind ? `the ${label('documentKinds', kind)}` : 'a paper'
    if (list === 'waivers')
      return evidence ? `the waiver of the ${label('documentKinds', evidence)}${whose}` : 'a waiver'
    if (type ?? category)
      return `the ${type ? label('incomeTypes', type) : label('expenseCategories', category)}${whose}`
    return list === 'income' ? 'an item of income' : 'an expense'
  }
  const questions = report.questionnaire.sections.flatMap((section) => section.questions)
  return { label, entry, question: (id) => questions.find((question) => question.id === id)?.text }
}

/** Makes words of a name that has no label, such as `period_start` or `FinanceCosts`. */
export function spaced(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
}
