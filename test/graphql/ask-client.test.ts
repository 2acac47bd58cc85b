import { describe, expect, it } from 'vitest'
import { AskClientDocument } from '../generated/operations.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60 } from '../kit/case-files.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

const READ = `{ coverage(taxpayerId: "T-001", taxYear: "2024-25") {
  request { text report { taxpayerId } } gaps { askedAt } openQuestions { askedAt }
} }`

describe.each(STORES)('asking a client for everything, on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('records each gap and question in the message as asked, where reading it records nothing', async () => {
    const { writer } = await gateway.practice({ ...EMPLOYEE, expenses: [{ category: 'Repairs' }] })
    const { coverage: draft } = await writer.query(READ)
    expect((await writer.query(READ)).coverage).toMatchObject({
      gaps: [{ askedAt: [] }],
      openQuestions: [{ askedAt: [] }],
    })

    const { request } = (await writer.query(AskClientDocument)).askClient
    const askedAt = [expect.stringMatching(/Z$/)]
    expect(request?.text.replace(/^.*\n.*#cgl_\w+\n\n/m, '')).toBe(draft.request.text)
    expect(request?.html).toContain('<strong>Your P60 from Acme Ltd</strong>')
    expect(request?.items).toMatchObject([
      { number: 1, blocking: true, gaps: [{ id: 'SA102/P60@acme', askedAt }], openQuestion: null },
      { number: 2, blocking: false, gaps: [], options: [], openQuestion: { askedAt } },
      { number: 3, title: expect.stringContaining('Please confirm'), gaps: [], openQuestion: null },
    ])
    expect(request?.items[0]?.options[0]?.uploadEndpoint).toContain('tag=P60&taxpayer_id=T-001')
  })

  it.each([
    ['nothing is outstanding', EMPLOYEE_WITH_P60],
    ['proposed waiver', { ...EMPLOYEE, waivers: [{ evidence: 'P60', proposed: true }] }],
    ['the policy does not know', { ...EMPLOYEE_WITH_P60, expenses: [{ category: 'Sundries' }] }],
  ])('says why there is nothing to ask: %s', async (why, caseFile) => {
    const { writer } = await gateway.practice({ ...caseFile, confirmed_by: 'client' })
    expect((await writer.query(READ)).coverage.request).toBeNull()
    expect((await writer.query(AskClientDocument)).askClient).toEqual({
      request: null,
      userErrors: [{ code: 'conflict', message: expect.stringContaining(why) }],
    })
  })
})
