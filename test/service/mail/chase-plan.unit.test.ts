import { describe, expect, it } from 'vitest'
import { UNSORTED } from '../../../src/coverage/case-file/format.js'
import { planChase } from '../../../src/service/mail/chase/plan.js'
import { positionOf } from '../../../src/service/mail/client.js'
import { oneJob } from '../../kit/reports.js'

const SETTINGS = {
  enabled: true,
  firstRequestYears: [],
  intervalDays: [14, 7],
  mostReminders: 3,
  stopAtCutOff: false,
  weekdays: ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'],
  startHour: 9,
  endHour: 17,
  closedDays: [],
}
const email = 'sample@client.example'
const message = (kind: string, day: string, status = 'sent', to = email) => ({
  kind,
  status,
  to,
  createdAt: `${day}T10:00:00Z`,
})

/** It went on Monday 2 June 2025, in British Summer Time. */
const REQUEST = message('request', '2025-06-02')

function plan({ now = '2025-06-03T10:00:00Z', settings = {}, position = {}, ...correspondence }) {
  const { state, next } = planChase(
    { ...SETTINGS, ...settings },
    { taxYear: '2024-25', email, ready: false, hasTasks: true, ...position },
    { messages: [REQUEST], replies: [], ...correspondence },
    new Date(now),
  )
  return next ? `${next.kind} ${next.isDue ? 'now' : next.on}` : state
}

const reminders = (...days: string[]) => [REQUEST, ...days.map((day) => message('reminder', day))]
const READY = { ready: true, hasTasks: false }

describe('the plan of a chase', () => {
  it.each([
    ['waits for the first interval', {}, 'reminder 2025-06-16'],
    ['takes the intervals in turn', { messages: reminders('2025-06-16') }, 'reminder 2025-06-23'],
    ['repeats the last interval', { messages: reminders('2025-06-16', '2025-06-23') }, 'reminder 2025-06-30'],
    ['stops at the cap', { messages: reminders('2025-06-16', '2025-06-23', '2025-06-30') }, 'cap_reached'],
    [
      'starts again after a new request',
      {
        messages: [...reminders('2025-06-16', '2025-06-23', '2025-06-30'), message('request', '2025-07-01')],
      },
      'reminder 2025-07-15',
    ],
    ['opens at nine in summer', { now: '2025-06-16T08:00:00Z' }, 'reminder now'],
    ['has not opened at 08:00 UTC in winter', { now: '2025-12-16T08:00:00Z' }, 'reminder 2025-12-16'],
    ['has closed at five', { now: '2025-06-16T16:00:00Z' }, 'reminder 2025-06-17'],
    [
      'skips a weekend and a closed day',
      { now: '2025-08-23T10:00:00Z', settings: { closedDays: ['2025-08-25'] } },
      'reminder 2025-08-26',
    ],
    ['does nothing while it is off', { settings: { enabled: false } }, 'off'],
    ['leaves the first request to staff', { messages: [] }, 'not_started'],
    [
      'sends the first request if told to',
      { messages: [], settings: { firstRequestYears: ['2024-25'] } },
      'request now',
    ],
    ['waits after staff asked by hand', { lastAskedAt: '2025-06-10T10:00:00Z' }, 'reminder 2025-06-24'],
    ['leaves a client who is at work on it', { lastActiveAt: '2025-06-15T19:00:00Z' }, 'reminder 2025-06-17'],
    ['never writes to one who waits on staff', { position: { hasTasks: false } }, 'waiting_on_staff'],
    [
      'waits for staff to read a reply',
      { replies: [{ status: 'waiting', reason: 'note', receivedAt: REQUEST.createdAt }] },
      'reply_waiting',
    ],
    [
      'waits for a reply to be filed',
      { replies: [{ status: 'filing', receivedAt: REQUEST.createdAt }] },
      'reply_waiting',
    ],
    ['keeps a pause to its last day', { pause: { lastDay: '2025-06-03' } }, 'paused'],
    ['ends a pause after its last day', { pause: { lastDay: '2025-06-02' } }, 'reminder 2025-06-16'],
    [
      'adds nothing to a message that waits',
      { messages: [REQUEST, message('reminder', '2025-06-03', 'held')] },
      'message_waiting',
    ],
    [
      'counts an uncertain message as sent',
      { messages: [message('request', '2025-06-02', 'uncertain')] },
      'reminder 2025-06-16',
    ],
    [
      'does not put back what staff cancelled',
      { messages: [REQUEST, message('reminder', '2025-06-16', 'cancelled')] },
      'reminder 2025-06-30',
    ],
    ['stops at a bounce', { messages: [REQUEST, message('reminder', '2025-06-03', 'bounced')] }, 'bounced'],
    [
      'asks afresh at a corrected address',
      {
        messages: [message('request', '2025-06-02', 'bounced', 'slip@client.example')],
        lastAskedAt: REQUEST.createdAt,
      },
      'request now',
    ],
    ['goes on past the cut-off', { position: { cutOff: '2025-06-10' } }, 'reminder 2025-06-16'],
    [
      'stops at the cut-off if told to',
      { position: { cutOff: '2025-06-10' }, settings: { stopAtCutOff: true } },
      'past_cut_off',
    ],
    ['thanks a client who is ready', { position: READY }, 'thanks now'],
    [
      'thanks them once',
      { position: READY, messages: [REQUEST, message('thanks', '2025-06-03')] },
      'finished',
    ],
    ['thanks nobody who was never asked', { position: READY, messages: [] }, 'finished'],
    ['sends no thanks months late', { position: READY, now: '2025-12-16T10:00:00Z' }, 'finished'],
  ])('%s', (_, given, expected) => {
    expect(plan(given)).toBe(expected)
  })
})

describe('a client whose P60 is missing', () => {
  it('is not chased while staff have a file of theirs to sort', () => {
    expect(positionOf(oneJob([]).report).hasTasks).toBe(true)
    expect(positionOf(oneJob([{ kind: UNSORTED }]).report).hasTasks).toBe(false)
  })
})
