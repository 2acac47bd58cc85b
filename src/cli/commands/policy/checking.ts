import { relative } from 'node:path'
import type { Command } from 'commander'
import type { Settings } from '../../../service/settings.js'
import { asJson } from '../../layout.js'
import { policyOption, settingsFrom } from '../../options.js'
import { ANSWER_IS_NO, Exit, type Terminal } from '../../terminal.js'
import { jsonOption, type PolicyOptions } from './options.js'

interface Options extends PolicyOptions {
  readonly strict?: boolean
}

/** These commands check a folder that is not yet served, so they open no store and cover every tenant. */
export function checkingCommands(group: Command, terminal: Terminal): void {
  const command = (name: string) => group.command(name).addOption(policyOption()).addOption(jsonOption())

  command('validate')
    .description(`check every year, tenant and flag, and exit with ${ANSWER_IS_NO} on an error`)
    .option('--strict', 'fail on a warning too')
    .action(async (options: Options) => {
      const settings = settingsFrom(options, terminal)
      const { validationText } = await import('../../policy-text.js')
      const { validateEveryTenant } = await import('../../../service/policy/validate-policy.js')
      const validation = await validateEveryTenant(settings)
      terminal.print(options.json ? asJson(validation) : validationText(validation, shown(settings)))
      if (!validation.ok || (options.strict && validation.warnings.length > 0)) throw new Exit(ANSWER_IS_NO)
    })

  command('test')
    .description(`run the scenarios, and exit with ${ANSWER_IS_NO} if one fails`)
    .option('--strict', 'fail too if a trigger or condition was not both true and false')
    .action(async (options: Options) => {
      const settings = settingsFrom(options, terminal)
      const { testFolder } = await import('../../../service/policy/test-folder.js')
      const { scenarioRunText } = await import('../../policy-text.js')
      const { run } = await testFolder(settings.policyDir)
      const results = run.results.map(({ scenario: { name, at }, mismatches }) => ({
        name,
        ...at,
        mismatches,
      }))
      terminal.print(options.json ? asJson({ ...run, results }) : scenarioRunText(run, shown(settings)))
      if (!run.ok || (options.strict && run.unexercised.length > 0)) throw new Exit(ANSWER_IS_NO)
    })
}

function shown({ policyDir }: Settings): string {
  const path = relative('.', policyDir)
  return path.startsWith('..') ? policyDir : path
}
