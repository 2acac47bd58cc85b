import { zipSync } from 'fflate'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { EMPLOYEE } from '../../kit/case-files.js'
import { fileForm } from '../../kit/documents/forms.js'
import { startGateway, useGateway } from '../../kit/gateway.js'
import { has } from '../../kit/services.js'

const MINUTE_MS = 60_000
const env = { GATEWAY_CLIENT_FILES_PER_HOUR: '3', GATEWAY_CLIENT_QUOTA_MIB: '1' }

const notes = (text: string | number, bytes = 0) => Buffer.from(`note,text\n${text},${'x'.repeat(bytes)}\n`)
const send = (client, file: Uint8Array, taxpayerId = 'T-001') =>
  client.post(`/v1/ingest/upload?tag=P60&taxpayer_id=${taxpayerId}&tax_year=2024-25`, fileForm(file))

describe.each(has.postgres ? ['sqlite', 'postgres'] : ['sqlite'])(
  "a client's allowance, on %s",
  async (store) => {
    const gateway = await useGateway({ store, env })

    function useClock() {
      const start = Date.now()
      const clock = vi.spyOn(gateway.services, 'now').mockReturnValue(new Date(start))
      onTestFinished(() => clock.mockRestore())
      return (minutes: number) => clock.mockReturnValue(new Date(start + minutes * MINUTE_MS))
    }

    it('is some files an hour, and limits neither staff nor another client', async () => {
      const setMinutes = useClock()
      const practice = await gateway.practice(EMPLOYEE, { ...EMPLOYEE, taxpayer_id: 'T-002' })
      const client = await practice.key('write', 'T-001')
      for (const minutes of [0, 10, 20]) {
        setMinutes(minutes)
        expect((await send(client, notes(minutes))).status).toBeLessThan(300)
      }

      const { status, headers, body } = await send(await practice.key('write', 'T-001'), notes('late'))
      expect([status, headers.get('retry-after'), body.type]).toEqual([429, '2400', '/errors/rate-limited'])
      expect(body.detail).toBe(
        'You can send 3 files in an hour. What you sent before is safe. Try again in 40 minutes.',
      )
      expect((await send(practice.writer, notes('staff'))).status).toBeLessThan(300)
      expect((await send(await practice.key('write', 'T-002'), notes('other'), 'T-002')).status).toBeLessThan(
        300,
      )

      setMinutes(60)
      expect((await send(client, notes('late'))).status).toBeLessThan(300)
    })

    it('is some mebibytes in 30 days, and a refused file uses none of them', async () => {
      const setMinutes = useClock()
      const client = await (await gateway.practice(EMPLOYEE)).key('write', 'T-001')
      expect((await send(client, notes(1, 600_000))).status).toBeLessThan(300)
      setMinutes(29 * 24 * 60)
      const { status, body } = await send(client, notes(2, 600_000))
      expect([status, body.detail]).toEqual([
        413,
        expect.stringContaining('the 1 MiB that you can send in 30 days'),
      ])
      expect((await send(client, notes(3))).status).toBeLessThan(300)
      setMinutes(30 * 24 * 60)
      expect((await send(client, notes(2, 600_000))).status).toBeLessThan(300)
    })

    it('counts what an archive holds', async () => {
      const client = await (await gateway.practice(EMPLOYEE)).key('write', 'T-001')
      const archive = zipSync(Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.csv`, notes(n)])))
      expect((await send(client, archive)).body.detail).toBe(
        'You can send 3 files in an hour. Send fewer at once.',
      )
    })

    it('is shared by replicas, even for files that are sent at once', async () => {
      const replica = await startGateway({ env: gateway.env })
      onTestFinished(replica.stop)
      const { headers } = await (await gateway.practice(EMPLOYEE)).key('write', 'T-001')
      const clients = [gateway, replica].map(({ anonymous }) => anonymous.with(headers))
      const answers = await Promise.all([0, 1, 2, 3, 4, 5].map((n) => send(clients[n % 2], notes(n))))
      expect(answers.map(({ status }) => (status < 300 ? 'kept' : status)).sort()).toEqual([
        429,
        429,
        429,
        'kept',
        'kept',
        'kept',
      ])
    })
  },
)
