import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { chase } from '../../../src/service/mail/chase/run.js'
import { EMPLOYEE, P60 } from '../../kit/case-files.js'
import { STORES } from '../../kit/every-store.js'
import { type StoreName, startGateway } from '../../kit/gateway.js'
import {
  HANDLING_MAIL,
  KEY,
  lastMessage,
  outboxOf,
  practiceWithClient,
  run,
  setClock,
  succeed,
} from '../../kit/mail.js'
import { hasMailpit, startMailpit } from '../../kit/servers/mailpit.js'

const CONFIRMED = { confirmed_by: 'client', confirmed_on: '2025-06-01' }

describe.runIf(hasMailpit)('the chase', async () => {
  if (!hasMailpit) return
  const mailpit = await startMailpit()
  afterAll(mailpit.dispose)

  async function start(store?: StoreName) {
    const gateway = await startGateway({ store, env: { ...HANDLING_MAIL, ...mailpit.env } })
    onTestFinished(gateway.stop)
    const replica = await startGateway({ env: gateway.env })
    onTestFinished(replica.stop)
    const client = await practiceWithClient(gateway)
    const settings = '{ enabled: true, firstRequestYears: ["2024-25"], intervalDays: [7], mostReminders: 3 }'
    await succeed(client.practice.admin, `setPractice(input: { chase: ${settings} })`)
    const at = (time: string) => setClock(time, gateway, replica)
    /** Both replicas chase at once, on a day in 2025. */
    const chaseOn = async (day: string) => {
      at(`2025-${day}T10:00:00Z`)
      await Promise.all([chase(gateway.services), chase(replica.services)])
    }
    return { ...client, at, chaseOn }
  }

  it.each(STORES)(
    'asks, reminds more firmly up to its cap, and thanks once, from two replicas on %s',
    async (store) => {
      const { practice, staff, email, chaseOn } = await start(store)
      const sendsOn = async (day: string) => {
        await chaseOn(day)
        await lastMessage(staff, { status: 'SENT' })
      }
      for (const day of ['06-02', '06-06', '06-09']) await sendsOn(day)
      await practice.seed({ ...EMPLOYEE, email, documents: [P60] })
      for (const day of ['06-16', '06-23', '06-30']) await sendsOn(day)
      expect((await staff.query(`{ chase(${KEY}) { state remindersSent } }`)).chase).toEqual({
        state: 'CAP_REACHED',
        remindersSent: 3,
      })
      await practice.seed({ ...EMPLOYEE, ...CONFIRMED, email, documents: [P60] })
      for (const day of ['07-01', '07-02', '07-15']) await sendsOn(day)

      const mails = await mailpit.mailTo(email)
      expect(mails.map(({ subject }) => subject)).toEqual([
        expect.stringContaining('2024-25'),
        'A reminder: your 2024-25 tax return',
        'We are still waiting to finish your 2024-25 tax return',
        'Last reminder: your 2024-25 tax return',
        'We have everything for your 2024-25 tax return',
      ])
      expect(mails.map(({ text }) => text?.includes('Thank you for your P60'))).toEqual([
        false,
        false,
        true,
        false,
        false,
      ])
      expect(mails[3].text).not.toContain('P60')
    },
  )

  it('leaves a paused client alone, until staff resume', async () => {
    const { staff, at, chaseOn } = await start()
    at('2025-06-02T09:00:00Z')
    expect((await run(staff, `pauseChase(${KEY}, lastDay: "2025-06-01")`)).userErrors).toMatchObject([
      { field: 'lastDay' },
    ])
    expect((await succeed(staff, `pauseChase(${KEY})`, 'chase { state pausedBy }')).chase).toEqual({
      state: 'PAUSED',
      pausedBy: 'user:sample-writer',
    })
    await chaseOn('06-02')
    expect(await outboxOf(staff)).toEqual([])
    await succeed(staff, `resumeChase(${KEY})`)
    await chaseOn('06-03')
    await lastMessage(staff, { kind: 'REQUEST', status: 'SENT' })
  })

  it('does not let a delayed message leave at night, and writes again in the morning', async () => {
    const { staff, email, at, chaseOn } = await start()
    await mailpit.refuse('Recipient', 451)
    await chaseOn('06-02')
    await lastMessage(staff, { status: 'PENDING', attempts: 1 })
    at('2025-06-02T22:00:00Z')
    await lastMessage(staff, { status: 'OBSOLETE' })
    await mailpit.refuse()
    await chaseOn('06-03')
    await lastMessage(staff, { status: 'SENT' })
    expect(await mailpit.mailTo(email)).toHaveLength(1)
  })
})
