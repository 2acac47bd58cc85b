import type { KindReading, NotEvidence, ReadingRules, Scoring } from '../../policy/format/reading.js'
import { type Page, textOf } from '../pages/page.js'
import { says } from './spans.js'

/** A policy with no `scoring` has no marks either, so these only rank its titles over its signs. */
const PLAIN_SCORING: Scoring = { title: 4, strong: 2, weak: 1, against: -3, tag: 2, least: 5, lead: 2 }

/** A phrase of more words than this is a sentence, and not a title. */
const LONGEST_TITLE = 12
/** What a paper is shows in this many lines. The rest of a long export would only cost time. */
const MOST_LINES = 300

export interface Score {
  readonly rule: KindReading
  readonly points: number
  readonly titled: boolean
}

export interface Classification {
  /** The kinds that the paper could be, the likeliest first. It is empty if none has enough marks. */
  readonly contenders: readonly Score[]
  /** It is set when the paper proves nothing, whatever else it resembles. */
  readonly notEvidence?: NotEvidence
  /** Says whether the paper has more than a stray word of a kind's marks. */
  resembles(rule: KindReading): boolean
}

export const kindOf = (rule: KindReading): string => rule.kind ?? rule.id

/** Kinds of one family look alike, as a job's P60 and a pension's do. */
export const familyOf = (rule: KindReading): string => rule.like ?? rule.id

/** Says whether a paper has all of a kind's `signs`, and nothing that it `never` has. */
export function hasSigns(text: string, { signs, never }: KindReading): boolean {
  return signs.every((sign) => says(text, sign)) && !never.some((sign) => says(text, sign))
}

/** Scores the pages against every kind in the policy. */
export function classify(pages: readonly Page[], rules: ReadingRules, hint?: string): Classification {
  const scoring = rules.scoring ?? PLAIN_SCORING
  const words = wordsOn(pages)
  const own = new Map(rules.kinds.map((rule) => [rule.id, ownScore(rule, words, scoring, hint)]))
  const scores = [...own.values()].map(({ rule, points, titled }) => {
    const base = rule.like === undefined ? undefined : own.get(rule.like)
    return { rule, points: points + (base?.points ?? 0), titled: titled || Boolean(base?.titled) }
  })
  const ranked = scores
    .filter(({ points }) => points >= scoring.least)
    .map((score) => ({ ...score, points: score.points + (kindOf(score.rule) === hint ? scoring.tag : 0) }))
    .sort((a, b) => b.points - a.points)
  const [best] = ranked
  const close = ranked.filter(
    ({ points, titled }) => best && best.points - points < scoring.lead && (titled || !best.titled),
  )
  const families = new Set(close.map(({ rule }) => familyOf(rule)))
  return {
    contenders: ranked.filter(({ rule }) => families.has(familyOf(rule))),
    notEvidence: rules.not_evidence?.find((rule) => weigh(rule, words, scoring).points >= scoring.least),
    resembles: (rule) => scores.some((score) => score.rule === rule && score.points > scoring.weak),
  }
}

interface Words {
  readonly text: string
  /** The phrases that are short enough to be titles, one a line. */
  readonly titles: string
}

function wordsOn(pages: readonly Page[]): Words {
  const lines = pages.flatMap((page) => page.lines.slice(0, MOST_LINES)).slice(0, MOST_LINES)
  const phrases = lines.flat().map(textOf)
  const isTitle = (text: string) => text.split(' ').length <= LONGEST_TITLE && !/ [a-z]+[.,]$/.test(text)
  return {
    text: lines.map((line) => textOf(line.flat())).join('\n'),
    titles: phrases.filter(isTitle).join('\n'),
  }
}

function ownScore(rule: KindReading, words: Words, scoring: Scoring, hint: string | undefined): Score {
  if (rule.marks || rule.like) return { rule, ...weigh(rule, words, scoring) }
  // An entry with no marks is known by its title and signs. Signs alone are too loose to find a kind unaided.
  const titled = says(words.text, rule.title)
  const isMeant = rule.title ? titled : kindOf(rule) === hint
  const points = (titled ? scoring.title : 0) + (isMeant && hasSigns(words.text, rule) ? scoring.least : 0)
  return { rule, points, titled }
}

function weigh({ title, marks = {} }: Pick<KindReading, 'title' | 'marks'>, words: Words, scoring: Scoring) {
  const titled = says(words.titles, title)
  let points = titled ? scoring.title : says(words.text, title) ? scoring.weak : 0
  for (const weight of ['strong', 'weak', 'against'] as const) {
    const found = marks[weight]?.filter((mark) => says(words.text, mark) || says(words.titles, mark))
    points += scoring[weight] * (found?.length ?? 0)
  }
  return { points, titled }
}
