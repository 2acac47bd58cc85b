import type { CaseFileKey } from '../../store/case-file-store.js'
import type { Pause } from '../../store/mail/chase-pauses.js'
import type { Message } from '../../store/mail/message.js'
import type { ReceivedMail } from '../../store/mail/received-mail.js'
import type { Day } from '../../values/day.js'
import type { Services } from '../services.js'

/** The author of the messages that the gateway sends by itself. */
export const CHASE = 'chase'

/** All that has passed between the practice and one client about one year. */
export interface Correspondence {
  /** The oldest comes first. */
  readonly messages: readonly Message[]
  readonly replies: readonly Pick<ReceivedMail, 'status' | 'reason' | 'receivedAt'>[]
  readonly pause?: Pause
  /** When they were last asked for anything, by mail or otherwise. */
  readonly lastAskedAt?: string
  /** When they last answered or uploaded through their link. */
  readonly lastActiveAt?: string
}

/** Returns an answer for each key in order. */
export async function loadCorrespondence(
  { ledger }: Services,
  tenant: string,
  keys: readonly CaseFileKey[],
): Promise<Correspondence[]> {
  const [messages, replies, pauses, asked, active] = await Promise.all([
    ledger.messages.histories(tenant, keys),
    ledger.inbox.replies(tenant, keys),
    ledger.chasePauses.load(tenant, keys),
    ledger.questions.load(tenant, keys),
    ledger.activity.lastChangedByLink(tenant, keys),
  ])
  return keys.map((_, at) => ({
    messages: messages[at] ?? [],
    replies: replies[at] ?? [],
    pause: pauses[at],
    lastAskedAt: asked[at]?.at(-1)?.askedAt,
    lastActiveAt: active[at],
  }))
}

export const isAsking = ({ kind }: Message): boolean => kind === 'request' || kind === 'reminder'

/** A message that may have reached the client counts as sent, since a second one would be the worse mistake. */
export const hasLeft = ({ status }: Message): boolean => status === 'sent' || status === 'uncertain'

export const isQueued = ({ status }: Message): boolean => status === 'pending' || status === 'held'

export const timeOf = ({ handedOverAt, createdAt }: Message): string => handedOverAt ?? createdAt

export const isTo = ({ to }: Message, address: string | undefined): boolean =>
  to.toLowerCase() === address?.toLowerCase()

/** Whether another message has done this one's job since it was queued, or is a newer one that is about to. */
export function isOvertaken(
  { messages }: Correspondence,
  message: Message,
  address: string | undefined,
): boolean {
  return messages.some((other) => {
    const isAlike = other.kind === message.kind || (isAsking(other) && isAsking(message))
    if (other.id === message.id || !isAlike) return false
    const isNewer = other.id > message.id
    return hasLeft(other)
      ? isTo(other, address) && (isNewer || timeOf(other) > message.createdAt)
      : isNewer && isQueued(other)
  })
}

/** A bounce stands until the address is changed, or a later message to it gets through. */
export function hasBounced({ messages }: Correspondence, address: string): boolean {
  const tried = messages.filter((each) => isTo(each, address) && (hasLeft(each) || each.status === 'bounced'))
  return tried.at(-1)?.status === 'bounced'
}

export function isPaused({ pause }: Correspondence, today: Day): boolean {
  return pause !== undefined && (pause.lastDay === undefined || today <= pause.lastDay)
}

/** Such a reply may hold the very thing that a message would ask for. A note beside filed papers is taken not to. */
export function hasUnreadReply({ replies }: Correspondence): boolean {
  return replies.some(
    ({ status, reason }) => status === 'filing' || (status === 'waiting' && reason !== 'note_with_files'),
  )
}

/** Counts the reminders that have left since the latest request did. */
export function remindersSent({ messages }: Correspondence): number {
  const asked = messages.filter((each) => isAsking(each) && hasLeft(each))
  return asked.length - 1 - asked.findLastIndex(({ kind }) => kind === 'request')
}
