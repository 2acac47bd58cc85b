import PQueue from 'p-queue'
import { GatewayError } from '../../errors.js'
import type { Progress } from '../../store/mail/mail-outbox.js'
import type { Message } from '../../store/mail/message.js'
import type { Practice } from '../../store/mail/practices.js'
import type { Context } from '../context.js'
import { retryAt, type Sender } from '../outbox/dispatcher.js'
import type { Services } from '../services.js'
import { planChase } from './chase/plan.js'
import { backgroundContext, type Client, positionOf } from './client.js'
import { finishMessage, redraft } from './compose.js'
import { CHASE } from './correspondence.js'
import { canSend } from './queue.js'
import { type Outcome, SmtpClient } from './transport/smtp.js'

/** Sends mail to clients, at most once each. Each tenant is a lane, and the lanes share one paced connection. */
export function mailSender(services: Services, smtpUrl: string): Sender<Message> {
  const { ledger, settings } = services
  const smtp = new SmtpClient(settings, smtpUrl)
  const paced = new PQueue({ concurrency: 1, intervalCap: 1, interval: 60_000 / settings.smtpPerMinute })
  return {
    name: 'sending mail',
    claimMs: 5 * 60_000,
    atOnce: 1,
    due: async (now) => (await ledger.mailOutbox.due(now)).map((tenant) => ({ id: tenant, tenant })),
    async claim({ tenant }, claim) {
      const ids = await ledger.mailOutbox.claim(tenant, claim)
      const messages = await Promise.all(ids.map((id) => ledger.messages.find(tenant, id)))
      return messages.flatMap((message) => (message?.nextAttemptAt === claim.until ? message : []))
    },
    attempt: (message) =>
      paced.add(() => new Attempt(services, smtp, message).run(), { throwOnTimeout: true }),
    close: () => smtp.close(),
  }
}

/** One attempt at one claimed message. */
class Attempt {
  readonly #context: Context
  readonly #smtp: SmtpClient
  /** The message as it is stored, which every write is conditional on. */
  #message: Message

  constructor(services: Services, smtp: SmtpClient, message: Message) {
    this.#context = backgroundContext(services, message.tenant, message.createdBy)
    this.#smtp = smtp
    this.#message = message
  }

  async run(): Promise<boolean> {
    const { services, now } = this.#context
    const progress = await this.#try().catch((error) => {
      if (!(error instanceof GatewayError)) throw error
      // The error's own message may be personal, and outcomes are not sealed.
      return this.#after({ result: 'retry', text: `It could not be written (${error.code}).` })
    })
    const author = { by: this.#message.createdBy, at: now().toISOString() }
    if (await services.ledger.mailOutbox.record(this.#message, progress, author)) {
      services.metrics.mailAttempts.inc({ status: progress.status })
    }
    return progress.status !== 'pending'
  }

  async #try(): Promise<Progress> {
    const context = this.#context
    const { services } = context
    const message = this.#message
    if (message.handedOverAt) {
      return this.#after({
        result: 'uncertain',
        text: 'The gateway stopped while the mail server was taking it.',
      })
    }
    if (!(await canSend(services))) return { status: 'held' }

    const practice = await services.ledger.practices.get(message.tenant)
    const { client, draft } = await redraft(context, practice, message)
    if (!draft)
      return { status: 'obsolete', lastOutcome: 'It was no longer needed, or had no address to go to.' }
    if (message.createdBy === CHASE && !this.#isStillDue(practice, client)) {
      return {
        status: 'obsolete',
        lastOutcome: 'It was no longer due. The chase will write again if it needs to.',
      }
    }

    const handOver = async () => {
      const mime = await finishMessage(context, practice, client, { ...message, ...draft })
      const at = context.now().toISOString()
      if (!(await services.ledger.mailOutbox.handOver(message, draft, at))) {
        throw new GatewayError('conflict', 'The message was cancelled, or another replica has it.')
      }
      this.#message = { ...message, ...draft, handedOverAt: at }
      return mime
    }
    const outcome = await this.#smtp.send({ from: services.settings.mailFrom ?? '', to: draft.to }, handOver)
    // A bounce must be recorded against the address that was tried, which may not be the one that was queued.
    return { ...this.#after(outcome), draft }
  }

  #isStillDue({ chase }: Practice, { report, correspondence }: Client): boolean {
    const { next } = planChase(chase, positionOf(report), correspondence, this.#context.now())
    return next?.isDue === true && next.kind === this.#message.kind
  }

  #after({ result, text }: Outcome): Progress {
    const { attempts } = this.#message
    const nextAttemptAt = result === 'retry' ? retryAt(attempts, this.#context.now()) : undefined
    const status = result !== 'retry' ? result : nextAttemptAt ? 'pending' : 'failed'
    return { status, nextAttemptAt, attempts: attempts + 1, lastOutcome: text }
  }
}
