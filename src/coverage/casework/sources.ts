import type { Policy } from '../../policy/policy.js'
import type { CaseFile, Expense, Income, Source } from '../case-file/format.js'
import { impliedSourceId, isImpliedSourceId } from '../case-file/implied-source.js'
import { indexCase } from '../case-index/case-index.js'
import { ownerOf } from './lines.js'

export function withSourceChanged(
  file: CaseFile,
  source: Source | undefined,
  change: Partial<Source>,
): CaseFile {
  return {
    ...file,
    sources: file.sources.map((each) => (each.id === source?.id ? { ...each, ...change } : each)),
  }
}

/**
 * Makes an id from a source's type, since ids are stored in the clear and a name may be personal.
 * It passes over the id of a removed source that an answer or a hold still mentions.
 */
export function unusedSourceId(file: CaseFile, type: string): string {
  const mentions = Object.keys({ ...file.answers, ...file.held_answers, ...file.last_year?.answers })
  const isTaken = (id: string) =>
    file.sources.some((source) => source.id === id) || mentions.some((mention) => mention.endsWith(`@${id}`))
  let id = type
  for (let nth = 2; isTaken(id); nth++) id = `${type}-${nth}`
  return id
}

/** An implied source has nowhere to hold an answer, so it becomes a real one, with all that was its. */
export function withRealSource(
  policy: Policy,
  file: CaseFile,
  implied: Source,
): { file: CaseFile; source: Source } {
  const source = { ...implied, id: unusedSourceId(file, implied.type) }
  const isItsIncome = (line: Income) =>
    line.source === undefined && policy.incomeTypes.get(line.type)?.source_type === source.type
  const real = {
    ...file,
    sources: [...file.sources, source],
    income: file.income.map((line) => (isItsIncome(line) ? { ...line, source: source.id } : line)),
  }
  return { file: withSourceRenamed(real, implied.id, source.id), source }
}

/**
 * Makes each line name the source that it belongs to now, before another source of a type is added.
 * Otherwise the pay from a client's first job, which named no source, would pass to their second.
 */
export function withLinesPinned(policy: Policy, original: CaseFile, type: string): CaseFile {
  const owner = indexCase(policy, original).sources.find(impliedSourceId(type))?.source
  const file = !owner
    ? original
    : isImpliedSourceId(owner.id)
      ? withRealSource(policy, original, owner).file
      : withSourceRenamed(original, impliedSourceId(type), owner.id)
  const index = indexCase(policy, file)
  const pinned = <Line extends Income | Expense>(line: Line): Line => {
    const source = line.source === undefined ? ownerOf(policy, index, line) : undefined
    return source === undefined ? line : { ...line, source }
  }
  const isOfType = (line: Income) => policy.incomeTypes.get(line.type)?.source_type === type
  return {
    ...file,
    income: file.income.map((line) => (isOfType(line) ? pinned(line) : line)),
    expenses: file.expenses.map(pinned),
  }
}

/** Points everything that names one source id at another. The list of sources is left as it is. */
export function withSourceRenamed(file: CaseFile, from: string, to: string): CaseFile {
  const follow = <Entry extends { source?: string }>(entry: Entry) =>
    entry.source === from ? { ...entry, source: to } : entry
  const inId = (id: string) => (id.endsWith(`@${from}`) ? id.slice(0, -from.length) + to : id)
  const inKeys = <Entry>(record: Record<string, Entry>, change = (entry: Entry) => entry) =>
    Object.fromEntries(Object.entries(record).map(([id, entry]) => [inId(id), change(entry)]))
  const { answers, held_answers, last_year } = file
  return {
    ...file,
    income: file.income.map(follow),
    expenses: file.expenses.map(follow),
    documents: file.documents.map((document) => ({
      ...follow(document),
      ...(document.sources && { sources: document.sources.map((each) => (each === from ? to : each)) }),
    })),
    waivers: file.waivers.map(follow),
    answers: answers && inKeys(answers),
    held_answers:
      held_answers && inKeys(held_answers, (held) => ({ ...held, removes: held.removes?.map(inId) })),
    last_year: last_year && { answers: inKeys(last_year.answers), needs: last_year.needs.map(inId) },
  }
}
