import type { ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, vi } from 'vitest'
import { CreateWebhookDocument, WebhooksDocument } from '../generated/operations.js'
import { eventually, MAKING_EVENTS } from './events.js'
import type { Practice } from './practice.js'
import { serveOnLoopback } from './servers/loopback.js'

/** The settings of a gateway that sends webhooks to a test's own receiver. */
export const SENDING_WEBHOOKS = { ...MAKING_EVENTS, GATEWAY_WEBHOOK_NETWORKS: '127.0.0.1' }

export interface Received {
  readonly headers: Record<string, string>
  readonly body: string
}

/** A server on loopback, for one test. Set `answer` to change what it does with a request. */
export async function startReceiver() {
  const requests: Received[] = []
  const { port, url } = await serveOnLoopback(async (request, response) => {
    requests.push({ headers: request.headers as Received['headers'], body: await text(request) })
    receiver.answer(response)
  })
  const receiver = {
    port,
    url: `${url}/hook`,
    requests,
    answer: withStatus(204),
    /** Waits for the request of this number, from 1. */
    async request(nth: number): Promise<Received> {
      await eventually(() => expect(requests.length).toBeGreaterThanOrEqual(nth))
      return requests[nth - 1]
    },
  }
  return receiver
}

export function withStatus(status: number, headers = {}): (response: ServerResponse) => void {
  return (response) => response.writeHead(status, headers).end()
}

/** The webhook is deleted after the test, so that no retry goes to a port that another server has taken. */
export async function addWebhook({ admin }: Practice, url: string) {
  const { issued, userErrors } = (await admin.query(CreateWebhookDocument, { url })).createWebhook
  if (!issued) throw new Error(`The webhook was refused: ${JSON.stringify(userErrors)}`)
  const { id } = issued.webhook
  onTestFinished(() => admin.query(`mutation { deleteWebhook(id: "${id}") { deletedId } }`))
  return { id, secret: issued.secret }
}

/** Waits until the newest delivery of the practice's first webhook is as expected, and gives it. */
export function deliveryOnce({ admin }: Practice, expected: object) {
  return eventually(async () => {
    const [delivery] = (await admin.query(WebhooksDocument)).webhooks[0].deliveries.nodes
    expect(delivery).toMatchObject(expected)
    return delivery
  })
}

/** Moves the clock to a time, where it stands until the next move or the end of the test. */
export function moveClockTo(time: number): void {
  vi.setSystemTime(time)
  onTestFinished(() => void vi.useRealTimers())
}
