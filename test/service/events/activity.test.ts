import { describe, expect, it, onTestFinished } from 'vitest'
import { followActivity } from '../../../src/service/events/activity.js'
import { casework } from '../../kit/casework.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'
import { KEY, practiceWithClient, succeed } from '../../kit/mail.js'

describe.each(STORES)('activity on %s', async (store) => {
  const gateway = await useGateway({ store })

  it("streams a change that alters no status, and a message, and nothing of another practice's", async () => {
    const [ours, theirs] = [await practiceWithClient(gateway), await practiceWithClient(gateway)]
    const hangUp = new AbortController()
    onTestFinished(() => hangUp.abort())
    const stream = await followActivity(ours.practice.context(), {}, hangUp.signal)
    await casework(theirs.staff, 'updateTaxpayer', { address: '2 Sample Street' })
    await casework(ours.staff, 'updateTaxpayer', { address: '1 Sample Street' })
    const { value: first } = await stream.next()
    expect(first).toMatchObject({
      tenant: ours.practice.tenant,
      kind: 'case_file_changed',
      action: 'update_taxpayer',
      by: 'user:sample-writer',
    })

    const next = stream.next()
    await succeed(ours.staff, `sendRequest(${KEY})`)
    expect((await next).value).toMatchObject({ kind: 'message_queued', action: 'request' })
    const resumed = await followActivity(
      ours.practice.context(),
      { after: String(first?.position) },
      hangUp.signal,
    )
    expect((await resumed.next()).value).toMatchObject({ kind: 'message_queued' })
  })

  it('lists the newest first, and leaves out an edit that changed nothing', async () => {
    const { staff } = await practiceWithClient(gateway)
    for (const _ of [1, 2]) await casework(staff, 'updateTaxpayer', { name: 'Sample Renamed' })
    const { activity } = await staff.query(`{ activity(${KEY}) { nodes { action clientName } } }`)
    expect(activity.nodes).toEqual(
      ['update_taxpayer', 'import'].map((action) => ({ action, clientName: 'Sample Renamed' })),
    )
  })
})
