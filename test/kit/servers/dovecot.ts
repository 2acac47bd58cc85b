import { spawnSync } from 'node:child_process'
import { chmodSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ImapFlow } from 'imapflow'
import { findProgram, hasProgram } from '../programs.js'
import { freePort, serverProcess } from './server-process.js'

/** For `describe.runIf(hasDovecot)`. */
export const hasDovecot = hasProgram('dovecot')

const USER = 'returns@gateway.example'

/** Dovecot takes this as the password, and as an OAuth2 access token. */
const SECRET = 'sample-secret'

const id = (...args: string[]) => spawnSync('id', args, { encoding: 'utf8' }).stdout.trim()

/** A real IMAP server on loopback, with one empty mailbox. The caller disposes of it. */
export async function startDovecot() {
  const port = await freePort()
  const folder = mkdtempSync(join(tmpdir(), 'coverage-dovecot-'))
  mkdirSync(join(folder, 'mail'))
  chmodSync(folder, 0o755)
  chmodSync(join(folder, 'mail'), 0o777)
  writeFileSync(join(folder, 'conf'), configuration(folder, port))

  async function connected<T>(work: (client: ImapFlow) => Promise<T>): Promise<T> {
    const client = new ImapFlow({
      host: '127.0.0.1',
      port,
      secure: false,
      logger: false,
      auth: { user: USER, pass: SECRET },
    })
    client.on('error', () => {})
    try {
      await client.connect()
      return await work(client)
    } finally {
      client.close()
    }
  }
  const server = serverProcess({
    folder,
    command: [findProgram('dovecot') ?? 'dovecot', '-F', '-c', join(folder, 'conf')],
    stopSignal: 'SIGTERM',
    probe: () => connected(async () => {}),
  })
  await server.start()

  return {
    ...server,
    env: {
      IMAP_URL: `imap://127.0.0.1:${port}`,
      IMAP_USERNAME: USER,
      IMAP_PASSWORD: SECRET,
      IMAP_POLL_SECONDS: '1',
    },
    connected,
    deliver: (raw: Buffer | string, arrivedAt?: Date) =>
      connected((client) => client.append('INBOX', raw, [], arrivedAt)),
  }
}

function configuration(folder: string, port: number): string {
  // Dovecot will not read mail as root. Anyone else must run every part of it as themselves.
  const isRoot = process.getuid?.() === 0
  const user = isRoot ? 'nobody' : id('-un')
  const group = id('-gn', user)
  const ownParts = `default_internal_user = ${user}\ndefault_internal_group = ${group}\ndefault_login_user = ${user}`
  return `
base_dir = ${folder}/run
state_dir = ${folder}/state
log_path = ${folder}/log
protocols = imap
listen = 127.0.0.1
ssl = no
disable_plaintext_auth = no
auth_mechanisms = plain xoauth2
auth_failure_delay = 0
first_valid_uid = 1
mail_location = maildir:~/Maildir
${isRoot ? '' : ownParts}
passdb {
  driver = static
  args = password=${SECRET}
}
userdb {
  driver = static
  args = uid=${user} gid=${group} home=${folder}/mail/box
}
service anvil {
  chroot =
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
service imap-login {
  chroot =
  inet_listener imap {
    port = ${port}
  }
  inet_listener imaps {
    port = 0
  }
}
`
}
