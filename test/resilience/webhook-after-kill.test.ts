import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, it, onTestFinished } from 'vitest'
import { packagePath } from '../../src/package-path.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { STORES } from '../kit/every-store.js'
import { startGateway } from '../kit/gateway.js'
import {
  addWebhook,
  deliveryOnce,
  moveClockTo,
  SENDING_WEBHOOKS,
  startReceiver,
  withStatus,
} from '../kit/webhooks.js'

describe.each(STORES.filter((store) => store !== 'postgres'))('a replica that is killed, on %s', (store) => {
  it('loses neither the webhook it was sending, nor the change it had yet to see', {
    timeout: 180_000,
  }, async () => {
    const api = await startGateway({ store, env: { ...SENDING_WEBHOOKS, GATEWAY_MAKE_EVENTS: 'false' } })
    onTestFinished(api.stop)
    const env = { ...api.env, ...SENDING_WEBHOOKS }
    const [practice, receiver] = [await api.practice(), await startReceiver()]
    await addWebhook(practice, receiver.url)
    await practice.seed(EMPLOYEE)

    const doomed = spawn(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', 'serve'], {
      cwd: packagePath(),
      env,
      stdio: 'ignore',
    })
    onTestFinished(() => void doomed.kill('SIGKILL'))
    receiver.answer = () => doomed.kill('SIGKILL')
    expect(await once(doomed, 'exit')).toEqual([null, 'SIGKILL'])
    await deliveryOnce(practice, { status: 'PENDING', attempts: 0 })
    await practice.seed({ ...EMPLOYEE, taxpayer_id: 'T-002' })

    receiver.answer = withStatus(204)
    moveClockTo(Date.now() + 61_000)
    const survivor = await startGateway({ env })
    onTestFinished(survivor.stop)
    await receiver.request(3)
    const [cutOff, ...later] = receiver.requests.map(({ headers, body }) => [
      JSON.parse(body).data.taxpayer_id,
      headers['webhook-id'],
    ])
    expect(later.sort()).toEqual([cutOff, ['T-002', expect.any(String)]])
  })
})
