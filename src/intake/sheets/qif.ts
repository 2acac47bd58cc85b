import { type Cell, type Sheet, tidy } from './sheet.js'

const TITLES: Readonly<Record<string, string>> = {
  bank: 'Bank account statement',
  ccard: 'Credit card statement',
  cash: 'Cash book',
}

/**
 * Sets out each account of a QIF file as a bank would in a spreadsheet. The format does not say whether
 * days or months come first, so dates stay as written, and their column decides as it does in a CSV file.
 */
export function readQif(text: string): Sheet[] {
  return text
    .split(/^!Type:/im)
    .slice(1)
    .flatMap((section) => {
      const type = /^\w*/.exec(section)?.[0].toLowerCase() ?? ''
      if (!Object.hasOwn(TITLES, type)) return []
      const [records = ''] = section.slice(type.length).split(/^!/m, 1)
      const entries = records.split(/^\^/m).flatMap(rowOf)
      return [{ rows: [[TITLES[type] ?? ''], ['Date', 'Description', 'Amount'], ...entries] }]
    })
}

/** The first letter of each line says what it holds. */
function rowOf(record: string): Cell[][] {
  const lines = record.split('\n')
  const field = (code: string) => tidy(lines.find((line) => line.startsWith(code))?.slice(1) ?? '')
  // Quicken writes 4/ 5'24, with a space for a leading zero and an apostrophe before the year.
  const date = field('D')
    .replace(/' ?(\d)$/, '/0$1')
    .replace(/' ?/, '/')
    .replace(/\/ /g, '/')
  return date ? [[date, tidy(`${field('P')} ${field('M')}`), field('T') || field('U')]] : []
}
