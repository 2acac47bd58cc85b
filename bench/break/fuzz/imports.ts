import { readFileSync } from 'node:fs'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { stringify } from 'yaml'
import { READING_LIMITS } from '../../../src/intake/reader/limits.js'
import { SentFile } from '../../../src/intake/sent-file.js'
import { readSheets } from '../../../src/intake/sheets/read-sheets.js'
import { localCaller } from '../../../src/service/caller.js'
import { readCaseFile } from '../../../src/service/case-files/read-case-files.js'
import { type Context, createContext } from '../../../src/service/context.js'
import { caseFilesAt } from '../../../src/service/intake/case-files-on-disk.js'
import { importCaseFiles } from '../../../src/service/intake/import-case-files.js'
import { importRecords } from '../../../src/service/intake/import-records.js'
import { readPolicy } from '../../../src/service/policy/read-policy.js'
import { openServices } from '../../../src/service/services.js'
import { readSettings } from '../../../src/service/settings.js'
import { keyOf } from '../../../src/store/case-file-key.js'
import type { CaseFileKey } from '../../../src/store/case-file-store.js'
import { asCsv, asXlsx, type Rows } from '../../../test/kit/documents/spreadsheets.js'
import type { SeededRandom } from '../../random.js'
import { TAX_YEAR, taxpayer } from '../../taxpayers.js'
import { CSV_CELL, damageBytes, damageText, YAML_VALUE } from './damage.js'
import { type Target, useFully } from './target.js'

const XML_VALUE = /(?<=<[vt]>)[^<]+|(?<= [rst]=")[^"]+/g
const JSON_VALUE = /(?<=": )(?:"[^"\n]*"|[\w.]+)/g

/** There are few ids, so that most imports merge into a case file that an earlier one left. */
const anyTaxpayer = (random: SeededRandom) => taxpayer(random.between(0, 200))

async function openContext(dataDir: string): Promise<Context> {
  const settings = readSettings({ GATEWAY_DATA_DIR: dataDir, LOG_LEVEL: 'silent' })
  return createContext(await openServices(settings), localCaller(settings.tenant))
}

/** A stored case file must always evaluate, so even a coded error counts as a fault here. */
async function useStored(context: Context, key: CaseFileKey): Promise<void> {
  try {
    useFully(readPolicy(context, key.taxYear), await readCaseFile(context, key))
  } catch (cause) {
    throw new Error(`What was imported cannot be used: ${cause}`, { cause })
  }
}

/** Whole case files, as JSON and YAML. */
export async function caseFiles(dataDir: string): Promise<Target> {
  const context = await openContext(dataDir)
  return {
    make(random) {
      const caseFile = anyTaxpayer(random)
      const [name, text, values] = random.chance(0.5)
        ? ['case.json', JSON.stringify(caseFile, null, 1), JSON_VALUE]
        : ['case.yaml', stringify(caseFile), YAML_VALUE]
      return {
        name,
        content: random.chance(0.1) ? damageBytes(random, strToU8(text)) : damageText(random, text, values),
      }
    },
    async feed(_, path) {
      const read = await caseFilesAt(path)
      await importCaseFiles(context, read)
      for (const caseFile of read) await useStored(context, keyOf(caseFile))
      return true
    },
  }
}

function tablesOf(random: SeededRandom): Record<string, Rows> {
  const { taxpayer_id: id, name, sources, income, expenses, documents } = anyTaxpayer(random)
  const table = (headings: string, rows: (string | number | undefined)[][]): Rows => [
    ['taxpayer_id', 'tax_year', ...headings.split(' ')],
    ...rows.map((row) => [id, TAX_YEAR, ...row.map((cell) => cell ?? '')]),
  ]
  return {
    clients: table('name utr ni_number non_resident', [[name, '1123456789', '', 'No']]),
    sources: table(
      'source_id source_type source_name end',
      sources.map((s) => [s.id, s.type, s.name, s.end]),
    ),
    income: table(
      'income_type source_id amount',
      income.map((i) => [i.type, i.source, i.amount]),
    ),
    expenses: table(
      'category source_id amount',
      expenses.map((e) => [e.category, e.source, e.amount]),
    ),
    documents: table(
      'doc_id kind date period_start period_end ocr_confidence SA102_b1',
      documents.map((d) => [
        d.doc_id,
        d.kind,
        d.date,
        d.period_start,
        d.period_end,
        d.ocr_confidence,
        d.values?.SA102_b1,
      ]),
    ),
  }
}

function sheets(context: Context, make: Target['make']): Target {
  return {
    make,
    async feed({ name }, path) {
      const { rows } = await importRecords(context, { files: [new SentFile(readFileSync(path), name)] })
      const stored = rows.filter(({ outcome }) => outcome === 'added' || outcome === 'updated')
      for (const key of new Map(stored.map((row) => [row.taxpayerId, row])).values()) {
        await useStored(context, key as CaseFileKey)
      }
      return rows.every(({ outcome }) => outcome !== 'refused')
    },
  }
}

/** CSV is parsed in this process, which saves starting one for each file. */
export async function csv(dataDir: string): Promise<Target> {
  const context = await openContext(dataDir)
  context.services.fileReader.readSheets = (bytes, format) => readSheets(bytes, format, READING_LIMITS)
  return sheets(context, (random) => {
    const bytes = asCsv(random.pick(Object.values(tablesOf(random))))
    const content = random.chance(0.1)
      ? damageBytes(random, bytes)
      : damageText(random, strFromU8(bytes), CSV_CELL)
    return { name: 'table.csv', content }
  })
}

/** XLSX is parsed in a child process, as in production, since a small workbook can ask for any amount of memory. */
export async function xlsx(dataDir: string): Promise<Target> {
  return sheets(await openContext(dataDir), (random) => {
    const bytes = asXlsx(tablesOf(random))
    if (random.chance(0.15)) return { name: 'book.xlsx', content: damageBytes(random, bytes) }
    const parts = unzipSync(bytes)
    const [part, xml] = random.pick(Object.entries(parts))
    parts[part] = strToU8(damageText(random, strFromU8(xml), XML_VALUE))
    return { name: 'book.xlsx', content: zipSync(parts, { mtime: '2025-01-01' }) }
  })
}
