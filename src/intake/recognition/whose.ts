import type { Source } from '../../coverage/case-file/format.js'
import type { KindReading } from '../../policy/format/reading.js'
import { nameWords } from '../../values/names.js'
import type { Doubt, Marks } from './reading.js'

interface Question {
  readonly marks: Marks
  readonly namesSource: NonNullable<KindReading['names_source']>
  /** Words that may be left out of a name. */
  readonly filler: readonly string[]
  /** The sources that could use this kind of document. */
  readonly candidates: readonly Source[]
  /** The id that the sender gave, if any. */
  readonly claimed: string | undefined
}

/** Which source a paper belongs to, going by the names and references on it. */
export function whose(question: Question): { source?: string; doubt?: Doubt } {
  const { marks, namesSource, candidates, claimed } = question
  const named = sourcesNamed(question)
  const [only, second] = named
  const expected = candidates.find(({ id }) => (claimed ? id === claimed : candidates.length === 1))
  if (expected && named.includes(expected)) return { source: expected.id }
  if (only && !second && !claimed) return { source: only.id }
  // A form is for one payer, so it goes to the one it names. A ledger may merely mention another property.
  if (only && !second && namesSource === 'always') return { source: only.id }
  if (only && expected?.name) return { source: claimed, doubt: 'other_source' }
  if (namesSource === 'sometimes') return { source: claimed }
  // With no name or reference on file, as for an implied source, there is nothing for the paper to contradict.
  const possible = claimed ? [expected] : candidates
  const hasReference = marks.sourceReferences.length > 0
  const isKnown = (source?: Source) => Boolean(source?.name || source?.reference)
  if (only || possible.length === 0 || !possible.every(isKnown)) return { source: claimed }
  const contradicted = hasReference && possible.every((source) => source?.reference)
  return { source: claimed, doubt: contradicted ? 'other_source' : 'source_not_named' }
}

/** Whether the paper carries National Insurance numbers, none of them the taxpayer's. */
export function isAnotherTaxpayers(marks: Marks, niNumber: string | undefined): boolean {
  return niNumber !== undefined && marks.niNumbers.length > 0 && !among(marks.niNumbers, niNumber)
}

function sourcesNamed({ marks, candidates, filler }: Question): Source[] {
  const { sourceReferences: references } = marks
  const text = nameWords(marks.text, filler)
  const nameOf = (source: Source) => nameWords(source.name ?? '', filler)
  // A reference settles it either way, though two jobs can share one. A name decides only without one.
  const byReference = candidates.filter(({ reference }) => reference && among(references, reference))
  const open = byReference.length
    ? byReference
    : candidates.filter((each) => !each.reference || !references.length)
  const byName = open.filter((source) => {
    const name = nameOf(source)
    // "Acme" is not named by a paper that says only "Acme Holdings", where that is another of the sources.
    const longer = candidates.map(nameOf).filter((other) => other !== name && other.includes(name))
    return name.trim() && longer.reduce((rest, other) => rest.replaceAll(other, ' '), text).includes(name)
  })
  return byName.length ? byName : byReference
}

function among(references: readonly string[], reference: string): boolean {
  // OCR cannot tell O from 0, or I from 1, in a run of letters and digits.
  const plain = (text: string) =>
    text.toUpperCase().replace(/\W/g, '').replaceAll('O', '0').replaceAll('I', '1')
  return references.some((other) => plain(other) === plain(reference))
}
