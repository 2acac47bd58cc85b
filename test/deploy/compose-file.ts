import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { packagePath } from '../../src/package-path.js'

export const deployed = (name: string) => readFileSync(packagePath('deploy', name), 'utf8')

/** The Compose file's services, with a loopback domain and a sample secret in each other blank. */
export const { services } = parse(
  deployed('compose.yaml').replace(/\$\{(\w+).*?\}/g, (_, name) =>
    name === 'GATEWAY_DOMAIN' ? '127.0.0.1' : 'ab'.repeat(32),
  ),
  { merge: true },
)
