import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import PostalMime, { type Email } from 'postal-mime'
import { hasProgram } from '../programs.js'
import { freePort, serverProcess } from './server-process.js'

/** For `describe.runIf(hasMailpit)`. */
export const hasMailpit = hasProgram('mailpit', { optional: true })

export type Mailpit = Awaited<ReturnType<typeof startMailpit>>

/** A real SMTP server on loopback, which keeps what it is sent and relays nothing. The caller disposes of it. */
export async function startMailpit({ login }: { login?: string } = {}) {
  const [smtpPort, apiPort] = [await freePort(), await freePort()]
  const folder = mkdtempSync(join(tmpdir(), 'coverage-mailpit-'))
  async function api(path: string, init?: RequestInit): Promise<Response> {
    const response = await fetch(`http://127.0.0.1:${apiPort}/api/v1/${path}`, init)
    if (!response.ok) throw new Error(`Mailpit answered ${response.status}: ${await response.text()}`)
    return response
  }
  const server = serverProcess({
    folder,
    command: [
      'mailpit',
      `--listen=127.0.0.1:${apiPort}`,
      `--smtp=127.0.0.1:${smtpPort}`,
      `--database=${join(folder, 'mail.db')}`,
      ...['--max=0', '--disable-version-check', '--smtp-disable-rdns', '--enable-chaos'],
      ...(login ? ['--smtp-auth-allow-insecure'] : []),
    ],
    options: { env: { PATH: process.env.PATH, MP_SMTP_AUTH: login } },
    stopSignal: 'SIGKILL',
    probe: async () => void (await api('messages')),
  })
  await server.start()

  return {
    ...server,
    smtpPort,
    env: { SMTP_URL: `smtp://127.0.0.1:${smtpPort}`, MAIL_FROM: 'returns@gateway.example' },
    count: async () => ((await (await api('messages?limit=1')).json()) as { total: number }).total,
    /** Everything that was sent to an address, oldest first. */
    async mailTo(address: string): Promise<Email[]> {
      const found = await api(`search?limit=1000&query=${encodeURIComponent(`addressed:"${address}"`)}`)
      const { messages } = (await found.json()) as { messages: { ID: string }[] }
      const raw = (id: string) => api(`message/${id}/raw`).then((response) => response.arrayBuffer())
      return Promise.all(messages.reverse().map(async ({ ID }) => PostalMime.parse(await raw(ID))))
    },
    /** Answers every sender or recipient with this code, until it is called with none. */
    async refuse(stage?: 'Sender' | 'Recipient', code?: number): Promise<void> {
      const triggers = stage ? { [stage]: { ErrorCode: code, Probability: 100 } } : {}
      await api('chaos', { method: 'PUT', body: JSON.stringify(triggers) })
    },
  }
}
