import { Option } from 'commander'
import { readSettings, type Settings } from '../service/settings.js'
import type { CaseFileKey } from '../store/case-file-store.js'
import { taxYearField } from '../values/fields.js'
import { parseInput } from '../values/parse-input.js'
import type { TaxYear } from '../values/tax-year.js'
import type { Terminal } from './terminal.js'

/** The flags that stand for settings. A command takes those that matter to it. */
export interface SettingOptions {
  readonly data?: string
  readonly policy?: string
  readonly tenant?: string
  readonly host?: string
  readonly port?: string
}

export const dataOption = (): Option => new Option('--data <dir>', 'the data folder (default: data)')
export const policyOption = (): Option =>
  new Option('--policy <dir>', 'the policy folder (default: the shipped policy)')
export const tenantOption = (): Option =>
  new Option('--tenant <id>', 'the practice to act for (default: default)')

export function settingsFrom(options: SettingOptions, { env }: Terminal): Settings {
  return readSettings(env, {
    dataDir: { flag: '--data', value: options.data },
    policyDir: { flag: '--policy', value: options.policy },
    tenant: { flag: '--tenant', value: options.tenant },
    host: { flag: '--host', value: options.host },
    port: { flag: '--port', value: options.port },
  })
}

export const taxpayerOption = (): Option =>
  new Option('--taxpayer <id>', 'whose case file').makeOptionMandatory()

/** However the user spells the year, the command is given it as `2024-25`. */
export const yearOption = (description: string): Option =>
  new Option('--year <year>', description).argParser((text) => parseInput(taxYearField, text, '--year'))

export const requiredYearOption = (): Option =>
  yearOption('the tax year, such as 2024-25').makeOptionMandatory()

/** What `taxpayerOption` and `requiredYearOption` give. */
export interface CaseFileOptions extends SettingOptions {
  readonly taxpayer: string
  readonly year: TaxYear
}

export function keyFrom({ taxpayer, year }: CaseFileOptions): CaseFileKey {
  return { taxpayerId: taxpayer, taxYear: year }
}
