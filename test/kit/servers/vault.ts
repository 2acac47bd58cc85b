import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { Client } from '../client.js'
import { hasProgram } from '../programs.js'
import { freePort, serverProcess } from './server-process.js'

/** For `describe.runIf(hasVault)`. */
export const hasVault = hasProgram('vault', { optional: true })

const ROOT_TOKEN = 'sample-root-token'

/** A real Vault for one test, in memory, with the key `transit/coverage`. */
export async function startVault() {
  const listen = `127.0.0.1:${await freePort()}`
  const root = new Client(`http://${listen}/v1/`, { 'x-vault-token': ROOT_TOKEN })

  /** Calls Vault's API as its operator. */
  async function operate(path: string, body?: object) {
    const answer = await root.post(path, body)
    expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300)
    return answer.body
  }

  /** The gateway's settings, with a token that may do these and nothing else. */
  async function settingsThatMay(...operations: ('encrypt' | 'decrypt')[]) {
    const name = operations.join('-')
    const rules = operations.map((each) => `path "transit/${each}/coverage" { capabilities = ["update"] }`)
    await operate(`sys/policies/acl/${name}`, { policy: rules.join('\n') })
    const { auth } = await operate('auth/token/create', { policies: [name], no_default_policy: true })
    return { vaultAddress: `http://${listen}`, vaultToken: auth.client_token, vaultKey: 'transit/coverage' }
  }

  const flags = ['-dev-no-store-token', `-dev-root-token-id=${ROOT_TOKEN}`, `-dev-listen-address=${listen}`]
  const server = serverProcess({
    folder: mkdtempSync(join(tmpdir(), 'coverage-vault-')),
    command: ['vault', 'server', '-dev', ...flags],
    stopSignal: 'SIGKILL',
    probe: () => operate('sys/mounts/transit', { type: 'transit' }),
  })
  onTestFinished(server.dispose)
  await server.start()
  await operate('transit/keys/coverage')
  return {
    operate,
    settingsThatMay,
    settings: await settingsThatMay('encrypt', 'decrypt'),
    stop: server.stop,
  }
}
