import { describe, expect, it } from 'vitest'
import { AskClientDocument } from '../generated/operations.js'
import { CLIENTELE } from '../kit/clientele.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

/** Each is a connection, the arguments that filter it, and the selection that leads to it. */
const CONNECTIONS = [
  ['taxpayers', ''],
  ['taxpayers', 'taxYear: "2025-26"'],
  ['taxpayers', 'archived: true'],
  ['auditEntries', ''],
  ['auditEntries', 'taxpayerId: "A-no-p60"'],
  ['apiKeys', ''],
  ['policyVersions', ''],
  ['activity', ''],
  ['outbox', ''],
  ['inbox', 'status: [WAITING]'],
  ['documents', '', 'taxpayer(id: "F-done") { caseFile(taxYear: "2024-25") { $ } }'],
  ['timeline', '', 'taxpayer(id: "F-done") { caseFile(taxYear: "2024-25") { $ } }'],
]

describe.each(STORES)('totalCount on %s', async (store) => {
  const gateway = await useGateway({ store })

  it("is the length of the tenant's whole filtered list, whatever the size of the page", async () => {
    await gateway.practice(...CLIENTELE)
    const { admin } = await gateway.practice(...CLIENTELE, { taxpayer_id: 'F-done', tax_year: '2025-26' })
    for (const taxpayerId of ['A-no-p60', 'B-two-jobs']) {
      await admin.query(AskClientDocument, { taxpayerId })
      await admin.query(`{ coverage(taxpayerId: "${taxpayerId}", taxYear: "2024-25") { overallStatus } }`)
    }
    for (const [field, filter, path = '$'] of CONNECTIONS) {
      const both = `one: ${field}(first: 1 ${filter}) { totalCount } all: ${field}(first: 99 ${filter}) { edges { cursor } }`
      const data = await admin.query(`{ ${path.replace('$', both)} }`)
      const { one, all } = data.taxpayer?.caseFile ?? data
      expect([field, filter, one.totalCount]).toEqual([field, filter, all.edges.length])
    }
  })
})
