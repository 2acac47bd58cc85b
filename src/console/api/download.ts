import { ApiError, send } from './client.js'

/**
 * Saves a file from an endpoint that the API gave. A plain link could not show why one was refused.
 *
 * @throws ApiError with the detail of the problem+json.
 */
export async function download(endpoint: string): Promise<void> {
  const response = await send(endpoint)
  if (!response.ok) {
    const problem: { detail?: string; trace_id?: string } = await response.json().catch(() => ({}))
    throw new ApiError(
      problem.detail ?? `The download failed (HTTP ${response.status}).`,
      undefined,
      problem.trace_id,
    )
  }
  const [, name = ''] =
    /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('content-disposition') ?? '') ?? []
  const link = document.createElement('a')
  link.href = URL.createObjectURL(await response.blob())
  link.download = decodeURIComponent(name)
  link.click()
  // The URL is revoked later, because some browsers have not started to read it yet.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
