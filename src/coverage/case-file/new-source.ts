import type { Policy } from '../../policy/policy.js'
import type { CaseFile, Source } from './format.js'
import { impliedSourceId } from './implied-source.js'

/**
 * Adds a source under an id that is made for it, such as `job-2`. Ids reach logs and webhooks, so the
 * id is never made from the name.
 */
export function withNewSource(
  policy: Policy,
  file: CaseFile,
  source: Omit<Source, 'id'>,
): { caseFile: CaseFile; id: string } {
  const pinned = withLinesPinned(policy, file, source.type)
  const id = freeId(policy, pinned, source.type)
  return { caseFile: { ...pinned, sources: [...pinned.sources, { id, ...source }] }, id }
}

function freeId({ sourceTypes }: Policy, { sources }: CaseFile, type: string): string {
  const stem = /[a-z]+/.exec((sourceTypes.get(type)?.label ?? type).toLowerCase())?.[0] ?? 'source'
  const taken = new Set(sources.map(({ id }) => id))
  let nth = sources.filter((source) => source.type === type).length + 1
  while (taken.has(`${stem}-${nth}`)) nth++
  return `${stem}-${nth}`
}

/**
 * Income that names no source belongs to the only source of its type, or to an implied one. A new source
 * would change which that is, so whatever relied on it is first made to name a listed source.
 */
function withLinesPinned(policy: Policy, file: CaseFile, type: string): CaseFile {
  const { year, incomeTypes } = policy
  const implied = impliedSourceId(type)
  const [only, second] = file.sources.filter(
    (source) =>
      source.type === type &&
      (source.start ?? year.start) <= year.end &&
      (source.end ?? year.end) >= year.start,
  )
  const isLoose = ({ source, type: name }: CaseFile['income'][number]) =>
    source === implied || (source === undefined && incomeTypes.get(name)?.source_type === type)
  if (second || (!only && !file.income.some(isLoose))) return file

  const id = only?.id ?? freeId(policy, file, type)
  const pin = <Entry extends { source?: string }>(entry: Entry): Entry =>
    entry.source === implied ? { ...entry, source: id } : entry
  return {
    ...file,
    sources: only ? file.sources : [...file.sources, { id, type }],
    income: file.income.map((line) => (isLoose(line) ? { ...line, source: id } : line)),
    expenses: file.expenses.map(pin),
    documents: file.documents.map(pin),
    waivers: file.waivers.map(pin),
  }
}
