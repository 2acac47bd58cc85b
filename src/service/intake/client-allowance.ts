import { GatewayError, RateLimited } from '../../errors.js'
import type { SentFile } from '../../intake/sent-file.js'
import type { UploadSize } from '../../store/ledger/client-uploads.js'
import type { Context } from '../context.js'

const HOUR_MS = 60 * 60_000
const QUOTA_DAYS = 30

/**
 * Counts files against the allowance of the client who sent them, by link, key or mail. Staff have no limit.
 *
 * @throws GatewayError `rate-limited` or `limit-exceeded`, in words for the client. Nothing is then counted.
 */
export async function spendAllowance(
  { services, caller, now }: Context,
  files: readonly SentFile[],
): Promise<void> {
  if (caller.kind !== 'client' || files.length === 0) return
  const { clientFilesPerHour, clientQuotaMib } = services.settings
  const time = now().getTime()
  const bytes = files.reduce((sum, file) => sum + file.bytes.length, 0)
  const upload = { at: new Date(time).toISOString(), files: files.length, bytes }
  const since = new Date(time - QUOTA_DAYS * 24 * HOUR_MS).toISOString()

  await services.ledger.clientUploads.add(caller, upload, since, (earlier) => {
    if (earlier.reduce((sum, each) => sum + each.bytes, bytes) > clientQuotaMib * 2 ** 20) {
      throw new GatewayError(
        'limit-exceeded',
        `That would pass the ${clientQuotaMib} MiB that you can send in ${QUOTA_DAYS} days. What you sent before is safe. Send a smaller file, or ask the practice to add it for you.`,
      )
    }
    checkRate(earlier, upload, clientFilesPerHour)
  })
}

function checkRate(earlier: readonly UploadSize[], upload: UploadSize, most: number): void {
  const limit = `You can send ${most} files in an hour.`
  let room = most - upload.files
  if (room < 0) throw new GatewayError('limit-exceeded', `${limit} Send fewer at once.`)
  // The newest upload for which there is no room must be an hour old before this one fits.
  for (const { at, files } of earlier.toReversed()) {
    room -= files
    const waitMs = Date.parse(at) + HOUR_MS - Date.parse(upload.at)
    if (room < 0 && waitMs > 0) throw new RateLimited(`${limit} What you sent before is safe.`, waitMs)
  }
}
