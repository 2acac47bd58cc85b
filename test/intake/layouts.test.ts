import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { asPdf, typeset } from '../kit/documents/index.js'
import { upload } from '../kit/reading.js'

// Each paper in layouts/ is invented, and is sent with no tag to a client who has one of everything.

const CLIENT = {
  name: 'Sample Client',
  sources: [
    { id: 'job', type: 'Employment', name: 'Acme Ltd', facts: { BenefitInKind: true } },
    { id: 'pension', type: 'Pension', name: 'Oak Life' },
    { id: 'savings', type: 'Account', name: 'Elm savings' },
    { id: 'shares', type: 'Account', name: 'Fir Holdings' },
    { id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane, Sampleton' },
    { id: 'trade', type: 'Business', name: 'Sample Joinery', facts: { cis_subcontractor: true } },
    { id: 'trust', type: 'Trust' },
  ],
  expenses: [{ category: 'Repairs', source: 'flat' }],
}

const folder = new URL('layouts/', import.meta.url)

describe.each(readdirSync(folder))('%s', (file) => {
  const papers = parse(readFileSync(new URL(file, folder), 'utf8'))
  it.each(papers.map((each) => [each.name, each]))(
    '%s',
    async (_, { paper, kind, doubts = [], document = {}, sent_for }) => {
      const { documents } = await upload(CLIENT, asPdf(typeset(paper)), { sourceId: sent_for })
      expect(documents).toMatchObject([{ doubts, document: { kind, ...document } }])
      if (document.values) expect(documents[0].document.values).toEqual(document.values)
    },
  )
})
