import type { Command } from 'commander'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { SentFile } from '../../intake/sent-file.js'
import type { Context } from '../../service/context.js'
import { parseInput } from '../../values/parse-input.js'
import { asJson, count } from '../layout.js'
import {
  dataOption,
  policyOption,
  type SettingOptions,
  settingsFrom,
  tenantOption,
  yearOption,
} from '../options.js'
import { saveNewFile } from '../save-new-file.js'
import { Exit, type Terminal } from '../terminal.js'
import { withContext } from '../with-context.js'

interface Options extends SettingOptions {
  readonly year?: string
  readonly dryRun?: boolean
  readonly confirmId?: string[]
  readonly json?: boolean
}

const SHEET_NAME = /\.(csv|tsv|txt|xls[xm]?|ods)$/i

/** An import that is over sooner than this shows no progress. */
const PROGRESS_EVERY_ROWS = 2_000

export function importCommand(program: Command, terminal: Terminal): void {
  program
    .command('import')
    .description("store whole case files, or merge in a practice's spreadsheets")
    .argument('<files...>', 'JSON or YAML case files; or CSV and XLSX files, as `template` writes them')
    .option('--dry-run', 'say what would happen, and store nothing')
    .addOption(yearOption('for spreadsheet rows that give no tax year'))
    .option(
      '--confirm-id <id>',
      "take this client's row as written, though it looks like another person's (repeatable)",
      (id: string, earlier: string[] = []) => [...earlier, id],
    )
    .option('--json', 'print a result for every spreadsheet row, as REST does')
    .addOption(dataOption())
    .addOption(policyOption())
    .addOption(tenantOption())
    .action((paths: string[], options: Options) => {
      const sheets = paths.filter((path) => SHEET_NAME.test(path))
      if (sheets.length === paths.length) return importSheets(paths, options, terminal)
      if (sheets.length === 0 && !options.year && !options.json) return importWhole(paths, options, terminal)
      throw new GatewayError(
        'invalid-input',
        'JSON and YAML case files are imported on their own: without spreadsheets, --year or --json.',
      )
    })

  program
    .command('template')
    .description('write an empty spreadsheet to fill in and import')
    .argument('[name]', 'import.xlsx has every table; clients.csv and the like have one', 'import.xlsx')
    .option('--out <file>', 'where to write it (default: its name, in this folder)')
    .addOption(policyOption())
    .action(async (name: string, { out = name, ...options }: SettingOptions & { out?: string }) => {
      const { loadPolicies } = await import('../../policy/load.js')
      const policies = await loadPolicies(settingsFrom(options, terminal).policyDir)
      const { template, templateNameField } = await import('../../intake/import/templates.js')
      await saveNewFile(
        out,
        (await template(parseInput(templateNameField, name, 'The name'), policies)).bytes,
      )
      terminal.print(`Wrote ${out}.`)
    })
}

function intoStore<T>(
  options: Options,
  terminal: Terminal,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  return withContext(options, terminal, async (context) => {
    if (await context.services.ledger.demo.isMarked()) {
      terminal.warn(
        'This store was begun as a demo, and holds samples. For real clients, use another --data.',
      )
    }
    return work(context)
  })
}

async function importWhole(paths: readonly string[], options: Options, terminal: Terminal): Promise<void> {
  const { caseFilesAt } = await import('../../service/intake/case-files-on-disk.js')
  const { importCaseFiles } = await import('../../service/intake/import-case-files.js')
  const lists: CaseFile[][] = []
  for (const path of paths) lists.push(await caseFilesAt(path))
  const caseFiles = lists.flat()
  await intoStore(options, terminal, (context) => importCaseFiles(context, caseFiles, options))
  terminal.print(`${options.dryRun ? 'Would import' : 'Imported'} ${count(caseFiles.length, 'case file')}.`)
}

async function importSheets(paths: readonly string[], options: Options, terminal: Terminal): Promise<void> {
  const { bytesAt } = await import('../../service/plumbing/bytes-at.js')
  const { importRecords } = await import('../../service/intake/import-records.js')
  const files: SentFile[] = []
  for (const path of paths) files.push(new SentFile(await bytesAt(path), path))

  let shown = 0
  const onProgress = ({ done, total }: { done: number; total: number }) => {
    if (done - shown < PROGRESS_EVERY_ROWS) return
    shown = done
    terminal.warn(`${done} of ${total} rows`)
  }
  const imported = await intoStore(options, terminal, (context) =>
    importRecords(context, {
      files,
      taxYear: options.year,
      dryRun: options.dryRun,
      confirmedIds: options.confirmId,
      onProgress,
    }),
  )
  terminal.print(
    options.json
      ? asJson((await import('../../http/rest/import.js')).importedJson(imported))
      : (await import('../import-text.js')).importText(imported),
  )
  if (imported.counts.refused > 0) throw new Exit(1)
}
