import { expect, it } from 'vitest'
import { z } from 'zod'
import { caseFileFormat } from '../../src/coverage/case-file/format.js'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'

it('parses and refuses alike with the plain format and the compiled one', () => {
  const untidy = {
    taxpayer_id: 12,
    tax_year: '2024/25',
    name: ' Sample Taxpayer ',
    utr: null,
    facts: { note: ' text ', days: 3 },
    documents: [{ doc_id: 7, kind: 'P60', date: '2025-05-20', values: { SA102_b1: 1.5 } }],
  }
  const slips = [
    { nme: 'x' },
    { name: ' ' },
    { income: [{ type: 'Pension', amount: 0.001 }] },
    { facts: { a: [] } },
  ]
  const outcomes = (format) =>
    [{}, ...slips].map((slip) => {
      try {
        return parseCaseFile({ ...untidy, ...slip }, format)
      } catch (error) {
        return String(error)
      }
    })
  const first = outcomes(caseFileFormat)
  expect(first.map((outcome) => typeof outcome)).toEqual(['object', ...slips.map(() => 'string')])
  expect(outcomes(z.compile(caseFileFormat))).toEqual(first)
})
