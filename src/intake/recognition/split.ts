import { isDeepStrictEqual } from 'node:util'
import { extentOf } from '../../coverage/documents/placement.js'
import type { ReadingRules } from '../../policy/format/reading.js'
import { overlap } from '../../values/period.js'
import type { Page } from '../pages/page.js'
import { amountsOn } from './amounts.js'
import type { Claim } from './claim.js'
import { type Classification, classify, familyOf, type Score } from './classify.js'
import { readPaper } from './read-paper.js'
import type { Reading } from './reading.js'
import { says, textOfPage } from './spans.js'

/** A page is compared with this many of the paper before it, so that the work does not grow as the square. */
const OPENING_PAGES = 3

/** The pages of one paper so far, and what its first recognised page looks like. */
interface Run {
  readonly pages: Page[]
  looks?: Score | 'not evidence'
}

/**
 * Groups pages into papers. A page of a file goes on with the paper before it unless it plainly starts
 * another. Photos are `loose`: they are taken to be one paper only where the later one has its marks.
 */
export function splitIntoPapers(pages: readonly Page[], claim: Claim, { loose = false } = {}): Page[][] {
  const { rules } = claim
  if (claim.onePaper || pages.length < 2 || pages.some(({ grid }) => grid)) return [[...pages]]
  if (!rules) return loose ? pages.map((page) => [page]) : [[...pages]]
  const runs: Run[] = []
  for (const page of pages) {
    const classification = classify([page], rules, claim.hint)
    const looks = classification.notEvidence ? 'not evidence' : classification.contenders[0]
    const run = runs.at(-1)
    const next = { page, classification, looks } as const
    if (
      run &&
      (loose && !looks ? isMoreOf(run, next, claim, rules) : !startsAnother(run, next, claim, loose))
    ) {
      run.pages.push(page)
      run.looks ??= looks
    } else runs.push({ pages: [page], looks })
  }
  return runs.map((run) => run.pages)
}

interface NextPage {
  readonly page: Page
  readonly classification: Classification
  readonly looks: Run['looks']
}

/** A photo that is nothing alone belongs to the paper before it if it has that paper's marks, or completes it. */
function isMoreOf({ pages, looks }: Run, next: NextPage, claim: Claim, rules: ReadingRules): boolean {
  if (!looks) return false
  if (says(textOfPage(next.page), rules.later_pages)) return true
  if (looks === 'not evidence') return false
  const [before, after] = [pages, [...pages, next.page]].map((each) => readPaper(each, claim)[0])
  if (before && after && !isWhole(before) && isWhole(after)) return true
  return next.classification.resembles(looks.rule) && (looks.rule.table || amountsOn(next.page).length === 0)
}

function startsAnother(run: Run, { page, looks }: NextPage, claim: Claim, loose: boolean): boolean {
  if (!looks) return false
  // A covering letter goes with the paper that follows it, but a stray photo does not.
  if (!run.looks) return loose
  if (says(textOfPage(page), claim.rules?.later_pages)) return false
  if (looks === 'not evidence' || run.looks === 'not evidence') return looks !== run.looks
  if (familyOf(looks.rule) === familyOf(run.looks.rule)) return areTwo(run.pages, page, claim, looks)
  // Notes mention other forms, and any list of entries looks like a bank's.
  if (looks.rule.table) return looks.titled
  return amountsOn(page).length > 0 && (looks.titled || isWhole(readPaper([page], claim)[0]))
}

const isWhole = ({ doubts }: Reading) => doubts.every((doubt) => doubt === 'needs_review')

/** Pages of one kind are two papers if they say different things, as two vouchers do and a P45's parts do not. */
function areTwo(pages: readonly Page[], page: Page, claim: Claim, { rule, titled }: Score): boolean {
  if (rule.table && !titled) return false
  const [[first], [second]] = [readPaper(pages.slice(0, OPENING_PAGES), claim), readPaper([page], claim)]
  const differ = (part: Part) => {
    const [a, b] = [part(first), part(second)]
    return a !== undefined && b !== undefined && !isDeepStrictEqual(a, b)
  }
  if (rule.table) return differ(({ clues }) => clues?.accounts[0])
  if (differ(({ clues }) => clues?.niNumbers[0]?.replaceAll(' ', ''))) return true
  if (!isWhole(first) || !isWhole(second)) return false
  // The pages of one statement have different entries, and are for the same days.
  const [a, b] = [first, second].map(({ fields }) => extentOf({ doc_id: '', kind: '', ...fields }))
  return PARTIES.some(differ) || (!(a && b && overlap(a, b) && !first.fields.date) && STATEMENTS.some(differ))
}

type Part = (reading: Reading) => unknown

const STATEMENTS: readonly Part[] = [
  ({ fields }) => fields.date,
  ({ fields }) => fields.tax_year,
  ({ fields }) => fields.period_end,
  ({ fields }) => fields.values,
]

const PARTIES: readonly Part[] = [
  ({ clues }) => clues?.accounts[0],
  ({ clues }) => clues?.holders[0]?.toLowerCase(),
  ({ clues }) => clues?.properties[0],
  ({ clues }) => clues?.issuer?.name.toLowerCase(),
]
