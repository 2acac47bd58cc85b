import type { MessageKind } from '../../../store/mail/message.js'
import type { ChaseSettings } from '../../../store/mail/practices.js'
import { addDays, type Day } from '../../../values/day.js'
import type { TaxYear } from '../../../values/tax-year.js'
import {
  type Correspondence,
  hasBounced,
  hasLeft,
  hasUnreadReply,
  isAsking,
  isPaused,
  isQueued,
  isTo,
  remindersSent,
  timeOf,
} from '../correspondence.js'
import { isWorkingTime, nextWorkingDay, ukTime } from './working-hours.js'

/** The API's `ChaseState` says what each of these means. */
export type ChaseState =
  | 'scheduled'
  | 'off'
  | 'paused'
  | 'not_started'
  | 'no_address'
  | 'bounced'
  | 'message_waiting'
  | 'reply_waiting'
  | 'waiting_on_staff'
  | 'cap_reached'
  | 'past_cut_off'
  | 'finished'

/** What the chase needs to know of a client's report. */
export interface Position {
  readonly taxYear: TaxYear
  readonly email?: string
  readonly ready: boolean
  /** It is false while staff have a file to sort, which may be the very paper that a reminder would ask for. */
  readonly hasTasks: boolean
  readonly cutOff?: Day
}

export interface ChasePlan {
  readonly state: ChaseState
  /** This is set when the state is `scheduled`. */
  readonly next?: { readonly kind: MessageKind; readonly on: Day; readonly isDue: boolean }
}

/** A client who is part of the way through their list is left to finish it for this long. */
const QUIET_DAYS = 2

/** Thanks that came later than this after the last message would only puzzle the client. */
const THANKS_WITHIN_DAYS = 90

/** Decides what the chase does next for one client. It is pure, and every replica reaches the same answer. */
export function planChase(
  settings: ChaseSettings,
  position: Position,
  correspondence: Correspondence,
  now: Date,
): ChasePlan {
  const { email, cutOff } = position
  const { messages, replies, lastAskedAt, lastActiveAt } = correspondence
  const today = ukTime(now).day
  const schedule = (kind: MessageKind, earliest: Day): ChasePlan => {
    const on = nextWorkingDay(settings, now, earliest)
    if (kind !== 'thanks' && settings.stopAtCutOff && cutOff && on > cutOff) return { state: 'past_cut_off' }
    return { state: 'scheduled', next: { kind, on, isDue: on === today && isWorkingTime(settings, now) } }
  }

  if (!email) return { state: 'no_address' }
  if (hasBounced(correspondence, email)) return { state: 'bounced' }
  if (isPaused(correspondence, today)) return { state: 'paused' }
  if (!settings.enabled) return { state: 'off' }
  const live = messages.filter(({ status, kind }) => status !== 'obsolete' && kind !== 'link')
  if (live.some(isQueued) || live.at(-1)?.status === 'failed') return { state: 'message_waiting' }
  if (hasUnreadReply(correspondence)) return { state: 'reply_waiting' }

  const asks = live.filter(isAsking)
  const lastReached = asks.findLast((each) => hasLeft(each) && isTo(each, email))
  if (position.ready) {
    const isOwedThanks =
      lastReached &&
      !live.some(({ kind }) => kind === 'thanks') &&
      today <= daysAfter(THANKS_WITHIN_DAYS, [timeOf(lastReached)])
    return isOwedThanks ? schedule('thanks', today) : { state: 'finished' }
  }
  if (!position.hasTasks) return { state: 'waiting_on_staff' }
  const hasStarted = asks.some((each) => hasLeft(each) || each.status === 'bounced')
  if (!hasStarted && !settings.firstRequestYears.includes(position.taxYear)) return { state: 'not_started' }

  const sent = lastReached ? remindersSent(correspondence) : 0
  if (lastReached && sent >= settings.mostReminders) return { state: 'cap_reached' }
  // A message that staff cancelled starts a new interval, or the chase would put it straight back.
  const contacts = asks.filter((each) => isTo(each, email)).map(timeOf)
  // A request that went to a wrong address also recorded its items as asked, and must not delay the next.
  const askedByHand = lastReached || !hasStarted ? lastAskedAt : undefined
  const interval = settings.intervalDays[Math.min(sent, settings.intervalDays.length - 1)] ?? 0
  const afterContact = daysAfter(interval, [...contacts, askedByHand])
  const afterActivity = daysAfter(QUIET_DAYS, [lastActiveAt, ...replies.map(({ receivedAt }) => receivedAt)])
  return schedule(
    lastReached ? 'reminder' : 'request',
    afterContact > afterActivity ? afterContact : afterActivity,
  )
}

/** Counts days on from the latest of some moments. With no moment, it gives a day that is long past. */
function daysAfter(days: number, moments: readonly (string | undefined)[]): Day {
  const latest = Math.max(0, ...moments.flatMap((moment) => (moment ? Date.parse(moment) : [])))
  return addDays(ukTime(new Date(latest)).day, days)
}
