import { strToU8, zipSync } from 'fflate'
import { columnLetters } from '../sheets/sheet.js'

const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

/** Style 1 is the built-in Text format, so that Excel keeps an id's leading zeros; style 2 is bold. */
const STYLES =
  `<styleSheet ${MAIN}><fonts><font/><font><b/></font></fonts>` +
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>' +
  '<cellXfs><xf/><xf numFmtId="49" applyNumberFormat="1"/>' +
  '<xf fontId="1" applyFont="1"/></cellXfs>' +
  '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'

export interface SheetToWrite {
  /** The name is also a part's path and id, so it has letters only. */
  readonly name: string
  /** The first row holds the headings. */
  readonly rows: readonly (readonly string[])[]
  /** For each column, the range of cells that it offers as a list, if any. */
  readonly pickLists?: readonly (string | undefined)[]
}

const LAST_ROW = 1_048_576
const LEAST_WIDTH = 18

const FROZEN_HEADINGS =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'

/** Writes an XLSX file whose every cell is text. */
export function writeWorkbook(sheets: readonly SheetToWrite[]): Uint8Array {
  const parts = [
    ...sheets.map((sheet) => ({ name: sheet.name, type: 'worksheet', xml: sheetXml(sheet) })),
    { name: 'styles', type: 'styles', xml: STYLES },
  ]
  const tabs = sheets.map(({ name }, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="${name}"/>`)
  const overrides = [...parts, { name: 'workbook', type: 'sheet.main' }].map(
    ({ name, type }) => `<Override PartName="/xl/${name}.xml" ContentType="${TYPE}.${type}+xml"/>`,
  )
  const files = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ` +
      `ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': linksXml([{ name: 'workbook', type: 'officeDocument' }], 'xl/'),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': linksXml(parts, ''),
    ...Object.fromEntries(parts.map(({ name, xml }) => [`xl/${name}.xml`, xml])),
  }
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])))
}

function sheetXml({ rows, pickLists = [] }: SheetToWrite): string {
  const columns = (rows[0] ?? []).map((_, at) => {
    const width = Math.max(LEAST_WIDTH, ...rows.map((row) => (row[at]?.length ?? 0) + 2))
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1" style="1"/>`
  })
  // A list only offers its words, since everyday ones and a practice's own are taken too.
  const lists = pickLists.flatMap((range, at) => {
    const cells = `${columnLetters(at)}2:${columnLetters(at)}${LAST_ROW}`
    return range
      ? `<dataValidation type="list" allowBlank="1" sqref="${cells}"><formula1>${range}</formula1></dataValidation>`
      : []
  })
  const validations =
    lists.length > 0 ? `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>` : ''
  return `<worksheet ${MAIN}>${FROZEN_HEADINGS}<cols>${columns.join('')}</cols><sheetData>${rows.map(rowXml).join('')}</sheetData>${validations}</worksheet>`
}

function rowXml(row: readonly string[], index: number): string {
  const cells = row.map((cell, at) => {
    const text = cell.replace(/\p{Cc}/gu, ' ').replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    return (
      text &&
      `<c r="${columnLetters(at)}${index + 1}" s="${index === 0 ? 2 : 1}" t="inlineStr"><is><t>${text}</t></is></c>`
    )
  })
  return `<row r="${index + 1}">${cells.join('')}</row>`
}

function linksXml(parts: readonly { name: string; type: string }[], folder: string): string {
  const links = parts.map(
    ({ name, type }) =>
      `<Relationship Id="${name}" Type="${RELATIONSHIPS}/${type}" Target="${folder}${name}.xml"/>`,
  )
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`
}
