import type { Waiver } from './case-file/format.js'
import type { CaseIndex } from './case-index/case-index.js'
import type { Tally } from './documents/tally.js'

/** Adds each waiver to the tallies it names. One that could mean several sources excuses none. */
export function assignWaivers(waivers: readonly Waiver[], tallies: readonly Tally[], index: CaseIndex): void {
  for (const waiver of waivers) {
    const named = tallies.filter(({ need: { item, subject } }) => {
      if (item.id !== waiver.evidence || (waiver.schedule ?? item.scheduleId) !== item.scheduleId)
        return false
      return (
        waiver.source === undefined || !subject.source || subject.source === index.sources.find(waiver.source)
      )
    })
    if (new Set(named.map(({ need }) => need.subject.source)).size === 1) {
      for (const tally of named) tally.waivers.push(waiver)
    } else {
      index.remarks.assumptions.push({ cause: 'waiver_unused', waiver })
    }
  }
}
