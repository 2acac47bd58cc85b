import { packagePath } from '../../../src/package-path.js'
import { diffPolicies } from '../../../src/policy/analysis/diff.js'
import { looseningsOf } from '../../../src/policy/analysis/loosening.js'
import { warningsOf } from '../../../src/policy/analysis/warnings.js'
import { compilePolicy } from '../../../src/policy/compile/compile.js'
import { restorePolicy, storedPolicy } from '../../../src/policy/compile/restore.js'
import { BASELINE, FORM_BOXES, readPolicyFiles } from '../../../src/policy/folder/files.js'
import { PolicyFolder } from '../../../src/policy/folder/folder.js'
import { parseLayer } from '../../../src/policy/folder/layers.js'
import type { SeededRandom } from '../../random.js'
import { largeCaseFile, TAX_YEAR } from '../../taxpayers.js'
import { CSV_CELL, damageText, YAML_VALUE } from './damage.js'
import { type Target, useFully } from './target.js'

/** Facts that are each derived from the one before, and a trigger that reads the last. */
function chainOfFacts(random: SeededRandom): string {
  const [length, of] = [random.pick([3, 12, 40, 3_000]), random.pick(['[]', '[Business]'])]
  const derive = random.pick(['not _', '_ and _', '_ or not _', '(_) = (_)', 'exists(Business[_])'])
  const facts = Array.from({ length }, (_, at) => {
    const from = at === 0 ? '' : `, derive: "${derive.replaceAll('_', `link${at - 1}`)}"`
    return `  - { id: link${at}, label: is a link, of: ${of}${from} }\n`
  })
  return `facts:\n${facts.join('')}triggers:\n  - { id: SA110, when: "exists(Business[link${length - 1}])" }\n`
}

/** The shipped policy with one file damaged. One that loads is used, analysed, stored and restored. */
export async function policy(): Promise<Target> {
  const files = await readPolicyFiles(packagePath('policy'))
  const folder = new PolicyFolder(files)
  const selection = { taxYear: TAX_YEAR }
  const shipped = compilePolicy(folder, selection)
  const caseFile = largeCaseFile({ sources: 20, documents: 40 })

  return {
    make(random) {
      if (random.chance(0.05)) return { name: 'chain.yaml', content: chainOfFacts(random) }
      const name = random.pick([BASELINE, ...files.keys()])
      const values = name === FORM_BOXES ? CSV_CELL : YAML_VALUE
      return { name, content: damageText(random, String(files.get(name)), values) }
    },
    feed({ name, content }) {
      const text = String(content)
      // The others can be merged over the parsed folder, as a draft is, which is several times quicker.
      const loaded = [BASELINE, FORM_BOXES].includes(name)
        ? compilePolicy(new PolicyFolder(new Map(files).set(name, text)), selection)
        : compilePolicy(folder, selection, parseLayer(name, text))
      warningsOf([loaded])
      looseningsOf(shipped, loaded, name)
      diffPolicies(shipped, loaded)
      useFully(restorePolicy(JSON.parse(JSON.stringify(storedPolicy(loaded)))), caseFile)
      return true
    },
  }
}
