import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core'

/** An operation's text, carrying the types that codegen.ts gave it. */
export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string }

/** A failure whose message is fit to show a client. `code` is the gateway's, or `offline` if it did not answer. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message)
  }
}

interface Answer<Data> {
  data?: Data
  errors?: { message: string; extensions?: { code?: string; faults?: { message: string }[] } }[]
}

/** The link's token is the URL's fragment. Mail programs sometimes take a full stop for part of it. */
export const token = /\w+/.exec(location.hash)?.[0] ?? ''

/** The messages of these failures say what the client can do. The rest are written for an operator. */
const FIT_TO_SHOW = ['invalid-input', 'conflict', 'limit-exceeded', 'rate-limited']

/** A request that has moved no data for this long is taken for a dropped connection. */
const STALLED_MS = 30_000

/** The gateway says nothing while it reads a file, which may wait behind others. */
const READING_MS = 300_000

interface Sending {
  readonly files: readonly File[]
  readonly signal: AbortSignal
  onProgress(share: number): void
}

/**
 * Runs an operation. Files go as the variable `files` of a GraphQL multipart request. This uses
 * XMLHttpRequest because `fetch` cannot report an upload's progress.
 *
 * @throws ApiError for any error at all.
 */
export function request<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  sending?: Sending,
): Promise<Data> {
  const xhr = new XMLHttpRequest()
  xhr.open('POST', 'graphql')
  xhr.responseType = 'json'
  xhr.setRequestHeader('authorization', `Bearer ${token}`)

  let watchdog = 0
  const giveUpAfter = (ms: number) => {
    clearTimeout(watchdog)
    watchdog = setTimeout(() => xhr.abort(), ms)
  }
  giveUpAfter(STALLED_MS)

  const query = operation.toString()
  if (sending) {
    xhr.upload.onprogress = ({ loaded, total }) => {
      giveUpAfter(loaded < total ? STALLED_MS : READING_MS)
      sending.onProgress(loaded / total)
    }
    sending.signal.onabort = () => xhr.abort()
    const { files } = sending
    const form = new FormData()
    form.append(
      'operations',
      JSON.stringify({ query, variables: { ...variables, files: files.map(() => null) } }),
    )
    form.append('map', JSON.stringify({ ...files.map((_, at) => [`variables.files.${at}`]) }))
    for (const [at, file] of files.entries()) form.append(String(at), file)
    xhr.send(form)
  } else {
    xhr.setRequestHeader('content-type', 'application/json')
    xhr.send(JSON.stringify({ query, variables }))
  }

  return new Promise((resolve, reject) => {
    xhr.onloadend = () => {
      clearTimeout(watchdog)
      const answer: Answer<Data> = xhr.response ?? {}
      if (answer.data && !answer.errors) resolve(answer.data)
      else reject(failureOf(answer, xhr.status))
    }
  })
}

function failureOf({ errors: [error] = [] }: Answer<unknown>, status: number): ApiError {
  const { code, faults } = error?.extensions ?? {}
  if (error && code && FIT_TO_SHOW.includes(code))
    return new ApiError(faults?.[0]?.message ?? error.message, code)
  if (code === 'not-found')
    return new ApiError('This has changed since the page loaded. Go back to your list.', code)
  if (code) return new ApiError('Something went wrong on our side. Try again in a few minutes.', code)
  // These come from a proxy, which does not answer in GraphQL.
  if (status === 413) return new ApiError('This file is too large. Send it in parts.', 'limit-exceeded')
  if (status === 429)
    return new ApiError('That was a lot at once. Wait a minute, then try again.', 'rate-limited')
  return new ApiError('We cannot be reached. Check your connection, then try again.', 'offline')
}

/** Whether a failure means that the link has expired or been revoked since the page was opened. */
export function isLinkFailure({ code }: ApiError): boolean {
  return code === 'unauthenticated' || code === 'forbidden'
}
