import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { PROBLEM_OF_DOUBT } from '../../src/intake/recognition/reading.js'
import { packagePath } from '../../src/package-path.js'

const page = readFileSync(packagePath('docs/uploads.md'), 'utf8')
const rows = page
  .slice(page.indexOf('| Doubt |'))
  .split('\n')
  .map((row) => row.split('|'))

it.each(Object.entries(PROBLEM_OF_DOUBT))('the manual gives the doubt %s its problem', (doubt, problem) => {
  const [, , problems] = rows.find(([, doubts]) => doubts?.includes(`\`${doubt}\``))
  expect(problems).toMatch(problem ?? /^ (None|$)/)
})
