import { TIMEOUT_MS } from './trial.js'

type Json = ReturnType<typeof JSON.parse>

/** A request that was not acknowledged. Its code is the gateway's, `no-answer` or `hung`. */
export class Failure extends Error {
  constructor(
    readonly code: string,
    detail: string,
  ) {
    super(`${code}: ${detail}`)
  }
}

export interface Answer<Body> {
  readonly body: Body
  /** Ties the request to its audit row and its timeline entry. */
  readonly traceId: string
}

/** Calls a gateway, wherever it now listens. Anything but a whole, successful answer throws a `Failure`. */
export class Api {
  constructor(readonly gateway: { readonly url: string }) {}

  async graphql(query: string, variables: object = {}): Promise<Answer<Json>> {
    const { body, traceId } = await this.post('/graphql', { query, variables })
    const [error] = body.errors ?? Object.values<Json>(body.data).flatMap((each) => each?.userErrors ?? [])
    if (error) throw new Failure(error.extensions?.code ?? error.code, error.message)
    return { body: body.data, traceId }
  }

  async post(path: string, sent: object): Promise<Answer<Json>> {
    const headers = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' }
    const init = sent instanceof FormData ? { body: sent } : { body: JSON.stringify(sent), headers }
    const { body, traceId } = await this.send(path, { method: 'POST', ...init })
    return { body: JSON.parse(body.toString()), traceId }
  }

  async send(path: string, init: RequestInit = {}): Promise<Answer<Buffer>> {
    const noAnswer = ({ name, message, cause }: Error): never => {
      throw new Failure(
        name === 'TimeoutError' ? 'hung' : 'no-answer',
        cause ? `${message}: ${cause}` : message,
      )
    }
    const signal = AbortSignal.timeout(TIMEOUT_MS)
    const response = await fetch(this.gateway.url + path, { signal, ...init }).catch(noAnswer)
    const body = Buffer.from(await response.arrayBuffer().catch(noAnswer))
    if (response.ok) return { body, traceId: response.headers.get('x-trace-id') ?? '' }
    const { type, errors } = JSON.parse(body.toString())
    throw new Failure(type?.replace('/errors/', '') ?? errors[0].extensions.code, body.toString())
  }
}
