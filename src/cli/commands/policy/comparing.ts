import type { Command } from 'commander'
import { GatewayError } from '../../../errors.js'
import type { Policy } from '../../../policy/policy.js'
import { quote } from '../../../values/faults.js'
import { readTaxYear, type TaxYear } from '../../../values/tax-year.js'
import { DEFAULT_TENANT } from '../../../values/tenant.js'
import { asJson, table } from '../../layout.js'
import { dataOption, policyOption, requiredYearOption, settingsFrom, tenantOption } from '../../options.js'
import type { Terminal } from '../../terminal.js'
import { withContext } from '../../with-context.js'
import { jsonOption, type PolicyOptions } from './options.js'

const SIDES = `
Each side is one of:
  2024-25                   that year, for the tenant that --tenant names
  strict-practice:2024-25   that year, with this tenant's overlay
  3f2a9c1                   a stored version, by the start of its hash (see "policy versions")`

export function comparingCommands(group: Command, terminal: Terminal): void {
  const command = (name: string) => group.command(name).addOption(policyOption()).addOption(tenantOption())

  command('show')
    .description('list each threshold, parameter and evidence item, with the file and line that set it')
    .addOption(requiredYearOption())
    .action(async (options: PolicyOptions & { year: TaxYear }) => {
      const { provenanceText } = await import('../../policy-text.js')
      terminal.print(provenanceText(await fromFolder(options.year, options, terminal)))
    })

  command('diff')
    .description('compare two years, tenants or stored versions')
    .argument('<from>')
    .argument('<to>')
    .addOption(dataOption())
    .addOption(jsonOption())
    .addHelpText('after', SIDES)
    .action(async (from: string, to: string, options: PolicyOptions) => {
      const { diffPolicies } = await import('../../../policy/analysis/diff.js')
      const { diffText } = await import('../../policy-text.js')
      const changes = diffPolicies(await side(from, options, terminal), await side(to, options, terminal))
      terminal.print(options.json ? asJson(changes) : diffText(changes))
    })

  command('versions')
    .description('list the versions that have been served, newest first')
    .addOption(dataOption())
    .action(async (options: PolicyOptions) => {
      const { listPolicyVersions } = await import('../../../service/policy/compare-policies.js')
      const versions = await withContext(options, terminal, listPolicyVersions)
      const rows = versions.map((it) => [
        it.hash.slice(0, 12),
        it.taxYear,
        it.version,
        it.tenant ?? '(shared)',
        it.compiledAt,
      ])
      terminal.print(table([['HASH', 'YEAR', 'VERSION', 'TENANT', 'IN FORCE FROM'], ...rows]))
    })
}

async function side(text: string, options: PolicyOptions, terminal: Terminal): Promise<Policy> {
  const [, tenant = options.tenant, year = text] = /^(.+):(.+)$/.exec(text) ?? []
  const taxYear = readTaxYear(year)
  if (taxYear) return fromFolder(taxYear, { ...options, tenant }, terminal)
  const { readPolicyVersion, SHORT_HASH } = await import('../../../service/policy/compare-policies.js')
  if (!SHORT_HASH.test(text))
    throw new GatewayError('invalid-input', `${quote(text)} names no policy.${SIDES}`)
  return withContext(options, terminal, (context) => readPolicyVersion(context, text))
}

/** A misspelt tenant would silently get the baseline, so the user is told when there is no overlay. */
async function fromFolder(taxYear: TaxYear, options: PolicyOptions, terminal: Terminal): Promise<Policy> {
  const { policyFromDisk } = await import('../../../service/policy/policy-from-disk.js')
  const policy = await policyFromDisk(settingsFrom(options, terminal), taxYear, { withOrigins: true })
  const overlay = `overrides/${options.tenant}.yaml`
  if (options.tenant && options.tenant !== DEFAULT_TENANT && !policy.sourceFiles.includes(overlay)) {
    terminal.warn(`There is no ${overlay}, so that tenant has the baseline.`)
  }
  return policy
}
