/** A sample roofer's bill to a sample landlord. Each part can be changed. */
const SAMPLE = {
  seller: 'Sample Roofing Ltd',
  buyer: 'Sample Taxpayer',
  vatNumber: 'GB123456782',
  date: '2024-10-03',
  currency: 'GBP',
  line: '250.00',
  net: '250.00',
  vat: '50.00',
  total: '300.00',
  credit: false,
}

export function ublInvoice(changes: Partial<typeof SAMPLE> = {}): string {
  const { seller, buyer, vatNumber, date, currency, line, net, vat, total, credit } = {
    ...SAMPLE,
    ...changes,
  }
  const root = credit ? 'CreditNote' : 'Invoice'
  const amount = (name: string, value: string) => `<b:${name} currencyID="${currency}">${value}</b:${name}>`
  const party = (name: string, more = '') =>
    `<a:Party><a:PartyName><b:Name>${name}</b:Name></a:PartyName>${more}</a:Party>`
  const scheme = `<a:PartyTaxScheme><b:CompanyID>${vatNumber}</b:CompanyID><a:TaxScheme><b:ID>VAT</b:ID></a:TaxScheme></a:PartyTaxScheme>`
  const schema = 'urn:oasis:names:specification:ubl:schema:xsd'
  return `<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="${schema}:${root}-2" xmlns:a="${schema}:CommonAggregateComponents-2" xmlns:b="${schema}:CommonBasicComponents-2">
<b:ID>S-1</b:ID><b:IssueDate>${date}</b:IssueDate><b:Note/><b:DocumentCurrencyCode>${currency}</b:DocumentCurrencyCode>
<a:AccountingSupplierParty>${party(seller, scheme)}</a:AccountingSupplierParty>
<a:AccountingCustomerParty>${party(buyer)}</a:AccountingCustomerParty>
<a:TaxTotal>${amount('TaxAmount', vat)}<a:TaxSubtotal>${amount('TaxAmount', vat)}</a:TaxSubtotal></a:TaxTotal>
<a:LegalMonetaryTotal>${amount('LineExtensionAmount', net)}${amount('TaxExclusiveAmount', net)}
${amount('TaxInclusiveAmount', total)}${amount('PayableAmount', total)}</a:LegalMonetaryTotal>
<a:${root}Line>${amount('LineExtensionAmount', line)}<a:Item><b:Name>Slates at 12 Mill Lane</b:Name></a:Item></a:${root}Line>
</${root}>
`
}

export function ciiInvoice(changes: Partial<typeof SAMPLE> = {}): string {
  const { seller, buyer, vatNumber, date, currency, line, net, vat, total, credit } = {
    ...SAMPLE,
    ...changes,
  }
  const nest = (path: string, content: string) =>
    path.split('/').reduceRight((inner, name) => `<ram:${name}>${inner}</ram:${name}>`, content)
  const schema = 'urn:un:unece:uncefact:data:standard'
  const registration = nest('SpecifiedTaxRegistration', `<ram:ID schemeID="VA">${vatNumber}</ram:ID>`)
  const totals = [
    nest('LineTotalAmount', net),
    nest('TaxBasisTotalAmount', net),
    `<ram:TaxTotalAmount currencyID="${currency}">${vat}</ram:TaxTotalAmount>`,
    nest('GrandTotalAmount', total),
    nest('DuePayableAmount', total),
  ]
  return `<rsm:CrossIndustryInvoice xmlns:rsm="${schema}:CrossIndustryInvoice:100" xmlns:ram="${schema}:ReusableAggregateBusinessInformationEntity:100" xmlns:udt="${schema}:UnqualifiedDataType:100">
<rsm:ExchangedDocument>${nest('ID', 'S-1')}${nest('TypeCode', credit ? '381' : '380')}
${nest('IssueDateTime', `<udt:DateTimeString format="102">${date.replaceAll('-', '')}</udt:DateTimeString>`)}</rsm:ExchangedDocument>
<rsm:SupplyChainTradeTransaction>
${nest('IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount', line)}
${nest('ApplicableHeaderTradeAgreement', nest('SellerTradeParty', nest('Name', seller) + registration) + nest('BuyerTradeParty/Name', buyer))}
${nest('ApplicableHeaderTradeSettlement', nest('InvoiceCurrencyCode', currency) + nest('SpecifiedTradeSettlementHeaderMonetarySummation', totals.join('')))}
</rsm:SupplyChainTradeTransaction></rsm:CrossIndustryInvoice>
`
}
