import { describe, expect, it, vi } from 'vitest'
import { CallerDocument } from '../generated/operations.js'
import { EMPLOYEE, P60 } from '../kit/case-files.js'
import { Client } from '../kit/client.js'
import { folderWith, runCommand } from '../kit/command.js'
import { CHECK_REQUEST } from '../kit/spec-examples.js'

const OWN = { ...EMPLOYEE, taxpayer_id: 'C-1', tax_year: '2024-25' }

/** Runs `serve` for as long as `use` takes. */
async function serve<T>(flags: string[], use: (client: Client) => Promise<T>) {
  let url = ''
  let result: T | undefined
  const { code, stderr } = await runCommand(['serve', '--port', '0', ...flags], {
    env: { LOG_LEVEL: 'silent' },
    print: (text) => {
      url ||= /http:\S+/.exec(text)?.[0] ?? ''
    },
    stopRequested: async () => {
      await new Promise(setImmediate)
      result = await use(new Client(url))
    },
  })
  return { code, stderr, result }
}

async function taxpayerIds(client: Client): Promise<string[]> {
  const { taxpayers } = await client.query('{ taxpayers { nodes { id } } }')
  return taxpayers.nodes.map(({ id }) => id)
}

describe('serve', () => {
  it('answers for the samples with --demo, and says so when that store is served without it', async () => {
    const data = ['--data', (await folderWith())('data')]
    const demo = await serve([...data, '--demo'], (client) =>
      client.post('/v1/coverage/check', CHECK_REQUEST),
    )
    expect(demo).toMatchObject({ code: 0, stderr: '', result: { body: { overall_status: 'blocking' } } })
    expect((await serve(data, taxpayerIds)).stderr).toContain('holds samples')
  })

  it("prints a link to a sample client's page with --demo", async () => {
    let printed = ''
    let checklist: unknown
    await runCommand(['serve', '--port', '0', '--demo', '--data', (await folderWith())('data')], {
      env: { LOG_LEVEL: 'silent' },
      print: (text) => {
        printed += `${text}\n`
      },
      stopRequested: async () => {
        const [, url, token] = await vi.waitUntil(() => /(http:\S+)\/c\/#(\w+)/.exec(printed), 60_000)
        const link = new Client(url, { authorization: `Bearer ${token}` }, '/c/graphql')
        checklist = (await link.query('{ checklist { taxYear } }')).checklist
      },
    })
    expect(checklist).toEqual({ taxYear: '2024-25' })
  })

  it("warns an import that the store is the demo's", async () => {
    const data = ['--data', (await folderWith())('data')]
    await serve([...data, '--demo'], taxpayerIds)
    const imported = await runCommand(['import', 'samples/T-001.yaml', ...data])
    expect(imported).toMatchObject({ code: 0, stderr: expect.stringContaining('begun as a demo') })
  })

  it('refuses to leave loopback in local mode', async () => {
    const refused = await serve(['--host', '0.0.0.0', '--data', (await folderWith())('data')], taxpayerIds)
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('GATEWAY_AUTH=proxy') })
  })
})

describe('import', () => {
  it('stores case files for the server, and no samples join them', async () => {
    const at = await folderWith({ 'list.json': [OWN, { ...OWN, taxpayer_id: 'C-2' }] })
    const data = ['--data', at('data')]
    expect(await runCommand(['import', at('list.json'), ...data])).toMatchObject({
      code: 0,
      stdout: 'Imported 2 case files.',
    })
    expect(await serve([...data, '--demo'], taxpayerIds)).toMatchObject({
      result: ['C-1', 'C-2'],
      stderr: expect.stringContaining('no samples were added'),
    })
  })

  it('stores nothing if any case file is bad', async () => {
    const other = { ...OWN, taxpayer_id: 'C-2' }
    const at = await folderWith({
      'good.json': OWN,
      'dated.json': [other, { ...other, documents: [{ ...P60, date: '2025-02-30' }] }],
      'year.json': { ...other, tax_year: '2019-20' },
    })
    const data = ['--data', at('data')]
    const refusals = {
      'dated.json': /dated\.json, entry 2.*"2025-02-30"/s,
      'year.json': /"2019-20"/,
      'good.json': /two/,
    }
    for (const [name, said] of Object.entries(refusals)) {
      const { code, stderr } = await runCommand(['import', at('good.json'), at(name), ...data])
      expect([code, stderr]).toEqual([1, expect.stringMatching(said)])
    }
    expect((await serve(data, taxpayerIds)).result).toEqual([])
  })
})

describe('api-keys', () => {
  it('says so when there was no data folder, and only then', async () => {
    const dir = (await folderWith())('mistyped')
    const list = () => runCommand(['api-keys', 'list', '--data', dir])
    expect((await list()).stderr).toContain(`There was no data folder ${dir}`)
    expect((await list()).stderr).toBe('')
  })

  it('makes, lists and revokes a key beside a running server', async () => {
    const data = ['--data', (await folderWith())('data')]
    const keys = (...args: string[]) => runCommand(['api-keys', ...args, ...data, '--tenant', 'north'])
    const { code } = await serve(data, async (client) => {
      const { stdout: token } = await keys('create', 'Chaser', '--scope', 'write')
      const holder = client.with({ authorization: `Bearer ${token}` })
      const { caller } = await holder.query(CallerDocument)
      expect(caller).toMatchObject({ tenant: 'north', scopes: ['WRITE'] })

      const id = caller.who.replace('key:', '')
      expect((await keys('list')).stdout).toMatch(new RegExp(`^${id} +Chaser +write`, 'm'))
      expect((await keys('revoke', id)).code).toBe(0)
      expect((await holder.get('/v1/coverage/policy')).status).toBe(401)
    })
    expect(code).toBe(0)
  })
})
