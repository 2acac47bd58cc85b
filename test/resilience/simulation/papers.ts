import type { SeededRandom } from '../../../bench/random.js'
import { impliedSourceId } from '../../../src/coverage/case-file/implied-source.js'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { addDays } from '../../../src/values/day.js'

/** Sources have other ids in the practice's file than in the true year, so papers are matched by name. */
const paperKey = ({ item, source }) => `${item.id} for ${source?.name ?? source?.type ?? 'the taxpayer'}`

/** The requirements that the true year has, by paper. */
export function neededPapers(policy, truth) {
  const needed = evaluate(policy, truth).requirements.filter(({ item }) => item.role !== 'OPTIONAL')
  return new Map(needed.map((requirement) => [paperKey(requirement), requirement]))
}

/** What the client finds when asked: the true paper, with the true figures, or nothing if it does not exist. */
export function truePaper(policy, truth, needed, asked) {
  const real = needed.get(paperKey(asked))
  if (!real) return undefined
  const [kind] = real.kinds
  const values = {}
  for (const { list, name, boxes } of new Set(policy.comparisons.values())) {
    const box = real.boxes.find((each) => boxes.includes(each))
    const lines = truth[list].filter(
      (line) => (line.type ?? line.category) === name && line.source === real.source?.id,
    )
    if (!box || lines.length === 0 || !kind.explainedBy) continue
    values[box.id] = lines.reduce((sum, { amount }) => sum + amount, 0) / (real.source?.share ?? 1)
  }
  return {
    kind: kind.id,
    source: asked.source?.id,
    issuer: kind.issuedBy && real.source?.name,
    tax_year: policy.taxYear,
    ...(real.item.wholePeriod && { period_start: real.span.start, period_end: real.span.end }),
    values,
  }
}

/** Clients lock papers, blur them, send last year's, and send half a year; and the reader leaves some to staff. */
export function asSent(paper, random: SeededRandom) {
  const read = { ...paper, file_hash: random.hex(16), ocr_confidence: 0.97 }
  if (random.chance(0.05)) return { ...read, problem: 'locked', values: undefined }
  if (random.chance(0.05)) return { ...read, ocr_confidence: 0.4, values: undefined }
  if (random.chance(0.05) && paper.issuer) return { ...read, tax_year: '2019-20' }
  if (random.chance(0.2) && paper.period_start) {
    return { ...read, period_end: addDays(paper.period_start, 20), values: undefined }
  }
  return random.chance(0.2) ? { ...read, problem: 'unsure' } : read
}

/**
 * Names the papers that the true year needs and the file does not hold verified. It lays the file's papers over
 * the true year, and so takes nothing from the file's own facts, sources, amounts or waivers.
 */
export function papersLacking(policy, truth, file): string[] {
  const trueId = (id) => {
    const { name, type } = file.sources.find((source) => source.id === id) ?? {}
    if (!name) return type ? impliedSourceId(type) : id
    return truth.sources.find((source) => source.name === name)?.id ?? 'gone'
  }
  const documents = file.documents
    .map((document) => ({ ...document, source: document.source && trueId(document.source) }))
    .filter(({ source }) => source !== 'gone')
  return evaluate(policy, { ...truth, documents })
    .requirements.filter(({ item, status }) => item.role !== 'OPTIONAL' && status !== 'present_verified')
    .map(paperKey)
}
