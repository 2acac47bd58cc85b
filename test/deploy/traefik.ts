import { execFileSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { request } from 'playwright-core'
import { afterAll, expect } from 'vitest'
import { stringify } from 'yaml'
import type { Gateway } from '../kit/gateway.js'
import { freePort, serverProcess } from '../kit/servers/server-process.js'
import { deployed, servicesWith } from './compose-file.js'

const SELF_SIGNED = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=sample -keyout tls.key -out tls.crt'

/** The gateway's labels as a file, in place of Traefik's reading them from Docker. */
function routersTo(gateway: Gateway, dotEnv: Record<string, string>): object {
  const { labels, environment } = servicesWith(dotEnv)['svc-coverage']
  const listeners = { [environment.PORT]: gateway.url, [environment.GATEWAY_CLIENT_PORT]: gateway.clientUrl }
  const http = { routers: {}, services: {} }
  for (const label of labels) {
    const [, kind, name, option, value] = /^traefik\.http\.(\w+)\.([\w-]+)\.([\w.]+)=(.*)/.exec(label) ?? []
    if (kind === 'services') {
      http.services[name] = { loadBalancer: { servers: [{ url: new URL(listeners[value]).origin }] } }
    } else if (kind === 'routers') {
      const typed = { tls: {}, priority: Number(value), rule: value, service: value }
      http.routers[name] = { ...http.routers[name], [option]: typed[option] ?? value.split(',') }
    }
  }
  return { http }
}

/** A real Traefik on a free loopback port, with the shipped configuration, until the suite ends. */
export async function useTraefik(gateway: Gateway, authentikUrl: string, dotEnv = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'coverage-traefik-'))
  execFileSync('openssl', SELF_SIGNED.split(' '), { cwd: folder, stdio: 'pipe' })
  writeFileSync(join(folder, 'shipped.yaml'), deployed('traefik.yaml').replaceAll('/certs', folder))
  writeFileSync(join(folder, 'labels.yaml'), stringify(routersTo(gateway, dotEnv)))

  const port = await freePort()
  const url = `https://127.0.0.1:${port}`
  const client = await request.newContext({ baseURL: url, ignoreHTTPSErrors: true, maxRedirects: 0 })
  const server = serverProcess({
    folder,
    command: [
      'traefik',
      `--entrypoints.websecure.address=127.0.0.1:${port}`,
      `--providers.file.directory=${folder}`,
      '--global.checknewversion=false',
    ],
    options: { env: { ...process.env, AUTHENTIK_URL: authentikUrl } },
    stopSignal: 'SIGKILL',
    probe: async () => expect((await client.get('/coverage/healthz')).status()).not.toBe(404),
  })
  afterAll(() => client.dispose().then(server.dispose))
  await server.start()
  return { url, port, client }
}
