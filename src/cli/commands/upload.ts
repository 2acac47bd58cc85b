import type { Command } from 'commander'
import { SentFile } from '../../intake/sent-file.js'
import { asJson, printable, wrap } from '../layout.js'
import {
  type CaseFileOptions,
  dataOption,
  keyFrom,
  policyOption,
  requiredYearOption,
  taxpayerOption,
  tenantOption,
} from '../options.js'
import { saveNewFile } from '../save-new-file.js'
import type { Terminal } from '../terminal.js'
import { withContext } from '../with-context.js'

interface UploadOptions extends CaseFileOptions {
  readonly kind?: string
  readonly onePaper?: boolean
  readonly passwordFile?: string
  readonly source?: string
  readonly json?: boolean
}

type Paths = readonly [string, ...string[]]

export function uploadCommands(program: Command, terminal: Terminal): void {
  const onCaseFile = (name: string) =>
    program
      .command(name)
      .addOption(taxpayerOption())
      .addOption(requiredYearOption())
      .addOption(dataOption())
      .addOption(policyOption())
      .addOption(tenantOption())

  onCaseFile('upload')
    .description('read papers, sort them, and add them to a case file')
    .argument('<file...>', 'PDFs, photos, exports, e-invoices, ZIPs or messages')
    .option('--kind <kind>', 'what it is said to be, such as P60 (default: told from its content)')
    .option('--one-paper', 'take the photos, or the pages of a file, as one paper')
    .option('--password-file <file>', 'a file that holds the password of a locked PDF')
    .option('--source <id>', 'its source (default: told from the names on it)')
    .option('--json', 'print the answer as REST gives it')
    .action((paths: Paths, options: UploadOptions) => upload(paths, options, terminal))

  onCaseFile('download')
    .description("save a document's file, as it was uploaded")
    .argument('<doc-id>', 'the document')
    .requiredOption('--out <file>', 'where to save it; an existing file is never replaced')
    .action(async (docId: string, options: CaseFileOptions & { out: string }) => {
      const { downloadDocument } = await import('../../service/intake/download-document.js')
      const key = keyFrom(options)
      const { bytes } = await withContext(options, terminal, (context) =>
        downloadDocument(context, key, docId),
      )
      await saveNewFile(options.out, bytes)
      terminal.print(`Saved ${options.out}.`)
    })
}

async function upload(
  [path, ...morePaths]: Paths,
  options: UploadOptions,
  terminal: Terminal,
): Promise<void> {
  const { bytesAt } = await import('../../service/plumbing/bytes-at.js')
  const { uploadDocument } = await import('../../service/intake/upload-document.js')
  const { uploadedJson } = await import('../../http/rest/upload.js')
  const fileAt = async (each: string) => new SentFile(await bytesAt(each), each)
  const { kind, source, onePaper, passwordFile } = options
  const request = {
    key: keyFrom(options),
    file: await fileAt(path),
    moreFiles: await Promise.all(morePaths.map(fileAt)),
    kindId: kind,
    sourceId: source,
    onePaper,
    password:
      passwordFile &&
      Buffer.from(await bytesAt(passwordFile))
        .toString()
        .replace(/\r?\n$/, ''),
  }
  const answer = uploadedJson(
    await withContext(options, terminal, (context) => uploadDocument(context, request)),
  )
  if (options.json) return terminal.print(asJson(answer))

  const { documents, skipped, gaps, overall_status: status } = answer
  const lines = [
    ...documents.flatMap(({ document, duplicate, doubts, reason }) => {
      const name = documents.length > 1 && document.file_name ? `${document.file_name}: ` : ''
      return [
        printable(`${name}${duplicate ? 'Already stored' : 'Stored'} as ${document.doc_id}. ${reason}`),
        ...Object.entries(document.values ?? {}).map(
          ([box, pounds]) => `  ${box}: ${pounds.toFixed(2)} (page ${document.value_pages?.[box]})`,
        ),
        ...doubts.map((doubt) => `  Doubt: ${doubt.replaceAll('_', ' ')}`),
        ...(document.remarks ?? []).map((remark) => printable(`  Remark: ${remark}`)),
      ]
    }),
    ...skipped.map(({ name, reason }) => printable(`${name} was left out. ${reason}`)),
    ...gaps.map((gap) => wrap(gap.question_text, '  Ask: ')),
    `The case file is now ${status}.`,
  ]
  terminal.print(lines.join('\n'))
}
