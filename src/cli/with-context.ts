import { existsSync } from 'node:fs'
import { localCaller } from '../service/caller.js'
import type { Context } from '../service/context.js'
import { type SettingOptions, settingsFrom } from './options.js'
import type { Terminal } from './terminal.js'

/**
 * Opens the services, runs `work` as the local admin of the tenant, and closes them.
 * They are imported here, on use, so that commands which need no store start fast.
 */
export async function withContext<T>(
  options: SettingOptions,
  terminal: Terminal,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  const settings = settingsFrom(options, { ...terminal, env: { LOG_LEVEL: 'warn', ...terminal.env } })
  const { openServices } = await import('../service/services.js')
  const { createContext } = await import('../service/context.js')
  const isNew = settings.databaseUrl === undefined && !existsSync(settings.dataDir)
  const services = await openServices(settings)
  // A mistyped --data, or the wrong working folder, would otherwise look like an empty practice.
  if (isNew) terminal.warn(`There was no data folder ${settings.dataDir}, so a new store was made there.`)
  try {
    return await work(createContext(services, localCaller(settings.tenant)))
  } finally {
    await services.close()
  }
}
