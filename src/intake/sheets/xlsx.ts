import { zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { GatewayError } from '../../errors.js'
import { readParts } from '../containers/zip.js'
import { allAt, parseXml } from '../xml/xml.js'
import { type Cell, type Sheet, tidy } from './sheet.js'

/** This text carries a formula with no result through the library, which would read it as an empty cell. */
const NO_RESULT = '#NO-RESULT!'

const FORMULA_CELL =
  /<((?:\w+:)?)c(\s[^<>]*)?>\s*<\1f(?:\s[^<>]*)?(?:\/>|>[^<>]*<\/\1f>)\s*(<\1v\s*\/>\s*|<\1v><\/\1v>\s*)?<\/\1c>/g

export async function readXlsx(bytes: Uint8Array, mostUnzippedBytes: number): Promise<Sheet[]> {
  try {
    const parts = await readParts(bytes, /\.(xml|rels)$/, mostUnzippedBytes)
    const hidden = hiddenSheets(parts.get('xl/workbook.xml'))
    return (await readWorkbook(Buffer.from(mended(parts)))).map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map(cellOf)),
      hidden: hidden.includes(sheet),
      uncalculated: data.flatMap((row, down) =>
        row.flatMap((value, across) => (value === NO_RESULT ? [[down, across] as const] : [])),
      ),
    }))
  } catch (cause) {
    if (cause instanceof GatewayError && cause.code === 'limit-exceeded') throw cause
    throw new GatewayError('invalid-input', 'The workbook is damaged. Open it and save it again.', { cause })
  }
}

/** The same workbook with no compression, and with what the library would misread put right. */
function mended(parts: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const textOf = (xml: Uint8Array = new Uint8Array()) => Buffer.from(xml).toString('latin1')
  const relations = textOf(parts.get('xl/_rels/workbook.xml.rels'))
  const texts = [...parts].map(([path, xml]) => {
    const text = textOf(xml)
    const fixed =
      path === 'xl/workbook.xml'
        ? withEpochAsDigit(withWorksheetsOnly(text, relations))
        : withErrorsAsText(withUncalculatedMarked(text))
    return [path, Buffer.from(fixed, 'latin1')]
  })
  return zipSync(Object.fromEntries(texts), { level: 0 })
}

function hiddenSheets(workbook: Uint8Array = new Uint8Array()): (string | undefined)[] {
  return allAt(parseXml(Buffer.from(workbook).toString()), 'sheets/sheet')
    .filter(({ attributes }) => /hidden/i.test(attributes.state ?? ''))
    .map(({ attributes }) => attributes.name)
}

/** An empty result is a real one only where the cell's type is text, as it is for `=IF(A1, B1, "")`. */
function withUncalculatedMarked(xml: string): string {
  return xml.replace(FORMULA_CELL, (cell, prefix: string, attributes = '', empty?: string) =>
    empty && /\bt=["']str["']/.test(attributes)
      ? cell
      : `<${prefix}c${attributes.replace(/\st=["']\w*["']/, '')} t="str"><${prefix}v>${NO_RESULT}</${prefix}v></${prefix}c>`,
  )
}

/** The library reads a formula's error, such as #REF!, as an empty cell, which would hide it. */
const withErrorsAsText = (xml: string) => xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')

/** LibreOffice writes `true` where Excel writes 1. The library knows only 1, and would be four years out. */
const withEpochAsDigit = (workbook: string) => workbook.replace(/\bdate1904=["']true["']/, 'date1904="1"')

/** The library fails on a tab that has no cells, such as a chart. */
function withWorksheetsOnly(workbook: string, relations: string): string {
  const others = allAt(parseXml(relations), 'Relationship')
    .filter(({ attributes }) => !attributes.Type?.endsWith('/worksheet'))
    .map(({ attributes }) => attributes.Id)
  return workbook.replace(/<(?:\w+:)?sheet\s[^<>]*(?:\/>|><\/(?:\w+:)?sheet>)/g, (tab) =>
    others.includes(/:id=["']([^"']*)/.exec(tab)?.[1]) ? '' : tab,
  )
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#VALUE!' : value.toISOString().slice(0, 10)
  if (typeof value === 'number' || typeof value === 'boolean') return value
  return typeof value === 'string' && value !== NO_RESULT ? tidy(value) : ''
}
