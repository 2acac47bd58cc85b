import { startDispatcher } from '../outbox/dispatcher.js'
import type { Services } from '../services.js'
import { startChasing } from './chase/run.js'
import { replyFiler } from './inbox/file-reply.js'
import { startPolling } from './inbox/poll.js'
import { checkMailSettings } from './transport/servers.js'

/** Starts the mail work of a serving process. The mail libraries are loaded only if a server is set. */
export async function startMail(services: Services): Promise<{ close(): Promise<void> }> {
  const { smtpUrl, imapUrl } = services.settings
  checkMailSettings(services.settings)
  const sender = smtpUrl && (await import('./sender.js')).mailSender(services, smtpUrl)
  const parts = [
    startChasing(services),
    startDispatcher(services, replyFiler(services)),
    ...(sender ? [startDispatcher(services, sender)] : []),
    ...(imapUrl ? [startPolling(services, imapUrl)] : []),
  ]
  return { close: async () => void (await Promise.all(parts.map((part) => part.close()))) }
}
