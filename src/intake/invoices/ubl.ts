import { type Day, isDay } from '../../values/day.js'
import { allAt, textAt, type XmlElement } from '../xml/xml.js'
import { decimalOf, type Invoice, type Party } from './invoice.js'

const ADDRESS_PARTS = [
  'BuildingNumber',
  'StreetName',
  'AdditionalStreetName',
  'AddressLine/Line',
  'CityName',
  'PostalZone',
]

/** Reads an OASIS UBL 2 `Invoice` or `CreditNote`, as Peppol sends them. */
export function readUbl(root: XmlElement): Invoice {
  const currency = textAt(root, 'DocumentCurrencyCode')
  const total = (name: string) => decimalOf(textAt(root, `LegalMonetaryTotal/${name}`))
  // A second tax total may repeat the VAT in the currency of the seller's VAT return.
  const taxTotals = allAt(root, 'TaxTotal')
  const tax =
    taxTotals.find((each) => allAt(each, 'TaxAmount')[0]?.attributes.currencyID === currency) ?? taxTotals[0]
  return {
    typeCode: root.name === 'CreditNote' ? '381' : (textAt(root, 'InvoiceTypeCode') ?? '380'),
    number: textAt(root, 'ID'),
    issued: dayOf(textAt(root, 'IssueDate')),
    due: dayOf(textAt(root, 'DueDate', 'PaymentMeans/PaymentDueDate')),
    currency,
    seller: partyOf(allAt(root, 'AccountingSupplierParty/Party')[0]),
    buyer: partyOf(allAt(root, 'AccountingCustomerParty/Party')[0]),
    deliveredTo: addressOf(allAt(root, 'Delivery/DeliveryLocation/Address')[0]),
    notes: allAt(root, 'Note').map(({ text }) => text),
    lines: allAt(root, `${root.name}Line`).map((line) => ({
      item: [textAt(line, 'Item/Name'), textAt(line, 'Item/Description')].filter(Boolean).join(', '),
      net: decimalOf(textAt(line, 'LineExtensionAmount')),
    })),
    lineTotal: total('LineExtensionAmount'),
    allowances: total('AllowanceTotalAmount'),
    charges: total('ChargeTotalAmount'),
    net: total('TaxExclusiveAmount'),
    vat: decimalOf(textAt(tax, 'TaxAmount')),
    vatByRate: allAt(tax, 'TaxSubtotal').flatMap((rate) => decimalOf(textAt(rate, 'TaxAmount')) ?? []),
    total: total('TaxInclusiveAmount'),
    prepaid: total('PrepaidAmount'),
    rounding: total('PayableRoundingAmount'),
    payable: total('PayableAmount'),
  }
}

/** An XML date may end in a time zone. */
function dayOf(text = ''): Day | undefined {
  const day = text.replace(/(?<=^.{10})(Z|[+-]\d\d:\d\d)$/, '')
  return isDay(day) ? day : undefined
}

function partyOf(party: XmlElement | undefined): Party {
  const vat = allAt(party, 'PartyTaxScheme').find((scheme) => textAt(scheme, 'TaxScheme/ID') === 'VAT')
  return {
    names: ['PartyLegalEntity/RegistrationName', 'PartyName/Name'].flatMap(
      (path) => textAt(party, path) ?? [],
    ),
    address: addressOf(allAt(party, 'PostalAddress')[0]),
    vatNumber: textAt(vat, 'CompanyID'),
  }
}

function addressOf(address: XmlElement | undefined): string {
  return ADDRESS_PARTS.flatMap((path) => textAt(address, path) ?? []).join(' ')
}
