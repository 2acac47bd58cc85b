import { isImpliedSourceId } from '../case-file/implied-source.js'
import type { ActiveSource, Sources } from '../case-index/sources.js'
import type { Finding } from '../report.js'
import { Candidates, candidatesKey } from './candidates.js'
import { isCounted, type Screened, sourceIdsOf } from './screening.js'
import type { Tally } from './tally.js'

/** Adds each document to the tallies that it bears on, and says what became of each. */
export function assignDocuments(
  documents: readonly Screened[],
  tallies: readonly Tally[],
  sources: Sources,
): Finding[] {
  const bySource = indexBySource(tallies)
  const cache = new Map<string, Candidates>()
  const candidatesFor = (screened: Screened) => {
    const key = candidatesKey(screened)
    const candidates = cache.get(key) ?? new Candidates(screened, takersAmong(tallies, screened))
    cache.set(key, candidates)
    return candidates
  }

  const ambiguous: { at: number; screened: Screened; candidates: Candidates }[] = []
  const outcomes = documents.map((screened, at) => {
    if (screened.kind?.servesAllSources) return give(screened, tallies) ?? unused(screened)
    const named = namedSources(screened, sources)
    if (named) {
      let outcome: Finding | undefined
      for (const source of named) outcome = give(screened, bySource.get(source), outcome)
      return give(screened, bySource.get(undefined), outcome) ?? unused(screened)
    }
    const candidates = candidatesFor(screened)
    if (!candidates.takers) ambiguous.push({ at, screened, candidates })
    return give(screened, candidates.takers) ?? unused(screened)
  })

  ambiguous.sort((a, b) => Candidates.inOrder(a.candidates, b.candidates))
  for (const { at, screened, candidates } of ambiguous) outcomes[at] = candidates.meetOneUnmet(screened)
  for (const { screened, candidates } of ambiguous) candidates.mentionToUnmet(screened)
  return outcomes
}

/** Adds a document to the tallies that take its kind, and gives the first finding that counts, or else the last. */
function give(screened: Screened, tallies: readonly Tally[] = [], soFar?: Finding): Finding | undefined {
  let outcome = soFar
  for (const tally of tallies) {
    if (!tally.takes(screened)) continue
    const finding = tally.weigh(screened)
    tally.findings.push(finding)
    if (!outcome?.counted) outcome = finding
  }
  return outcome
}

/** The key `undefined` holds the tallies that belong to the taxpayer and to no source. */
function indexBySource(tallies: readonly Tally[]): Map<ActiveSource | undefined, Tally[]> {
  const index = new Map<ActiveSource | undefined, Tally[]>()
  for (const tally of tallies) {
    const others = index.get(tally.need.subject.source)
    if (others) others.push(tally)
    else index.set(tally.need.subject.source, [tally])
  }
  return index
}

/** Gives the tallies that take the document's kind, grouped by source. */
function takersAmong(tallies: readonly Tally[], screened: Screened): Tally[] {
  const takers: Tally[] = []
  for (const own of indexBySource(tallies.filter((tally) => tally.takes(screened))).values())
    takers.push(...own)
  return takers
}

/** Gives `undefined` if the document names no source, or only an implied one that no longer exists. */
function namedSources({ document, sourceId }: Screened, sources: Sources): ActiveSource[] | undefined {
  let named: ActiveSource[] | undefined
  for (const id of sourceId === undefined ? sourceIdsOf(document) : [sourceId]) {
    const source = sources.find(id)
    if (!source && isImpliedSourceId(id)) continue
    named ??= []
    if (source && !named.includes(source)) named.push(source)
  }
  return named
}

function unused({ document, cause, other }: Screened): Finding {
  return { document, cause: isCounted(cause) ? 'not_needed' : cause, counted: false, covers: [], other }
}
