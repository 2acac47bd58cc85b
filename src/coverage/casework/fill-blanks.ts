import type { Policy } from '../../policy/policy.js'
import { namesMatch } from '../../values/names.js'
import type { CaseFile, Expense, Income, Source } from '../case-file/format.js'
import { indexCase } from '../case-index/case-index.js'
import { nameFiller } from '../documents/accounts.js'
import { lineTopic, questionId } from '../questionnaire/question.js'
import { ownerOf } from './lines.js'
import { unusedSourceId, withLinesPinned, withSourceRenamed } from './sources.js'

/**
 * Rolls forward into a year that already has a case file, by taking from `next` only what `current` leaves
 * blank. It is done once, so that what staff remove afterwards does not come back.
 */
export function withBlanksFilled(policy: Policy, current: CaseFile, next: CaseFile): CaseFile {
  if (current.last_year) return current
  const types = [...new Set(next.sources.map(({ type }) => type))]
  const rolled = types.reduce((each, type) => withLinesPinned(policy, each, type), next)
  let [file, carried] = [current, rolled]
  const taken = new Set<string>()
  for (const old of rolled.sources) {
    const twin = twinOf(policy, file, old, rolled, taken)
    // With no twin, the income that names no source goes to last year's source if that is the only one.
    const isAlone = !file.sources.some(({ type }) => type === old.type) && countOf(rolled, old.type) === 1
    if (!twin && !isAlone) file = withLinesPinned(policy, file, old.type)
    const isFree = !file.sources.some(({ id }) => id === old.id)
    const id =
      twin?.id ??
      (isFree
        ? old.id
        : unusedSourceId({ ...carried, sources: [...file.sources, ...rolled.sources] }, old.type))
    const merged = {
      ...old,
      ...(twin?.continuing && { end: undefined }),
      ...twin,
      id,
      facts: { ...old.facts, ...twin?.facts },
    }
    const sources = twin
      ? file.sources.map((each) => (each.id === id ? merged : each))
      : [...file.sources, merged]
    file = { ...file, sources }
    carried = withSourceRenamed(carried, old.id, id)
    taken.add(id)
  }

  const index = indexCase(policy, file)
  const sortOf = (line: Income | Expense) =>
    JSON.stringify(['type' in line ? line.type : line.category, ownerOf(policy, index, line), line.account])
  /** A no from the client is not a blank, and nor is income of a type that this year has several sources of. */
  const isBlank = (line: Income | Expense) => {
    const owner = ownerOf(policy, index, line)
    const { key } = 'type' in line ? lineTopic('income', line.type) : lineTopic('expenses', line.category)
    if (file.answers?.[questionId(key, owner ? { id: owner } : undefined)]?.value === false) return false
    const type = 'type' in line && policy.incomeTypes.get(line.type)?.source_type
    return !type || owner !== undefined || index.sources.ofType(type).length === 0
  }
  const withCarried = <Line extends Income | Expense>(own: readonly Line[], old: readonly Line[]): Line[] => {
    const lines = [...own]
    for (const line of old) {
      const twins = own.filter((each) => sortOf(each) === sortOf(line))
      const [first] = twins
      if (!first) {
        if (isBlank(line)) lines.push(line)
      } else if (twins.every(({ previous_amount }) => previous_amount === undefined)) {
        lines[own.indexOf(first)] = { ...first, previous_amount: line.previous_amount }
      }
    }
    return lines
  }
  const isHeld = ({ doc_id, file_hash }: CaseFile['documents'][number]) =>
    file.documents.some((each) => each.doc_id === doc_id || (file_hash && each.file_hash === file_hash))
  const stated = Object.fromEntries(Object.entries(file).filter(([, value]) => value !== undefined))
  return {
    ...carried,
    ...stated,
    facts: { ...carried.facts, ...file.facts },
    income: withCarried(file.income, carried.income),
    expenses: withCarried(file.expenses, carried.expenses),
    documents: [...file.documents, ...carried.documents.filter((document) => !isHeld(document))],
  }
}

/** Finds last year's source among this year's: by name, by id, or as the only one of its type where one is unnamed. */
function twinOf(
  policy: Policy,
  file: CaseFile,
  old: Source,
  rolled: CaseFile,
  taken: ReadonlySet<string>,
): Source | undefined {
  const filler = nameFiller(policy)
  const candidates = file.sources.filter(({ id, type }) => type === old.type && !taken.has(id))
  const isOnly = candidates.length === 1 && countOf(rolled, old.type) === 1
  return (
    candidates.find(({ name }) => name && old.name && namesMatch(name, old.name, filler)) ??
    // The questionnaire makes ids from types, so the same id with another name may be another source.
    candidates.find(({ id, name }) => id === old.id && !(name && old.name && id.startsWith(old.type))) ??
    candidates.find(({ name }) => isOnly && !(name && old.name))
  )
}

function countOf({ sources }: CaseFile, type: string): number {
  return sources.filter((source) => source.type === type).length
}
