import assert from 'node:assert/strict'
import autocannon from 'autocannon'
import { concurrently } from './measure.js'
import { SeededRandom } from './random.js'
import { TAX_YEAR, taxpayerId } from './taxpayers.js'

export interface Endpoint {
  readonly url: string
  readonly headers?: Record<string, string>
}

export const CONNECTIONS = 32

/** All that the REST report holds, and each requirement besides. */
const FULL_REPORT = `query FullReport($id: ID!) { coverage(taxpayerId: $id, taxYear: "${TAX_YEAR}") {
  taxpayerId taxYear overallStatus schedulesRequired
  schedules { schedule { id } status items {
    item { id boxes { id } alternatives { id } citations { ruleId docId locator } }
    role status reason
    requirements { id source { id } status missingPeriods { start end }
      findings { document { id kindId ocrConfidence pages } counted } } } }
  blockingItems { item { id schedule { id } } } } }`

const JSON_TYPE = { 'content-type': 'application/json' }

const random = new SeededRandom(1)

const reportRequest = (nth: number) =>
  JSON.stringify({ query: FULL_REPORT, variables: { id: taxpayerId(nth) } })

const isAnswer = (text: string) => text.startsWith('{"data":{') && !text.includes('"errors"')

/** The text of the answer, which must have no errors. */
export async function post({ url, headers }: Endpoint, body: string): Promise<string> {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { ...JSON_TYPE, ...headers },
    body,
  })
  const text = await response.text()
  assert(isAnswer(text), text)
  return text
}

/** The full report of each taxpayer, in order. */
export async function everyReport(endpoint: Endpoint, taxpayers: number): Promise<string[]> {
  const answers: string[] = []
  let next = 0
  await concurrently(Math.min(CONNECTIONS, taxpayers), async () => {
    const nth = next++
    answers[nth] = await post(endpoint, reportRequest(nth))
    return next < taxpayers
  })
  return answers
}

/** Asks for full reports of taxpayers drawn at random, as fast as they come. Any failure fails the run. */
export async function askAtRandom(
  { url, headers }: Endpoint,
  load: { taxpayers: number; seconds: number; requests?: number; connections?: number },
): Promise<{ perSecond: number; latencies: number[] }> {
  const latencies: number[] = []
  const began = performance.now()
  const { errors, non2xx, mismatches } = await autocannon({
    url: `${url}/graphql`,
    method: 'POST',
    headers: { ...JSON_TYPE, ...headers },
    connections: load.connections ?? CONNECTIONS,
    ...(load.requests ? { amount: load.requests } : { duration: load.seconds }),
    timeout: 60,
    sampleInt: 100,
    requests: [
      {
        setupRequest: (request) => ({
          ...request,
          body: reportRequest(random.between(0, load.taxpayers - 1)),
        }),
      },
    ],
    verifyBody: (body) => isAnswer(String(body)),
    setupClient: (client) => void client.on('response', (_status, _bytes, ms) => latencies.push(ms)),
  })
  assert.equal(errors + non2xx + mismatches, 0, `Some requests to ${url} failed.`)
  return { perSecond: (1000 * latencies.length) / (performance.now() - began), latencies }
}
