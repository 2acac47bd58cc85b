import type { Source } from '../../coverage/case-file/format.js'
import type { KindReading, ReadingRules } from '../../policy/format/reading.js'
import { namesMatch, nameWords } from '../../values/names.js'
import type { Clues } from '../recognition/clues.js'
import type { Doubt } from '../recognition/reading.js'
import { addressesIn, isSameAddress } from './addresses.js'
import { among } from './taxpayer.js'

export interface SourceQuestion {
  readonly clues: Clues
  readonly rules: ReadingRules
  readonly namesSource: NonNullable<KindReading['names_source']>
  /** The sources that could use this kind of document. */
  readonly candidates: readonly Source[]
  /** The id that the sender gave, if any. */
  readonly claimed: string | undefined
}

export interface SourceAnswer {
  readonly source?: string
  /** It is set when the paper itself names that source. */
  readonly named?: boolean
  readonly doubt?: Doubt
}

/** Says which source a paper belongs to, going by the names, references and addresses on it. */
export function findSource(question: SourceQuestion): SourceAnswer {
  const { clues, namesSource, candidates, claimed } = question
  const named = sourcesNamed(question)
  const [only, second] = named
  const expected = candidates.find(({ id }) => (claimed ? id === claimed : candidates.length === 1))
  if (expected && named.includes(expected)) return { source: expected.id, named: true }
  // A form is for one payer, so it goes to the one it names. A ledger may merely mention another property.
  if (only && !second && (!claimed || namesSource === 'always')) return { source: only.id, named: true }
  if (only) return { source: claimed, doubt: expected?.name ? 'other_source' : undefined }

  const possible = claimed ? [expected] : candidates
  if (namesSource !== 'always') {
    return { source: claimed, doubt: isOtherProperty(question, possible) ? 'other_source' : undefined }
  }
  // With no name or reference on file, as for an implied source, there is nothing for the paper to contradict.
  if (!possible.every((source) => source?.name || source?.reference)) return { source: claimed }
  const isNamesake = candidates.some(({ name = '' }) => isIssuer(question, name))
  if (clues.issuer && !isNamesake) return { source: claimed, doubt: 'unknown_source' }
  if (possible.length === 0) return {}
  const contradicted = clues.sourceReferences.length > 0 && possible.every((source) => source?.reference)
  return { source: claimed, doubt: contradicted ? 'other_source' : 'source_not_named' }
}

function sourcesNamed(question: SourceQuestion): Source[] {
  const { clues, candidates, rules } = question
  const { sourceReferences: references } = clues
  // A reference settles it either way, though two jobs can share one. A name decides only without one.
  const byReference = candidates.filter(({ reference }) => reference && among(references, reference))
  const open = byReference.length
    ? byReference
    : candidates.filter((each) => !each.reference || !references.length)
  // What stands beside a label such as "Employer" or "Property" outweighs a mention elsewhere.
  const issuer = question.namesSource === 'always' && clues.issuer?.labelled ? clues.issuer.name : undefined
  const properties = clues.properties.filter((text) => addressesIn(text, rules.parties?.streets).length > 0)
  const mentions = mentionsIn(issuer ?? clues.text, question)
  const labels =
    properties.length > 0 ? addressesIn(properties.join('\n'), rules.parties?.streets) : undefined
  const addresses = labels ?? addressesIn(clues.text, rules.parties?.streets)
  const byName = open.filter(({ name = '' }) => {
    const [address] = addressesIn(name, rules.parties?.streets)
    return address ? addresses.some((each) => isSameAddress(each, address)) : mentions(name)
  })
  const byIssuer =
    question.namesSource === 'always' ? open.filter(({ name = '' }) => isIssuer(question, name)) : []
  return [byName, byIssuer, byReference].find(({ length }) => length > 0) ?? []
}

function mentionsIn(text: string, { candidates, rules }: SourceQuestion): (name: string) => boolean {
  const words = nameWords(text, rules.name_filler)
  const names = candidates.map(({ name = '' }) => nameWords(name, rules.name_filler))
  return (name) => {
    const own = nameWords(name, rules.name_filler)
    // "Acme" is not named by a paper that says only "Acme Holdings", where that is another of the sources.
    const longer = names.filter((other) => other !== own && other.includes(own))
    return (
      own.trim() !== '' && longer.reduce((rest, other) => rest.replaceAll(other, ' '), words).includes(own)
    )
  }
}

/** Staff call an account "Northern savings" where its papers say "Northern Bank plc". */
function isIssuer({ clues: { issuer }, rules }: SourceQuestion, name: string): boolean {
  if (!issuer) return false
  const bare = nameWords(name, [...rules.name_filler, ...(rules.parties?.source_words ?? [])])
  const startsAlike = bare.trim() !== '' && nameWords(issuer.name, rules.name_filler).startsWith(bare)
  return startsAlike || namesMatch(issuer.name, name, rules.name_filler)
}

/** It is asked only of a paper that names none of the sources, so any address that it is about is another's. */
function isOtherProperty(question: SourceQuestion, possible: readonly (Source | undefined)[]): boolean {
  const { clues, rules, namesSource } = question
  const hasAddress = (text = '') => addressesIn(text, rules.parties?.streets).length > 0
  const isAboutOne =
    clues.properties.some(hasAddress) || (namesSource === 'by_address' && hasAddress(clues.text))
  return isAboutOne && possible.length > 0 && possible.every((source) => hasAddress(source?.name))
}
