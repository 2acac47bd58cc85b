import { GatewayError } from '../../errors.js'
import { type Cell, type Sheet, tidy } from './sheet.js'

type Fields = Map<string, string>

/** Version 1 is SGML, whose values have no closing tags, so both versions are read as a run of tags. */
const TAG = /<(\/?[A-Z][A-Z\d.]{0,40})>([^<]*)/gi
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', apos: "'", quot: '"' }
const TITLES: Readonly<Record<string, string>> = {
  STMTRS: 'Bank account statement',
  CCSTMTRS: 'Credit card statement',
}

/**
 * Sets out each account of an OFX (or QFX) file as a bank would in a spreadsheet.
 *
 * @throws GatewayError `invalid-input` if the file is cut short, since its stated period would then be untrue.
 */
export function readOfx(text: string): Sheet[] {
  if (!/<\/OFX>/i.test(text)) throw new GatewayError('invalid-input', 'The OFX file is cut short.')
  const statements: { title: string; fields: Fields; entries: Fields[] }[] = []
  let entry: Fields | undefined
  for (const [, written = '', value = ''] of text.matchAll(TAG)) {
    const tag = written.toUpperCase()
    const title = TITLES[tag]
    const statement = statements.at(-1)
    if (title) statements.push({ title, fields: new Map(), entries: [] })
    else if (tag === 'STMTTRN') statement?.entries.push(new Map())
    if (tag === 'STMTTRN') entry = statement?.entries.at(-1)
    else if (title || tag === '/STMTTRN' || tag === '/BANKTRANLIST') entry = undefined
    const fields = entry ?? statements.at(-1)?.fields
    if (fields && !fields.has(tag)) fields.set(tag, unescaped(value))
  }
  return statements.map(({ title, fields, entries }) => ({ rows: [[title], ...rowsOf(fields, entries)] }))
}

const unescaped = (text: string) =>
  tidy(text.replace(/&(amp|lt|gt|apos|quot);/g, (_, name) => ENTITIES[name] ?? ''))

/** A time begins with its day, as `YYYYMMDD`. */
const dayOf = (time = '') => time.replace(/^(\d{4})(\d\d)(\d\d).*/s, '$1-$2-$3')

function rowsOf(fields: Fields, entries: readonly Fields[]): Cell[][] {
  const labelled = (label: string, tag: string) => (fields.get(tag) ? [[`${label} ${fields.get(tag)}`]] : [])
  const [start, end] = [dayOf(fields.get('DTSTART')), dayOf(fields.get('DTEND'))]
  return [
    ...labelled('Sort code', 'BANKID'),
    ...labelled('Account number', 'ACCTID'),
    ...(start && end ? [[`Statement period ${start} to ${end}`]] : []),
    ['Date', 'Description', 'Amount', 'Currency'],
    ...entries.map((entry) => [
      dayOf(entry.get('DTPOSTED')),
      [entry.get('NAME'), entry.get('MEMO')].filter(Boolean).join(' '),
      entry.get('TRNAMT') ?? '',
      fields.get('CURDEF') ?? '',
    ]),
  ]
}
