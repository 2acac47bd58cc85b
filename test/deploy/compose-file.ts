import { readFileSync } from 'node:fs'
import { parseEnv } from 'node:util'
import { parse } from 'yaml'
import { packagePath } from '../../src/package-path.js'

export const deployed = (name: string) => readFileSync(packagePath('deploy', name), 'utf8')

const SECRET = 'ab'.repeat(32)

/** `env.example` as an operator would fill it in, with a loopback domain. */
const DOT_ENV = {
  ...parseEnv(deployed('env.example')),
  GATEWAY_MASTER_KEY: SECRET,
  POSTGRES_PASSWORD: SECRET,
  NEO4J_PASSWORD: SECRET,
  GATEWAY_DOMAIN: '127.0.0.1',
}

/** It matches the innermost of `${NAME}`, `${NAME:-default}` and `${NAME:?error}`. */
const VARIABLE = /\$\{(\w+)(?::([-?])([^{}]*))?\}/g

/** The services as Compose would start them, if `added` were in `.env`. `env_file` is merged into `environment`. */
export function servicesWith(added: Record<string, string> = {}) {
  const dotEnv = { ...DOT_ENV, ...added }
  const fill = (text: string): string => {
    const filled = text.replace(VARIABLE, (_, name, rule, otherwise = '') => {
      if (!dotEnv[name] && rule === '?') throw new Error(`${name}: ${otherwise}`)
      return dotEnv[name] || otherwise
    })
    return filled === text ? text : fill(filled)
  }
  const filling = (_, value) => (typeof value === 'string' ? fill(value) : value)
  const { services } = JSON.parse(JSON.stringify(parse(deployed('compose.yaml'), { merge: true })), filling)
  for (const service of Object.values(services)) {
    if (service.env_file?.some(({ path }) => path === '.env'))
      service.environment = { ...dotEnv, ...service.environment }
  }
  return services
}

export const services = servicesWith()
