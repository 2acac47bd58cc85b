import { zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { GatewayError } from '../../errors.js'
import { readParts } from '../containers/zip.js'
import { allAt, parseXml } from '../xml/xml.js'
import { type Cell, type Sheet, tidy } from './sheet.js'

export async function readXlsx(bytes: Uint8Array, mostUnzippedBytes: number): Promise<Sheet[]> {
  try {
    const sheets = await readWorkbook(Buffer.from(await mended(bytes, mostUnzippedBytes)))
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellOf)) }))
  } catch (cause) {
    if (cause instanceof GatewayError && cause.code === 'limit-exceeded') throw cause
    throw new GatewayError('invalid-input', 'The workbook is damaged. Open it and save it again.', { cause })
  }
}

/** The same workbook with no compression, and with what the library would misread put right. */
async function mended(bytes: Uint8Array, mostBytes: number): Promise<Uint8Array> {
  const parts = await readParts(bytes, /\.(xml|rels)$/, mostBytes)
  const textOf = (xml: Uint8Array = new Uint8Array()) => Buffer.from(xml).toString('latin1')
  const relations = textOf(parts.get('xl/_rels/workbook.xml.rels'))
  const texts = [...parts].map(([path, xml]) => {
    const text = textOf(xml)
    const fixed =
      path === 'xl/workbook.xml'
        ? withEpochAsDigit(withWorksheetsOnly(text, relations))
        : withErrorsAsText(text)
    return [path, Buffer.from(fixed, 'latin1')]
  })
  return zipSync(Object.fromEntries(texts), { level: 0 })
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
  return typeof value === 'string' ? tidy(value) : ''
}
