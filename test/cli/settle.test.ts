import { describe, expect, it } from 'vitest'
import { EMPLOYEE, P60 } from '../kit/case-files.js'
import { runCommand } from '../kit/command.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const UNDERSTATED = {
  ...EMPLOYEE,
  confirmed_by: 'client',
  documents: [{ ...P60, values: { SA102_b1: 27_000 } }],
}
const PAY = 'income:Employment@acme'

describe('settling a discrepancy', () => {
  it('is done from the command line, which lists them first', async () => {
    const { tenant } = await gateway.practice(UNDERSTATED)
    const settle = (...args) =>
      runCommand(['settle', '--tenant', tenant, '--taxpayer', 'T-001', '--year', '2024-25', ...args], {
        env: gateway.env,
      })
    expect((await settle()).stdout).toMatch(
      /^income:Employment@acme \(open\)\n.*£21,000.00.*£27,000.00.*Waiting on us\.$/s,
    )
    expect((await settle(PAY)).stderr).toContain('Say how to settle it, with --way')
    expect((await settle(PAY, '--way', 'take_paper_figure')).stdout).toBe(
      'There are no discrepancies.\nReady to file.',
    )
  })

  it('is done through REST', async () => {
    const { writer } = await gateway.practice(UNDERSTATED)
    const body = {
      taxpayer_id: 'T-001',
      tax_year: '2024-25',
      discrepancy_id: PAY,
      way: 'accept',
      reason: 'A refund',
    }
    expect((await writer.post('/v1/coverage/settle', body)).body).toMatchObject({
      readiness: { ready: true, waiting_on: [], tasks: [] },
      discrepancies: [{ id: PAY, state: 'accepted', reason: 'A refund' }],
    })
  })
})
