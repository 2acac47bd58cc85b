import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import type { LastYear } from '../case-file/answers.js'
import type { CaseFile } from '../case-file/format.js'
import { indexCase } from '../case-index/case-index.js'
import type { Report } from '../report.js'
import { needsOf } from './hold.js'
import { outlineOf } from './outline.js'
import { factTopic, gateKey, lineTopic, percentOf, questionId, splitId } from './question.js'

/**
 * Sums up a finished year for the questionnaire of the one after it, which then needs no second case file.
 * What concerns a source that `next` lacks is left out, since a new source may be given its id.
 */
export function lastYearOf(report: Report, next: CaseFile, nextPolicy: Policy): LastYear {
  const { policy, caseFile } = report
  const { taxpayer, sources } = indexCase(policy, caseFile)
  const answers: Record<string, FactValue> = {}
  for (const [id, { value, not_sure }] of Object.entries(caseFile.answers ?? {})) {
    if (/^(gate|fact|has_\w+):/.test(id) && value !== undefined && !not_sure) answers[id] = value
  }
  for (const source of [undefined, ...sources.active]) {
    for (const [id, value] of (source ?? taxpayer).facts) {
      const fact = policy.facts.get(id)
      const key = fact && questionId(factTopic(fact).key, source)
      if (key && (value !== fact.default || key in answers)) answers[key] = value
      // A source's fact that is stated for the taxpayer holds for each source that does not state its own.
      for (const heir of source || !fact ? [] : fact.of.flatMap((type) => sources.ofType(type))) {
        if (!heir.facts.has(id)) answers[questionId(`fact:${id}`, heir)] = value
      }
    }
    if (source) answers[questionId('had', source)] = true
    if (source?.source.share) answers[questionId('share', source)] = percentOf(source.source.share)
  }
  for (const { list, name, source } of [...taxpayer.income, ...taxpayer.expenses]) {
    answers[questionId(lineTopic(list, name).key, source)] = true
  }
  for (const { gate, sourceType } of outlineOf(nextPolicy).sorts) {
    if (sources.ofType(sourceType).length > 0) answers[gateKey(gate)] = true
  }

  const carried = indexCase(nextPolicy, next).sources
  const goesOn = (id: string) => {
    const [, sourceId] = splitId(id)
    return sourceId === undefined || carried.find(sourceId) !== undefined
  }
  const decisions = report.decisions.filter(({ outcome }) => outcome === 'required')
  return {
    answers: Object.fromEntries(Object.entries(answers).filter(([id]) => goesOn(id))),
    needs: [...needsOf({ decisions, requirements: report.requirements })].filter(goesOn),
  }
}
