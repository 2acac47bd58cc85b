import { mkdir } from 'node:fs/promises'
import { Unleash } from 'unleash-client'
import type { FlagSource } from './flags.js'

export interface UnleashSettings {
  /** The API's root, ending in `/api`. */
  readonly url: string
  readonly token?: string
  /** Where the last known flags are kept, so that they hold through a restart while Unleash is down. */
  readonly backupDir: string
  readonly refreshMs: number
}

/** How long start-up waits for a first answer before it goes on with the last known flags. */
const FIRST_ANSWER_MS = 2_000

export async function flagsFromUnleash(
  { url, token, backupDir, refreshMs }: UnleashSettings,
  onTrouble: (message: string) => void,
): Promise<FlagSource> {
  await mkdir(backupDir, { recursive: true, mode: 0o700 }).catch((error: Error) => onTrouble(error.message))
  const unleash = new Unleash({
    appName: 'coverage-gateway',
    url,
    customHeaders: token ? { Authorization: token } : undefined,
    refreshInterval: refreshMs,
    backupPath: backupDir,
    // Flags are read once for each tenant and version, so counts of reads would mislead.
    disableMetrics: true,
  })
  unleash.on('error', (error: Error) => onTrouble(error.message))
  unleash.on('warn', onTrouble)
  await new Promise<void>((resolve) => {
    const patience = setTimeout(resolve, FIRST_ANSWER_MS)
    unleash.once('synchronized', () => {
      clearTimeout(patience)
      resolve()
    })
  })
  return {
    // The tenant is the user id too, so that a gradual rollout always takes the same tenants.
    isOn: (flag, tenant) => unleash.isEnabled(flag, { userId: tenant, properties: { tenant } }),
    onChange: (listener) => void unleash.on('changed', listener).on('ready', listener),
    close() {
      unleash.destroy()
      // Destroying the client strips the repository's listeners, so a request in flight that then fails would end the process.
      Reflect.get(unleash, 'repository').on('error', () => {})
    },
  }
}
