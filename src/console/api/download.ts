import { ApiError, send } from './client.js'

/**
 * Fetches a file from an endpoint that the API gave.
 *
 * @throws ApiError with the detail of the problem+json.
 */
export async function fetchFile(endpoint: string): Promise<File> {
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
  return new File([await response.blob()], decodeURIComponent(name))
}

/** Saves a file. A plain link could not show why one was refused. */
export async function download(endpoint: string): Promise<void> {
  saveFile(await fetchFile(endpoint))
}

export function saveFile(file: File): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(file)
  link.download = file.name
  link.click()
  // The URL is revoked later, because some browsers have not started to read it yet.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
