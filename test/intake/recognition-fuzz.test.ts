import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parse } from 'yaml'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { addUpload } from '../../src/intake/add-upload.js'
import { pagesOfText } from '../../src/intake/pages/text.js'
import { claimFor } from '../../src/intake/recognition/claim.js'
import { recognise } from '../../src/intake/recognition/recognise.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { policy } from '../kit/reading.js'

const folder = new URL('layouts/', import.meta.url)
const sketches = readdirSync(folder).flatMap((file) =>
  parse(readFileSync(new URL(file, folder), 'utf8')).map(({ paper }) => paper),
)
const NOISE = [
  '\f',
  '\n',
  '  ',
  '|',
  ':',
  '£',
  '-',
  '\0',
  '\ud800',
  '9'.repeat(30),
  '£99,999,999,999,999.00',
  '31/02/2025',
  '01/01/0001',
  'A'.repeat(600),
  ' Ltd',
]

const damaged = fc
  .tuple(
    fc.array(fc.constantFrom(...sketches), { minLength: 1, maxLength: 2 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom(...NOISE)), { maxLength: 8 }),
  )
  .map(([papers, edits]) =>
    edits.reduce((text, [place, cut, noise]) => {
      const at = place % text.length
      return text.slice(0, at) + noise + text.slice(at + cut)
    }, papers.join('\f')),
  )

it('a damaged paper always gives documents that a case file can hold', () => {
  const caseFile = parseCaseFile({ taxpayer_id: 'T-001', tax_year: '2024-25', ...EMPLOYEE })
  fc.assert(
    fc.property(damaged, fc.constantFrom(undefined, ...policy.kinds.keys()), (text, kindId) => {
      const { papers } = recognise(pagesOfText(text), claimFor(policy, { hint: kindId }))
      const sent = {
        papers,
        kindId,
        hash: 'a'.repeat(64),
        format: 'txt',
        mediaType: 'text/plain',
        byClient: true,
      }
      const added = addUpload(policy, caseFile, sent)
      expect(evaluate(policy, parseCaseFile(added.caseFile)).findings.length).toBeGreaterThan(0)
    }),
    { numRuns: 150, seed: 1 },
  )
})
