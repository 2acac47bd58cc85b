import { GatewayError } from '../../errors.js'
import { sheetText } from '../sheets/sheet-text.js'
import { parseXml, type XmlElement } from '../xml/xml.js'
import { readCii } from './cii.js'
import type { Invoice } from './invoice.js'
import { readUbl } from './ubl.js'

const SYNTAXES: ReadonlyMap<string, (root: XmlElement) => Invoice> = new Map([
  ['Invoice', readUbl],
  ['CreditNote', readUbl],
  ['CrossIndustryInvoice', readCii],
])

/** @throws GatewayError `invalid-input` for XML that is malformed, or is not an invoice. */
export function readInvoice(bytes: Uint8Array): Invoice {
  const root = parseXml(sheetText(bytes))
  // Peppol's network wraps an invoice in an envelope, which some programs leave on.
  const candidates = root.name === 'StandardBusinessDocument' ? root.children : [root]
  for (const element of candidates) {
    const read = SYNTAXES.get(element.name)
    if (read) return read(element)
  }
  throw new GatewayError('invalid-input', 'The XML is not a UBL or CII invoice.')
}
