import type { SeededRandom } from '../random.js'
import { TAX_YEAR } from '../taxpayers.js'
import type { Api } from './api.js'

/** What one successful answer promised. */
export interface Receipt {
  readonly taxpayerId: string
  /** This is set if the request returned a report, and includes the status that it returned. */
  readonly audit?: { readonly traceId: string; readonly status: string }
  /** This is set if the request changed the case file. */
  readonly changeTraceId?: string
  readonly sourceId?: string
  readonly upload?: { readonly docId: string; readonly text: string }
}

export interface ActionContext {
  readonly api: Api
  readonly random: SeededRandom
  /** The id of one of the taxpayers that the deployment started with. */
  readonly taxpayerId: string
  /** An id that this deployment has not used before. */
  readonly freshId: string
}

/** Sends one request. It returns a receipt only if the response promised that something was stored. */
export type Action = (context: ActionContext) => Promise<Receipt | undefined>

const auditOf = (traceId: string, status: string) => ({ traceId, status: status.toLowerCase() })

async function change(api: Api, mutation: string, input: { taxpayerId: string; [field: string]: string }) {
  const fields = Object.entries({ taxYear: TAX_YEAR, ...input }).map(([name, value]) => `${name}: "${value}"`)
  const { body, traceId } = await api.graphql(
    `mutation { ${mutation}(input: { ${fields} }) { report { overallStatus } userErrors { code message } } }`,
  )
  const audit = auditOf(traceId, body[mutation].report.overallStatus)
  return { taxpayerId: input.taxpayerId, audit, changeTraceId: traceId }
}

export const addTaxpayer: Action = ({ api, freshId }) =>
  change(api, 'addTaxpayer', { taxpayerId: freshId, name: `Sample ${freshId}` })

/** A new job needs a P60, so this always changes where the taxpayer stands. */
export const addJob: Action = async ({ api, taxpayerId, freshId: sourceId }) => ({
  ...(await change(api, 'setSource', {
    taxpayerId,
    sourceId,
    type: 'Employment',
    name: `Sample ${sourceId}`,
  })),
  sourceId,
})

export const upload: Action = async ({ api, random, taxpayerId, freshId }) => {
  const text = `Date,Tenant,Rent received\n${`01/05/2024,Sample ${freshId},950\n`.repeat(random.between(1, 500))}`
  const form = new FormData()
  form.set('file', new Blob([text]), `${freshId}.csv`)
  const query = new URLSearchParams({ tag: 'TenancyLedger', taxpayer_id: taxpayerId, tax_year: TAX_YEAR })
  const { body, traceId } = await api.post(`/v1/ingest/upload?${query}`, form)
  const audit = auditOf(traceId, body.overall_status)
  return { taxpayerId, audit, changeTraceId: traceId, upload: { docId: body.document.doc_id, text } }
}

export const checkByRest: Action = async ({ api, taxpayerId }) => {
  const { body, traceId } = await api.post('/v1/coverage/check', {
    taxpayer_id: taxpayerId,
    tax_year: TAX_YEAR,
  })
  return { taxpayerId, audit: auditOf(traceId, body.overall_status) }
}

export const checkByGraphql: Action = async ({ api, taxpayerId }) => {
  const { body, traceId } = await api.graphql(
    `query($taxpayerId: ID!) {
      coverage(taxpayerId: $taxpayerId, taxYear: "${TAX_YEAR}") { overallStatus requirements { id status } }
    }`,
    { taxpayerId },
  )
  return { taxpayerId, audit: auditOf(traceId, body.coverage.overallStatus) }
}
