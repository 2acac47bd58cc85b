import type { z } from 'zod'
import { type Fault, invalidInput } from '../errors.js'
import { faultsOf } from '../values/faults.js'
import { CLIENT_SETTINGS } from './settings/clients.js'
import { ENCRYPTION_SETTINGS } from './settings/encryption.js'
import { EVENTS_SETTINGS } from './settings/events.js'
import { IDENTITY_SETTINGS } from './settings/identity.js'
import { MAIL_SETTINGS } from './settings/mail.js'
import { OIDC_SETTINGS } from './settings/oidc.js'
import { POLICY_SETTINGS } from './settings/policy.js'
import { SEARCH_SETTINGS } from './settings/search.js'
import { SERVING_SETTINGS } from './settings/serving.js'
import type { Setting } from './settings/setting.js'
import { STORAGE_SETTINGS } from './settings/storage.js'
import { TELEMETRY_SETTINGS } from './settings/telemetry.js'

/** Every setting. To add one, add a row to its topic: docs/settings.md is generated from here. */
export const SETTINGS = {
  ...SERVING_SETTINGS,
  ...POLICY_SETTINGS,
  ...STORAGE_SETTINGS,
  ...ENCRYPTION_SETTINGS,
  ...SEARCH_SETTINGS,
  ...IDENTITY_SETTINGS,
  ...OIDC_SETTINGS,
  ...CLIENT_SETTINGS,
  ...EVENTS_SETTINGS,
  ...MAIL_SETTINGS,
  ...TELEMETRY_SETTINGS,
}

type Name = keyof typeof SETTINGS

export type Settings = { readonly [Key in Name]: z.output<(typeof SETTINGS)[Key]['format']> }

/** Values from the command line, each with the flag that gave it. They win over the environment. */
export type Flags = { readonly [Key in Name]?: { readonly flag: string; readonly value: string | undefined } }

/** @throws GatewayError `invalid-input`, naming every bad variable or flag. An empty variable is unset. */
export function readSettings(env: NodeJS.ProcessEnv, flags: Flags = {}): Settings {
  const faults: Fault[] = []
  const entries = Object.entries<Setting>(SETTINGS).map(([name, { env: variable, format, secret }]) => {
    const flag = flags[name as Name]
    const [field, given] = flag?.value ? [flag.flag, flag.value] : [variable, env[variable] || undefined]
    const parsed = format.safeParse(given, { reportInput: true })
    for (const { message } of faultsOf(format, parsed.error?.issues ?? [])) {
      faults.push({ field, message: secret ? message.replace(/, got .*/s, '') : message })
    }
    return [name, parsed.data]
  })
  if (faults.length > 0) throw invalidInput('The configuration', faults)
  return Object.fromEntries(entries) as Settings
}
