import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core'
import { followSignIn } from './sign-in.js'

/** An operation's text, carrying the types that codegen.ts gave it. */
export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string }

/** A failure whose message is fit to show. docs/errors.md lists the codes. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly code?: string,
    readonly traceId?: string,
  ) {
    super(message)
  }
}

interface Answer<Data> {
  data?: Data
  errors?: { message: string; extensions?: { code?: string; traceId?: string } }[]
}

/** The API's endpoints are relative to the gateway's base path, which is where this page is. */
export function gatewayUrl(endpoint: string): string {
  return new URL(`.${endpoint}`, document.baseURI).href
}

/** @throws ApiError for any error at all: half a report could pass for a whole one. */
export async function request<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Data> {
  const response = await post(operation, variables, 'application/json', signal)
  const { data, errors: [error] = [] }: Answer<Data> = await response.json().catch(() => ({}))
  if (error) throw new ApiError(error.message, error.extensions?.code, error.extensions?.traceId)
  if (!data) throw new ApiError(`The answer was not from the gateway (HTTP ${response.status}).`)
  return data
}

/** Sends JSON or, where the variables hold files, a GraphQL multipart request. */
export async function post<Variables>(
  operation: Operation<unknown, Variables>,
  variables: Variables,
  accept: string,
  signal?: AbortSignal,
): Promise<Response> {
  const files = filesIn(variables, 'variables')
  const json = JSON.stringify({ query: operation.toString(), variables }, (_, value) =>
    value instanceof File ? null : value,
  )
  const content: RequestInit =
    files.length > 0
      ? { headers: { accept }, body: multipart(json, files) }
      : { headers: { accept, 'content-type': 'application/json' }, body: json }
  return send('/graphql', { method: 'POST', signal, ...content })
}

export async function send(endpoint: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(gatewayUrl(endpoint), init).catch(() => {
    throw new ApiError('The gateway cannot be reached. Check your connection, or reload to sign in again.')
  })
  // A page that is on its way to sign in has no error to show, so its request is left waiting.
  return followSignIn(response) ? new Promise(() => {}) : response
}

type PlacedFile = { path: string; file: File }

function filesIn(value: unknown, path: string): PlacedFile[] {
  if (value instanceof File) return [{ path, file: value }]
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, part]) => filesIn(part, `${path}.${key}`))
}

function multipart(operations: string, files: PlacedFile[]): FormData {
  const form = new FormData()
  form.append('operations', operations)
  form.append('map', JSON.stringify(Object.fromEntries(files.map(({ path }, at) => [at, [path]]))))
  for (const [at, { file }] of files.entries()) form.append(String(at), file)
  return form
}
