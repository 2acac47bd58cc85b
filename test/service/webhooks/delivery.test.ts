import { Webhook } from 'standardwebhooks'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  DeleteWebhookDocument,
  ReplayDeliveriesDocument,
  RotateWebhookSecretDocument,
  WebhooksDocument,
} from '../../generated/operations.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60 } from '../../kit/case-files.js'
import { caughtUp, eventually, subscribe } from '../../kit/events.js'
import { STORES } from '../../kit/every-store.js'
import { startGateway, useGateway } from '../../kit/gateway.js'
import {
  addWebhook,
  deliveryOnce,
  moveClockTo,
  type Received,
  SENDING_WEBHOOKS,
  startReceiver,
  withStatus,
} from '../../kit/webhooks.js'

const HOUR = 3_600_000
const verified = (secret: string, { body, headers }: Received) => new Webhook(secret).verify(body, headers)
const idsOf = (requests: Received[]) => requests.map(({ headers }) => headers['webhook-id'])

describe.each(STORES)('webhooks, on %s', async (store) => {
  const gateway = await useGateway({ store, env: SENDING_WEBHOOKS })

  async function hooked() {
    const practice = await gateway.practice({ ...EMPLOYEE, ni_number: 'AB123456C' })
    await caughtUp(gateway, practice.tenant)
    const receiver = await startReceiver()
    return { practice, receiver, ...(await addWebhook(practice, receiver.url)) }
  }

  it("posts a change that the standard's library verifies, with before and after and nothing personal", async () => {
    const [{ practice, receiver, secret }, neighbour] = [await hooked(), await hooked()]
    const stream = await subscribe(practice.reader)
    await practice.seed(EMPLOYEE_WITH_P60)
    const request = await receiver.request(1)
    const readiness = (...causes) => ({
      ready: false,
      waiting_on: ['client'],
      tasks: causes.map((cause) => ({ owner: 'client', cause })),
    })
    const standing = { schedules_required: ['SA102', 'SA110'], open_questions: 0 }
    expect(verified(secret, request)).toEqual({
      type: 'coverage.changed',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      data: {
        tenant: practice.tenant,
        taxpayer_id: 'T-001',
        tax_year: '2024-25',
        cause: 'case_file',
        before: {
          ...standing,
          overall_status: 'blocking',
          readiness: readiness('confirm_year', 'send_paper'),
          gaps: [{ item: 'SA102/P60', status: 'missing', blocking: true, waiver_proposed: false }],
        },
        after: { ...standing, overall_status: 'ok', readiness: readiness('confirm_year'), gaps: [] },
      },
    })
    expect(request.headers['webhook-id']).toBe((await stream.next()).id)
    expect(() => verified(neighbour.secret, request)).toThrow()
    await deliveryOnce(practice, { status: 'DELIVERED', attempts: 1, nextAttemptAt: null })
    expect(neighbour.receiver.requests).toEqual([])
  })

  it('tries nine times over about ten hours under one id, then lists the event, and replays it', async () => {
    const { practice, receiver, id, secret } = await hooked()
    receiver.answer = withStatus(503)
    const started = Date.now()
    await practice.seed(EMPLOYEE_WITH_P60)
    for (let attempts = 1; attempts < 9; attempts++) {
      const { nextAttemptAt } = await deliveryOnce(practice, { status: 'PENDING', attempts })
      moveClockTo(Date.parse(String(nextAttemptAt)))
    }
    const failed = await deliveryOnce(practice, { status: 'FAILED', attempts: 9, lastOutcome: 'HTTP 503.' })
    expect(Math.abs((Date.now() - started) / HOUR - 10)).toBeLessThan(1.2)
    const listed = async (status: 'FAILED' | 'PENDING') =>
      (await practice.admin.query(WebhooksDocument, { status })).webhooks[0].deliveries.nodes
    expect([await listed('FAILED'), await listed('PENDING')]).toEqual([[failed], []])

    receiver.answer = withStatus(200)
    const replay = async (eventIds?: string[]) =>
      (await practice.admin.query(ReplayDeliveriesDocument, { webhookId: id, eventIds })).replayDeliveries
        .queued
    expect(await replay()).toBe(1)
    await deliveryOnce(practice, { status: 'DELIVERED' })
    expect([await replay(), await replay([failed.eventId, 'evt_none'])]).toEqual([0, 1])
    expect(verified(secret, await receiver.request(11))).toEqual(JSON.parse(receiver.requests[0].body))
    expect(idsOf(receiver.requests)).toEqual(Array(11).fill(failed.eventId))
  })

  it('sends each event once from two replicas', async () => {
    const replica = await startGateway({ env: gateway.env })
    onTestFinished(replica.stop)
    const { practice, receiver } = await hooked()
    // One replica has at most four in flight, so a fifth request is the other's.
    receiver.answer = (response) => void receiver.request(5).then(() => response.end())
    await practice.seed(...Array.from({ length: 40 }, (_, at) => ({ taxpayer_id: `N-${at}` })))
    const page = async (after?: string | null) =>
      (await practice.admin.query(WebhooksDocument, { status: 'DELIVERED', first: 30, after })).webhooks[0]
        .deliveries
    await eventually(async () =>
      expect((await page((await page()).pageInfo.endCursor)).nodes).toHaveLength(10),
    )

    expect(new Set(idsOf(receiver.requests)).size).toBe(40)
    expect(receiver.requests).toHaveLength(40)
    expect((await replica.anonymous.get('/metrics')).body).toMatch(
      /webhook_attempts_total\{status="delivered"\} [1-9]/,
    )
  })

  it('signs with the old secret too after a rotation, until the overlap ends', async () => {
    const { practice, receiver, id, secret: first } = await hooked()
    const rotate = async (overlapHours: number) =>
      (await practice.admin.query(RotateWebhookSecretDocument, { id, overlapHours })).rotateWebhookSecret
        .issued?.secret ?? ''
    const signersOfNext = async (secrets: string[]) => {
      const nth = receiver.requests.length + 1
      await practice.seed({ taxpayer_id: `N-${nth}` })
      const request = await receiver.request(nth)
      await deliveryOnce(practice, { status: 'DELIVERED' })
      const results = await Promise.allSettled(secrets.map(async (secret) => verified(secret, request)))
      return secrets.filter((_, at) => results[at].status === 'fulfilled')
    }

    const second = await rotate(24)
    expect(await signersOfNext([first, second])).toEqual([first, second])
    const third = await rotate(0)
    expect(await signersOfNext([first, second, third])).toEqual([third])
    const fourth = await rotate(1)
    moveClockTo(Date.now() + 2 * HOUR)
    expect(await signersOfNext([third, fourth])).toEqual([fourth])
  })

  it("lets no other tenant touch a webhook, and forgets a deleted one's deliveries", async () => {
    const { practice, receiver, id } = await hooked()
    receiver.answer = withStatus(500)
    await practice.seed(EMPLOYEE_WITH_P60)
    await deliveryOnce(practice, { attempts: 1 })

    const { admin: outsider } = await gateway.practice()
    const notFound = { userErrors: [{ code: 'not-found' }] }
    expect((await outsider.query(WebhooksDocument)).webhooks).toEqual([])
    expect((await outsider.query(DeleteWebhookDocument, { id })).deleteWebhook).toMatchObject(notFound)
    expect((await outsider.query(RotateWebhookSecretDocument, { id })).rotateWebhookSecret).toMatchObject(
      notFound,
    )
    expect(
      (await outsider.query(ReplayDeliveriesDocument, { webhookId: id })).replayDeliveries,
    ).toMatchObject(notFound)

    expect((await practice.admin.query(DeleteWebhookDocument, { id })).deleteWebhook.deletedId).toBe(id)
    expect(await gateway.services.ledger.outbox.list(id, { limit: 1 })).toEqual([])
  })
})
