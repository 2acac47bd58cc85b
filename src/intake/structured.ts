import { GatewayError } from '../errors.js'
import type { FileFormat } from './file-type.js'
import { describeInvoice, type InvoiceClaim } from './invoices/describe-invoice.js'
import type { Invoice } from './invoices/invoice.js'
import type { Page } from './pages/page.js'
import type { Recognised } from './recognised.js'
import { readExport } from './tables/read-table.js'

interface File {
  readonly bytes: Uint8Array
  readonly format: FileFormat
  readonly password?: string
}

/** Factur-X, ZUGFeRD and XRechnung each prescribe the name of the invoice that a PDF carries. */
const EMBEDDED_INVOICE = /^(factur-x|zugferd-invoice|xrechnung)\.xml$/i

/**
 * Reads a file that a program wrote for programs: an export, or an e-invoice. It gives a reading for
 * each kind that the file could be, the likeliest first, and none for any other file. `pages` are the file's own.
 */
export async function readStructured(
  file: File,
  pages: readonly Page[],
  claim: InvoiceClaim,
): Promise<Recognised[]> {
  if (!claim.tables) return []
  if (file.format === 'txt' || pages.some(({ grid }) => grid)) return readExport(pages, claim)
  const invoice = await invoiceIn(file)
  return invoice ? describeInvoice(invoice, claim.tables.invoices, claim) : []
}

async function invoiceIn({ bytes, format, password }: File): Promise<Invoice | undefined> {
  if (format !== 'xml' && format !== 'pdf') return undefined
  const xml = format === 'xml' ? bytes : await embeddedInvoice(bytes, password)
  try {
    return xml && (await import('./invoices/read-invoice.js')).readInvoice(xml)
  } catch (error) {
    // A PDF whose XML is damaged is still read from its pages.
    if (error instanceof GatewayError) return undefined
    throw error
  }
}

async function embeddedInvoice(
  pdf: Uint8Array,
  password: string | undefined,
): Promise<Uint8Array | undefined> {
  const { attachmentsOf, openPdf } = await import('./pages/pdf-document.js')
  return attachmentsOf(await openPdf(pdf, password), EMBEDDED_INVOICE)[0]
}
