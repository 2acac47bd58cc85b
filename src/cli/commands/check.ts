import { type Command, Option } from 'commander'
import { GatewayError } from '../../errors.js'
import { asJson } from '../layout.js'
import { policyOption, type SettingOptions, settingsFrom, tenantOption } from '../options.js'
import { ANSWER_IS_NO, Exit, type Terminal } from '../terminal.js'

interface Options extends SettingOptions {
  readonly json?: boolean
  readonly failOn?: 'blocking' | 'partial' | 'not-ready'
}

export function checkCommand(program: Command, terminal: Terminal): void {
  program
    .command('check')
    .description('say what one case file still needs, with no server or store')
    .argument('<file>', 'a case file, in JSON or YAML')
    .option('--json', 'print the report as REST gives it with detail=full')
    .addOption(
      new Option('--fail-on <status>', `exit with ${ANSWER_IS_NO} on this status or worse`).choices([
        'blocking',
        'partial',
        'not-ready',
      ]),
    )
    .addOption(policyOption())
    .addOption(tenantOption())
    .action((file: string, options: Options) => check(file, options, terminal))
}

async function check(file: string, options: Options, terminal: Terminal): Promise<void> {
  const settings = settingsFrom(options, terminal)
  const [{ caseFilesAt }, { policyFromDisk }, { evaluate }] = await Promise.all([
    import('../../service/intake/case-files-on-disk.js'),
    import('../../service/policy/policy-from-disk.js'),
    import('../../coverage/evaluate.js'),
  ])

  const caseFiles = await caseFilesAt(file)
  const [caseFile] = caseFiles
  if (!caseFile || caseFiles.length > 1) {
    throw new GatewayError(
      'invalid-input',
      `${file}: expected one case file, got a list of ${caseFiles.length}.`,
    )
  }
  const report = evaluate(await policyFromDisk(settings, caseFile.tax_year), caseFile)

  if (options.json) {
    const { reportJson } = await import('../../service/json/report-json.js')
    const { policyCitations } = await import('../../coverage/citations.js')
    terminal.print(asJson(reportJson(report, { citationsOf: policyCitations, full: true })))
  } else {
    const { reportText } = await import('../report-text.js')
    terminal.print(reportText(report, terminal))
  }
  const fails = {
    blocking: report.status === 'blocking',
    partial: report.status !== 'ok',
    'not-ready': !report.readiness.ready,
  }
  if (options.failOn && fails[options.failOn]) throw new Exit(ANSWER_IS_NO)
}
