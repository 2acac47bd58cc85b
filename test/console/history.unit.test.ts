import { describe, expect, it } from 'vitest'
import { namesFor } from '../../src/console/history/names.js'
import { describeChange } from '../../src/console/history/sentences.js'

const POLICY = {
  documentKinds: [{ id: 'FHLOccupancyLog', label: 'booking calendar' }],
  facts: [{ id: 'BenefitInKind', label: 'has benefits' }],
  boxes: [{ id: 'SA102_b1', label: 'Pay' }],
  sourceTypes: [],
  incomeTypes: [{ id: 'UKPropertyRent', label: 'rent' }],
  expenseCategories: [],
}
const REPORT = {
  sources: [{ id: 's1', name: 'Sea View' }],
  findings: [{ document: { id: 'DOC-1', kindId: 'P60', fileName: 'p60.pdf' } }],
  questionnaire: { sections: [{ questions: [{ id: 'jobs', text: 'Did you have a job?' }] }] },
}

function told(action: string, ...edits: [path: string, from: unknown, to: unknown][]) {
  const json = (value: unknown) => (value === null ? null : JSON.stringify(value))
  const change = {
    action,
    by: 'user:sample',
    edits: edits.map(([path, from, to]) => ({ path: path.split('/'), from: json(from), to: json(to) })),
  }
  const income = [{ id: 'L1', type: 'UKPropertyRent', source: { id: 's1' } }]
  const history = { policy: POLICY, taxpayer: { caseFile: { income, timeline: { nodes: [change] } } } }
  const { headline, details } = describeChange(change, namesFor(REPORT, history))
  return [headline, ...details].join(' ')
}

describe('the history', () => {
  it('tells a review with its corrections', () => {
    expect(
      told(
        'review_document',
        ['documents/DOC-1/verified_by', null, 'user:sample'],
        ['documents/DOC-1/values/SA102_b1', 7800, 78000],
        ['documents/DOC-1/source', null, 's1'],
      ),
    ).toBe(
      'sample checked and verified “p60.pdf”. The figure for “Pay” was £7,800.00, and is now £78,000.00. The source is now Sea View.',
    )
  })

  it('names a paper that has since been deleted, and a waiver, with no id', () => {
    const paper = { doc_id: 'DOC-74b75a8030fc', kind: 'FHLOccupancyLog' }
    expect(told('remove_document', ['documents/DOC-74b75a8030fc', paper, null])).toBe(
      'sample deleted the booking calendar.',
    )
    const waiver = { evidence: 'FHLOccupancyLog', source: 's1', reason: 'Not let' }
    expect(told('waive_requirement', ['waivers/W-1', null, waiver])).toBe(
      'sample granted the waiver of the booking calendar for Sea View. The reason was “Not let”.',
    )
  })

  it('tells answers, amounts and facts', () => {
    expect(
      told(
        'answer_questionnaire',
        ['answers', null, { jobs: { by: 'client', value: false } }],
        ['income/L1/amount', null, 9000],
        ['sources/s1/facts', null, { BenefitInKind: true }],
      ),
    ).toBe(
      'sample answered the questionnaire. Did you have a job? No. The amount of the rent for Sea View is now £9,000.00. The answer to whether Sea View has benefits is now yes.',
    )
  })

  it('still tells an action that it does not know', () => {
    expect(told('merge_clients', ['name', 'A', 'B'])).toBe(
      'sample made a change (merge clients). The name was “A”, and is now “B”.',
    )
  })
})
