import type { TypedDocumentNode } from '@graphql-typed-document-node/core'
import { print } from 'graphql'

/** Text, or an operation that `npm run generate` has typed from test/operations. */
type Operation<Data, Variables> = string | TypedDocumentNode<Data, Variables>

/** What an untyped operation or a route gives: whatever the test then asserts. */
type Json = ReturnType<typeof JSON.parse>

export interface GraphqlAnswer<Data> {
  readonly data?: Data
  readonly errors?: { message: string; path?: unknown[]; extensions: { code: string; traceId: string } }[]
  readonly extensions?: { warnings: { code: string; message: string }[] }
}

export interface RouteAnswer {
  readonly status: number
  readonly headers: Headers
  /** Parsed if it is JSON, and text otherwise. */
  readonly body: Json
}

/** One caller of one gateway, over real HTTP. */
export class Client {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
    private readonly endpoint = '/graphql',
  ) {}

  with(headers: Record<string, string>): Client {
    return new Client(this.url, { ...this.headers, ...headers }, this.endpoint)
  }

  /** The data of an operation that must succeed. */
  async query<Data = Json, Variables = object>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<Data> {
    const { data, errors } = await this.graphql(operation, variables)
    if (errors || !data) throw new Error(`The operation failed: ${JSON.stringify(errors)}`)
    return data
  }

  /** The whole answer, errors and all. */
  async graphql<Data = Json, Variables = object>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<GraphqlAnswer<Data>> {
    const query = typeof operation === 'string' ? operation : print(operation)
    return (await this.post(this.endpoint, { query, variables })).body
  }

  get(path: string): Promise<RouteAnswer> {
    return this.send(path)
  }

  /** Sends a form as multipart, text as it is, and anything else as JSON. */
  post(path: string, body: unknown = {}): Promise<RouteAnswer> {
    if (body instanceof FormData) return this.send(path, { method: 'POST', body })
    const text = typeof body === 'string' ? body : JSON.stringify(body)
    return this.send(path, { method: 'POST', body: text, headers: { 'content-type': 'application/json' } })
  }

  async send(path: string, init?: RequestInit): Promise<RouteAnswer> {
    const response = await this.fetch(path, init)
    const { status, headers } = response
    const text = await response.text()
    return {
      status,
      headers,
      body: text && headers.get('content-type')?.includes('json') ? JSON.parse(text) : text,
    }
  }

  /** For bytes and streams. */
  fetch(path: string, init: RequestInit = {}): Promise<Response> {
    return fetch(this.url + path, {
      redirect: 'manual',
      ...init,
      headers: { ...this.headers, ...init.headers },
    })
  }
}
