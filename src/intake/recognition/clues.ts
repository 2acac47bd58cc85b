import type { KindReading, Parties, ReadingRules } from '../../policy/format/reading.js'
import { heightOf, type Page, textOf } from '../pages/page.js'
import { holdsAmount } from './amounts.js'
import {
  apart,
  compile,
  findInPhrases,
  rightOf,
  type Span,
  sameRow,
  says,
  textOfPage,
  touches,
} from './spans.js'

/** The names and numbers on a paper, which tell whose it is and which source it is for. */
export interface Clues {
  /** The paper's phrases, one a line, less those about other parties such as a previous employer. */
  readonly text: string
  /** The lines with no amount. A name in any other line may be a payee's. */
  readonly prose: string
  readonly sourceReferences: readonly string[]
  readonly niNumbers: readonly string[]
  /** The names beside a label such as "Employee". */
  readonly holders: readonly string[]
  /** The names with no label that look like the addressee's. */
  readonly addressees: readonly string[]
  /** The first phrases of the paper, where a sender prints their own name. */
  readonly letterhead: readonly string[]
  readonly issuer?: { readonly name: string; readonly labelled: boolean }
  /** The text beside a label such as "Property". */
  readonly properties: readonly string[]
  readonly accounts: readonly string[]
}

const LETTERHEAD_LINES = 3
/** An addressee stands within this many lines of the top. */
const ADDRESS_LINES = 25
/** A name with no title and no address is sought only in this many lines. */
const NAME_LINES = 6
/** Labels are sought in this many lines of a page, which bounds the work on a long export. */
const LABEL_LINES = 150
const LONGEST_NAME = 120
/** A row of a spreadsheet with more cells than this is a row of headings or an entry, not a label and its value. */
const WIDEST_LABEL_ROW = 3

/** `pages` are tidied, unless they are a spreadsheet's. */
export function cluesOn(pages: readonly Page[], rules: ReadingRules, kind?: KindReading): Clues {
  const { parties = {} } = rules
  const lines = pages.map(textOfPage).join('\n')
  const heads = pages.map((page) => ({ ...page, lines: labelLines(page) }))
  const named = (labels: readonly (string | undefined)[] = [], test = isName) =>
    labels.flatMap((label) =>
      label
        ? heads.flatMap((page) =>
            textsAt(page, label).flatMap((texts) => texts.find(({ text }) => test(text, parties)) ?? []),
          )
        : [],
    )
  const others = named([parties.others])
  const isOwn = (span: Span) =>
    !says(span.text, parties.others) &&
    !others.some((other) => other.page.number === span.page.number && touches(other, span))
  const phrases = pages.flatMap((page) => findInPhrases(page, '.+')).filter(isOwn)

  const [surname, forenames] = [parties.surname, parties.forenames].map((label) => named([label])[0]?.text)
  const holders = named([...(kind?.holders ?? []), ...(parties.holders ?? [])]).map(({ text }) => text)
  const isOrganisation = ({ text }: Span) =>
    says(text, parties.organisation) && isName(text, parties) && !holders.includes(text)
  const top = heads.slice(0, 1).filter((page) => !page.grid)
  const addressees = top
    .flatMap((page) => addresseesOn(page, parties, kind))
    .filter(isOwn)
    .map(({ text }) => text)
  const isHeading = ({ text }: Span) =>
    /^\S+( [^a-z\s]\S*)+$/.test(text) &&
    isName(text, parties) &&
    !says(text, kind?.title) &&
    ![...holders, ...addressees].includes(text)
  const [labelled] = named(kind?.issuers, isIssuerName)
  const issuer =
    labelled ?? phrases.find(isOrganisation) ?? top.flatMap((page) => phrasesIn(page, 1)).find(isHeading)
  return {
    text: phrases.map(({ text }) => text).join('\n'),
    prose: pages
      .flatMap((page) => page.lines.map((line) => line.map(textOf)))
      .flatMap((cells) => (cells.some(isMoney) ? [] : cells))
      .join('\n'),
    sourceReferences: referencesIn(lines, rules.source_references),
    niNumbers: referencesIn(lines, rules.ni_numbers),
    holders: [
      ...holders.filter((name) => name.includes(' ')),
      ...(surname ? [`${forenames ?? ''} ${surname}`.trim()] : []),
    ],
    addressees,
    letterhead: top.flatMap((page) => phrasesIn(page, LETTERHEAD_LINES)).map(({ text }) => text),
    issuer: issuer && {
      name: issuer.text.replace(/[\p{Cc}\p{Cs}]/gu, '').replace(/\s*(,|\(| [-–] ).*/, ''),
      labelled: issuer === labelled,
    },
    properties: (parties.properties ?? []).flatMap((label) =>
      heads.flatMap((page) => textsAt(page, label).flatMap(([first]) => first?.text ?? [])),
    ),
    accounts: referencesIn(lines, parties.accounts ?? []),
  }
}

const isMoney = (text: string) => /\.\d\d\b(?!\.)/.test(text) && holdsAmount(text)

function labelLines({ lines, grid }: Page): Page['lines'] {
  const first = lines.slice(0, LABEL_LINES)
  if (!grid) return first
  const table = first.findIndex(
    (line) =>
      line.filter((cell) => cell.length > 0).length > WIDEST_LABEL_ROW ||
      line.flat().some(({ text }) => holdsAmount(text)),
  )
  // The row above the first entry holds the headings.
  return table < 0 ? first : first.slice(0, Math.max(0, table - 1))
}

const phrasesIn = (page: Page, lines: number) =>
  findInPhrases({ ...page, lines: page.lines.slice(0, lines) }, '.+')

function isName(text: string, { not_a_name: notAName, company }: Parties): boolean {
  const [name = ''] = text.split(',')
  if (!/^\p{Lu}[^:]+$/u.test(name) || text.length > LONGEST_NAME) return false
  const isCompany = says(name, company) && !/ (?!and |of )\p{Ll}/u.test(name)
  return isCompany || !(/\d{3}/.test(name) || says(name, notAName))
}

/** A firm can be called almost anything, so the text at an issuer's label is its name unless it is a label too. */
function isIssuerName(text: string, parties: Parties): boolean {
  const [name = ''] = text.split(',')
  const isSentence = (name.match(/ \p{Ll}/gu) ?? []).length > 2
  return (
    /^[^:/]*\p{L}{2}[^:/]*$/u.test(name) &&
    text.length <= LONGEST_NAME &&
    !isSentence &&
    !says(name, parties.label_endings)
  )
}

/** Lists, for each time that a label appears, the texts that could be its value: after it, beside it, and under it. */
function textsAt(page: Page, pattern: string): Span[][] {
  const phrases = findInPhrases(page, '.+')
  return findInPhrases(page, pattern).map((label) => {
    const own = phrases.find((phrase) => touches(phrase, label)) ?? label
    const rest = own.text.slice(own.text.indexOf(label.text) + label.text.length).replace(/^[\s:-]+/, '')
    if (rest) return [{ ...own, text: rest }]
    const [next] = rightOf(own, phrases).filter((phrase) => phrase !== own)
    const below = phraseUnder(own, phrases)
    // Under a label in a list stands the next label, which has its own value beside it where this label's is.
    const isListed = next && below && own.text.endsWith(':')
    return [next ?? [], (!isListed && below) || []].flat()
  })
}

function phraseUnder(label: Span, phrases: readonly Span[]): Span | undefined {
  return phrases.find(
    (phrase) =>
      phrase.top > label.top &&
      !sameRow(phrase, label) &&
      phrase.top - label.bottom < 2 * heightOf(phrase) &&
      apart(phrase, label) < 0,
  )
}

/**
 * An addressee has a title such as "Mr", or stands over a street address. On a form that is always
 * made out to someone, any name near the top may be one.
 */
function addresseesOn(page: Page, parties: Parties, kind: KindReading | undefined): Span[] {
  const phrases = phrasesIn(page, ADDRESS_LINES)
  const amounts = phrases.filter(({ text }) => holdsAmount(text))
  const isPersonal = kind?.marks !== undefined && !kind.free_form && kind.figures.length > 0
  const head = phrasesIn(page, NAME_LINES).length
  return phrases.flatMap((whole, at) => {
    const phrase = { ...whole, text: whole.text.replace(compile(parties.roles ?? '^'), '') }
    const words = phrase.text.split(/[ .,]+/).filter(Boolean)
    if (words.length < 2 || !isName(phrase.text, parties) || says(phrase.text, parties.organisation))
      return []
    if (amounts.some((amount) => sameRow(amount, phrase))) return []
    // A greeting may come before the title.
    const title = words.slice(0, 2).findIndex((word) => parties.titles?.includes(word.toLowerCase()))
    if (title >= 0) return words[title + 1] ? [{ ...phrase, text: words.slice(title).join(' ') }] : []
    const isPlain = words.length <= 3 && words.every((word) => /^\p{Lu}[\p{L}'’-]*$/u.test(word))
    const isOverAddress = /^(flat )?\d+\w?,? \p{L}/iu.test(phraseUnder(phrase, phrases)?.text ?? '')
    // The first name over an address is as likely the sender's.
    const isHeading = says(phrase.text, kind?.title) || holdsAmount(phraseUnder(phrase, phrases)?.text ?? '')
    const isInHead = isPersonal && at < head && !isHeading
    return isPlain && at > 0 && (isOverAddress || isInHead) ? [phrase] : []
  })
}

function referencesIn(text: string, patterns: readonly string[]): string[] {
  const matches = patterns.flatMap((pattern) => [...text.matchAll(compile(pattern))])
  return [...new Set(matches.flatMap((match) => match.groups?.reference ?? []))]
}
