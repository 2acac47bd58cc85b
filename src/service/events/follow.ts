import type { CaseFileKey } from '../../store/case-file-store.js'
import { refuseIfRevoked } from '../admin/api-keys.js'
import type { Context } from '../context.js'
import type { Entry, Listeners } from './listeners.js'

const BATCH = 100

/** How long a revoked key's stream may stay open. It is sent nothing meanwhile. */
const CHECK_KEY_MS = 2_000

/** Only the proxy can tell whether a person is still signed in, and it sees a stream only as it opens. */
const LONGEST_STREAM_MS = 60 * 60_000

/** Streams the entries of the caller's tenant that follow `position`, until `signal` aborts or an hour is up. */
export async function* follow<Each extends Entry>(
  context: Context,
  listeners: Listeners<Each>,
  { position, taxpayerId, taxYear }: Partial<CaseFileKey> & { position: number },
  signal: AbortSignal,
): AsyncGenerator<Each, void> {
  const { caller, now } = context
  const endsAt = now().getTime() + LONGEST_STREAM_MS
  const filter = { tenant: caller.tenant, taxpayerId, taxYear }
  let mayHaveMore = true
  let stopWaiting = () => {}
  const wake = () => {
    mayHaveMore = true
    stopWaiting()
  }
  signal.addEventListener('abort', wake)

  // A generator starts on its first read, and the listener must not be added sooner. A stream that is never
  // read, as when the client accepts only JSON, is never aborted, so its listener would leak.
  listeners.add({ owner: `${caller.tenant} ${caller.who}`, filter, wake }, signal)
  while (!signal.aborted && now().getTime() < endsAt) {
    if (mayHaveMore) {
      mayHaveMore = false
      for (const entry of await listeners.table.after(position, filter, BATCH)) {
        await refuseIfRevoked(context)
        position = entry.position
        mayHaveMore = true
        yield entry
      }
    } else {
      await new Promise<void>((resolve) => {
        stopWaiting = resolve
        setTimeout(resolve, CHECK_KEY_MS).unref()
      })
      if (!mayHaveMore) await refuseIfRevoked(context)
    }
  }
}
