import { equal, ok } from 'node:assert/strict'
import { indexCase } from '../../../src/coverage/case-index/case-index.js'
import { packagePath } from '../../../src/package-path.js'
import { conditionsOf } from '../../../src/policy/analysis/conditions.js'
import { formulaOf } from '../../../src/policy/analysis/logic.js'
import { isSatisfiable } from '../../../src/policy/analysis/satisfiable.js'
import { ConditionCompiler } from '../../../src/policy/conditions/compiler.js'
import { loadPolicy } from '../../../src/policy/load.js'
import { largeCaseFile, TAX_YEAR } from '../../taxpayers.js'
import { ODD_VALUES, repeatedly, replaceOne } from './damage.js'
import type { Target } from './target.js'

const TOKEN = /'[^']*'|[\w.]+|[<>!]=|\S/g

const AROUND = [
  ...['not _', '(_)', 'overall(_)', '(_) = true', '(_) in (true, false)', '_ and _', '(_) != (_)'],
  ...['exists(Business[_])', 'count(Employment[_]) > 0', 'annualised(sum(IncomeItem[_])) - 1 < 0'],
]

/** The shipped conditions, spliced, nested and garbled. One that compiles is run, explained and analysed. */
export async function conditions(): Promise<Target> {
  const policy = await loadPolicy({ dir: packagePath('policy'), taxYear: TAX_YEAR })
  const compiler = new ConditionCompiler(policy.definition, policy.parameters)
  const caseFile = largeCaseFile({ sources: 20, documents: 0 })
  const income = caseFile.income.map((line, at) => (at % 2 ? line : { ...line, amount: undefined }))
  const shipped = [
    ...conditionsOf(policy).map(({ condition }) => condition.text),
    ...policy.definition.facts.flatMap(({ derive }) => derive ?? []),
  ]
  const tokens = shipped.flatMap((text) => text.match(TOKEN) ?? [])

  return {
    make(random) {
      const nested = (text: string) => {
        const around = random.pick(AROUND)
        let whole = text
        for (let left = random.pick([1, 1, 6, 24, 60]); left > 0 && whole.length < 5_000; left--) {
          whole = around.replaceAll('_', () => whole)
        }
        return whole
      }
      const changes = [
        nested,
        (text: string) => `${text} ${random.pick(['and', 'or'])} ${random.pick(shipped)}`,
        (text: string) => replaceOne(random, text, TOKEN, () => random.pick(tokens)),
        (text: string) => replaceOne(random, text, TOKEN, () => random.pick(ODD_VALUES)),
      ]
      const content = repeatedly(random, random.pick(shipped), (text) => random.pick(changes)(text))
      return { name: 'condition.txt', content }
    },
    feed({ content }) {
      const text = String(content)
      const { taxpayer } = indexCase(policy, { ...caseFile, income })
      const accepted = [[], ['Business'], ['PropertyAsset']].filter((per) => {
        const condition = compiler.compile(text, per)
        if (Array.isArray(condition)) {
          ok(condition.length > 0 && condition.every(({ offset }) => offset >= 0 && offset <= text.length))
          return false
        }
        const scope = { taxpayer, source: taxpayer.sources.find(({ type }) => type === per[0]) }
        equal(condition.explain(scope).unknowns.length > 0, condition.test(scope) === undefined)
        isSatisfiable(formulaOf(condition.syntax, policy))
        return true
      })
      return accepted.length > 0
    },
  }
}
