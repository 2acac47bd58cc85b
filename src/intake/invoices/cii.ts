import { type Day, isDay } from '../../values/day.js'
import { allAt, textAt, type XmlElement } from '../xml/xml.js'
import { decimalOf, type Invoice, type Party } from './invoice.js'

const ADDRESS_PARTS = ['LineOne', 'LineTwo', 'LineThree', 'CityName', 'PostcodeCode']

/** Reads a UN/CEFACT `CrossIndustryInvoice`, which is also what a Factur-X or ZUGFeRD 2 PDF holds. */
export function readCii(root: XmlElement): Invoice {
  const [document] = allAt(root, 'ExchangedDocument')
  const [trade] = allAt(root, 'SupplyChainTradeTransaction')
  const [settlement] = allAt(trade, 'ApplicableHeaderTradeSettlement')
  const [totals] = allAt(settlement, 'SpecifiedTradeSettlementHeaderMonetarySummation')
  const currency = textAt(settlement, 'InvoiceCurrencyCode')
  const total = (name: string) => decimalOf(textAt(totals, name))
  // A second tax total may repeat the VAT in the currency of the seller's VAT return.
  const vat = allAt(totals, 'TaxTotalAmount').find(
    ({ attributes }) => (attributes.currencyID ?? currency) === currency,
  )
  return {
    typeCode: textAt(document, 'TypeCode') ?? '380',
    number: textAt(document, 'ID'),
    issued: dayOf(textAt(document, 'IssueDateTime/DateTimeString')),
    due: dayOf(textAt(settlement, 'SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString')),
    currency,
    seller: partyOf(allAt(trade, 'ApplicableHeaderTradeAgreement/SellerTradeParty')[0]),
    buyer: partyOf(allAt(trade, 'ApplicableHeaderTradeAgreement/BuyerTradeParty')[0]),
    deliveredTo: partyOf(allAt(trade, 'ApplicableHeaderTradeDelivery/ShipToTradeParty')[0]).address,
    notes: allAt(document, 'IncludedNote/Content').map(({ text }) => text),
    lines: allAt(trade, 'IncludedSupplyChainTradeLineItem').map((line) => ({
      item: ['Name', 'Description']
        .flatMap((name) => textAt(line, `SpecifiedTradeProduct/${name}`) ?? [])
        .join(', '),
      net: decimalOf(
        textAt(
          line,
          'SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount',
        ),
      ),
    })),
    lineTotal: total('LineTotalAmount'),
    allowances: total('AllowanceTotalAmount'),
    charges: total('ChargeTotalAmount'),
    net: total('TaxBasisTotalAmount'),
    vat: decimalOf(vat?.text.trim()),
    vatByRate: allAt(settlement, 'ApplicableTradeTax').flatMap(
      (rate) => decimalOf(textAt(rate, 'CalculatedAmount')) ?? [],
    ),
    total: total('GrandTotalAmount'),
    prepaid: total('TotalPrepaidAmount'),
    rounding: total('RoundingAmount'),
    payable: total('DuePayableAmount'),
  }
}

/** The standard allows only the date format 102, which is `YYYYMMDD`. */
function dayOf(text = ''): Day | undefined {
  const day = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
  return isDay(day) ? day : undefined
}

function partyOf(party: XmlElement | undefined): Party {
  const vat = allAt(party, 'SpecifiedTaxRegistration/ID').find(
    ({ attributes }) => attributes.schemeID === 'VA',
  )
  return {
    names: ['Name', 'SpecifiedLegalOrganization/TradingBusinessName'].flatMap(
      (path) => textAt(party, path) ?? [],
    ),
    address: ADDRESS_PARTS.flatMap((name) => textAt(party, `PostalTradeAddress/${name}`) ?? []).join(' '),
    vatNumber: vat?.text.trim(),
  }
}
