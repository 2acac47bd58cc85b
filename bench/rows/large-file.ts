import assert from 'node:assert/strict'
import type { CaseFile } from '../../src/coverage/case-file/format.js'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { policyCitations } from '../../src/coverage/citations.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { reportJson } from '../../src/service/json/report-json.js'
import type { Harness } from '../harness.js'
import { interleavedMedians, timed } from '../measure.js'
import { figure, type Result } from '../result.js'
import { largeCaseFile } from '../taxpayers.js'
import { policy } from '../verdict.js'

/** The mix of sources in a small file varies, so each size is the mean of several. */
const SEEDS = [1, 2, 3, 4, 5]

export async function* largeFileRow({
  size: { sources, documents, rounds },
}: Harness): AsyncIterable<Result> {
  const large = SEEDS.map((seed) => largeCaseFile({ sources, documents }, seed))
  const small = SEEDS.map((seed) => largeCaseFile({ sources: sources / 10, documents: documents / 10 }, seed))
  const variants = { '': (file: CaseFile) => file, ', none of which names its source': withNoSourceNamed }

  for (const [variant, change] of Object.entries(variants)) {
    const each = (files: CaseFile[]) => {
      const changed = files.map(change)
      return async () => (await timed(() => changed.forEach(check))) / changed.length
    }
    yield {
      work: `One case file of ${sources} sources and ${figure(documents)} documents${variant}`,
      against: 'one a tenth of the size',
      unit: 'ms',
      ...(await interleavedMedians(rounds * 2 + 1, { product: each(large), baseline: each(small) })),
      target: { most: 15 },
    }
  }
}

/** All that `check --json` does between reading the file and printing. */
function check(file: CaseFile): void {
  const report = evaluate(policy, parseCaseFile(file))
  assert.equal(report.findings.length, file.documents.length)
  reportJson(report, { citationsOf: policyCitations, full: true })
}

function withNoSourceNamed(file: CaseFile): CaseFile {
  return { ...file, documents: file.documents.map(({ source: _, ...document }) => document) }
}
