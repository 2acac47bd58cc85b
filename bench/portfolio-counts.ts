import { type Endpoint, post } from './load.js'
import { TAX_YEAR } from './taxpayers.js'

export type Counts = Record<'ok' | 'partial' | 'blocking', number>

/** The query leaves `maxAgeSeconds` at 0, so that every case file is read and judged afresh. */
const query = `{ portfolio(taxYear: "${TAX_YEAR}") { counts { ok partial blocking }
  schedules { schedule { id } counts { total } } gaps { id taxpayerCount } } }`

export async function portfolioCounts(gateway: Endpoint): Promise<Counts> {
  return JSON.parse(await post(gateway, JSON.stringify({ query }))).data.portfolio.counts
}
