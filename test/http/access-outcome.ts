export interface Answer {
  readonly status: number
  readonly type: string
  readonly text: string
}

/** Reads a whole answer, or the opening of an event stream that `mayBeEndless`. It rejects if either is cut off. */
export async function answerOf(response: Response, mayBeEndless = false): Promise<Answer> {
  const { status, headers, body } = response
  const type = headers.get('content-type') ?? ''
  if (!mayBeEndless || !type.startsWith('text/event-stream'))
    return { status, type, text: await response.text() }
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  const { value = '' } = await reader.read()
  await reader.cancel()
  return { status, type, text: value }
}

/** The code of a refusal, or "let in" for an answer from beyond authorisation. Anything else is described. */
export function outcome({ status, type, text }: Answer): string {
  const refusal = /"(?:code":"|type":"\/errors\/)(unauthenticated|forbidden|internal)"/.exec(text)?.[1]
  if (refusal) return refusal
  if (text === '') return `an empty answer (${status})`
  if (/\bjson\b/.test(type) && !isWholeJson(text)) return `a cut-off answer (${status})`
  // A 501 says that the caller was let in to something that is not set up.
  if ([401, 403, 405, 429].includes(status) || (status >= 500 && status !== 501)) return `a bare ${status}`
  return 'let in'
}

function isWholeJson(text: string): boolean {
  try {
    return Object.keys(JSON.parse(text)).length > 0
  } catch {
    return false
  }
}
