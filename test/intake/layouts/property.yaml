- name: an agent's monthly statement
  kind: LettingAgentStatements
  document:
    {
      source: flat,
      period_start: "2024-06-01",
      period_end: "2024-06-30",
      values: { SA105_b20: 1100, SA105_b27: 132 },
    }
  paper: |
    Yew Lettings, 40 High Street, Sampleton
    Landlord Statement for June 2024                       Tax year 2024/25
    Landlord: Mr S Client                                  Tenant: Ms A Lodger
    Re: 12 Mill Ln, Sampleton
    Income
    Rent received                                 1,100.00
    Expenditure
    Management fee @ 10%                           -110.00
    VAT on fee                                      -22.00
    Net payment to landlord                         968.00

- name: an agent's year as a table
  kind: LettingAgentStatements
  document:
    { period_start: "2024-04-06", period_end: "2024-07-05", values: { SA105_b20: 3000, SA105_b27: 360 } }
  paper: |
    Yew Property Management                   Owner statement
    Property     12 Mill Lane                 Period     06/04/2024 - 05/07/2024
    Month                Rent        Commission          Repairs         Paid to you
    April 2024       1,000.00            120.00             0.00              880.00
    May 2024         1,000.00            120.00            85.00              795.00
    June 2024        1,000.00            120.00             0.00              880.00
    Totals           3,000.00            360.00            85.00            2,555.00

- name: an agent's list of entries with no total
  kind: LettingAgentStatements
  document:
    { period_start: "2024-05-01", period_end: "2024-06-30", values: { SA105_b20: 1900, SA105_b27: 190 } }
  paper: |
    Yew Lettings                              Statement to landlord
    12 Mill Lane
    Date            Details                                 In            Out
    03/05/2024      Rent received                       950.00
    03/05/2024      Management fee                                      95.00
    03/06/2024      Rent received                       950.00
    03/06/2024      Management fee                                      95.00

- name: an agent's statement for another house
  kind: LettingAgentStatements
  doubts: [other_source]
  paper: |
    Yew Lettings landlord statement           1 April 2024 to 31 March 2025
    Sample Client, 12 Mill Lane
    Property: 112 Mill Lane
    Statement period 1 April 2024 to 31 March 2025
    Total rent received         £9,000.00
    Letting agent's fees          £900.00

- name: a lender's statement for a calendar year
  kind: MortgageInterestCertificate
  document:
    {
      source: flat,
      period_start: "2024-01-01",
      period_end: "2024-12-31",
      account: "7788",
      values: { SA105_b44: 5230.17 },
    }
  paper: |
    Ash Mortgages plc                         Your annual mortgage statement
    Mr S Client                               Mortgage number 11227788
    2 Sample Street                           For the year ended 31 December 2024
    Security address: 12 Mill Lane, Sampleton
    Your fixed rate period runs from 1 March 2023 to 28 February 2028
    Balance brought forward       Total payments       Interest charged       Closing balance
    £120,000.00                   £5,230.17            £5,230.17              £120,000.00

- name: a lender's letter
  kind: MortgageInterestCertificate
  document: { period_start: "2024-04-06", period_end: "2025-04-05", values: { SA105_b44: 3904.6 } }
  paper: |
    Ash Bank                                  Buy to Let mortgage interest certificate
    Dear Mr Client                            Date: 22 April 2025
    Property: 12 Mill Lane
    In the tax year 2024/25 you paid interest of £3,904.60 on your loan.

- name: the mortgage on the client's own home
  kind: MortgageInterestCertificate
  doubts: [other_source]
  paper: |
    Ash Bank mortgage statement               Period 6 April 2024 to 5 April 2025
    Mr S Client
    2 Sample Street
    Total interest charged       £6,100.00

- name: a mortgage offer
  kind: Unsorted
  doubts: [not_evidence]
  paper: |
    Ash Bank                                  Mortgage Offer
    Property: 12 Mill Lane                    Period 6 April 2024 to 5 April 2025
    We are pleased to offer you a loan of £120,000.00. This offer is valid for six months.
    Total interest charged in the first year         £5,400.00

- name: a roofer's invoice
  kind: ExpenseReceipts
  document: { source: flat, date: "2024-11-04", issuer: Pine Roofing Ltd, values: { SA105_b25: 876 } }
  paper: |
    Pine Roofing Ltd                                       INVOICE
    7 Trade Way                                            Invoice No        Date            Due date
    Bill to                                                0931              04/11/2024      04/12/2024
    Mr S Client
    Site address: 12 Mill Lane
    Description                      Qty        Unit price            Total
    Replace slipped tiles            1              480.00           480.00
    Scaffold tower                   1              250.00           250.00
                                                Subtotal             730.00
                                                VAT (20%)            146.00
                                                Total                876.00

- name: an invoice that does not add up
  kind: ExpenseReceipts
  doubts: [figures_disagree]
  paper: |
    Pine Roofing Ltd                 Invoice 12                 Invoice date 4 Nov 2024
    Work at 12 Mill Lane
    Net         £730.00
    VAT         £146.00
    Total       £976.00

- name: a roofer's quote
  kind: Unsorted
  doubts: [not_evidence]
  paper: |
    Pine Roofing Ltd                 Quotation No. 77           Date 4 Nov 2024
    To: Sample Client, 12 Mill Lane
    Subtotal    £730.00
    VAT         £146.00
    Total       £876.00
    We will invoice you on completion.

- name: a solicitor's completion statement
  kind: SaleContract
  document: { date: "2025-03-28", tax_year: 2024-25 }
  paper: |
    Larch Solicitors LLP             Completion Statement
    Client: Sample Client            Sale of 5 Old Road
    Exchange date 28 March 2025      Completion date 25 April 2025
    Sale price                   £250,000.00
    Estate agent's fee             £3,000.00

- name: an agent's summary with its fees in parts
  kind: LettingAgentStatements
  document:
    { period_start: "2024-04-06", period_end: "2025-04-05", values: { SA105_b20: 13200, SA105_b27: 1884 } }
  paper: |
    Yew Residential                  Annual tax summary 2024/25
    12 Mill Lane
    Gross rental income                        £13,200.00
    Less: Management commission (inc VAT)     (£1,584.00)
    Less: Tenant find fee (inc VAT)             (£300.00)
    Less: Maintenance                           (£410.00)
    Net income paid to you                     £10,906.00

- name: an agent's statement with a period for each rent
  kind: LettingAgentStatements
  document:
    { period_start: "2024-05-06", period_end: "2024-06-05", values: { SA105_b20: 1000, SA105_b27: 120 } }
  paper: |
    Yew Lettings                     Statement no 14                Date 08/05/2024
    Property: 12 Mill Lane
    Rent for 06/05/2024 to 05/06/2024              1,000.00
    Our fee at 12%                                   120.00
    Amount paid to you                               880.00

- name: an agent's statement that does not add up
  kind: LettingAgentStatements
  doubts: [figures_disagree]
  paper: |
    Yew Lettings landlord statement            Period 6 April 2024 to 5 April 2025
    Rent received          £1,200.00
    Management fees        £1,440.00
    Paid to landlord      £10,560.00

- name: a lender's statement with monthly interest
  kind: MortgageInterestCertificate
  document: { period_start: "2024-04-01", period_end: "2024-06-30", values: { SA105_b44: 1203 } }
  paper: |
    Ash Bank                         Mortgage account statement
    Mortgaged property: 12 Mill Lane           From 1 April 2024 to 30 June 2024
    Date            Transaction                Debit          Credit           Balance
    30/04/2024      Interest                  400.00                        120,400.00
    01/05/2024      Direct debit                              400.00        120,000.00
    31/05/2024      Interest                  403.00                        120,403.00
    30/06/2024      Interest                  400.00                        120,803.00

- name: a lender's statement with its dates in boxes
  kind: MortgageInterestCertificate
  document: { period_start: "2024-04-06", period_end: "2025-04-05", values: { SA105_b44: 4410.09 } }
  paper: |
    Ash Building Society             Loan Interest Certificate
    Borrower(s)              Property                   Period from         Period to
    Mr S Client              12 Mill Lane               06/04/2024          05/04/2025
    Capital repaid           Interest paid              Balance outstanding
    £2,100.00                £4,410.09                  £97,900.00

- name: an insurer's invoice
  kind: ExpenseReceipts
  document: { source: flat, date: "2024-06-01", values: { SA105_b24: 291.2 } }
  paper: |
    Holly Insurance Services Ltd     Receipt for landlord insurance
    Issued 1 June 2024               Policyholder: Sample Client
    Risk address: 12 Mill Lane
    Premium                   £260.00
    Insurance Premium Tax      £31.20
    Total paid                £291.20

- name: a paid invoice with nothing left to pay
  kind: ExpenseReceipts
  document: { date: "2025-01-09", values: { SA105_b25: 96 } }
  paper: |
    TAX INVOICE                      A Fitter Heating
    Sample Client                    Invoice Date
    12 Mill Lane                     Jan 9, 2025
    Boiler service                      80.00
    Subtotal                            80.00
    TOTAL VAT 20%                       16.00
    TOTAL GBP                           96.00
    Less Amount Paid                    96.00
    AMOUNT DUE GBP                       0.00

- name: an estimate
  kind: Unsorted
  doubts: [not_evidence]
  paper: |
    A Fitter Heating - Estimate
    Date: 9 January 2025             Customer: Sample Client
    New boiler at 12 Mill Lane       £2,000.00
    VAT                                £400.00
    Total due on completion          £2,400.00

- name: a tenancy agreement
  kind: TenancyAgreement
  paper: |
    Assured Shorthold Tenancy Agreement
    Landlord: Sample Client          Tenant: A Lodger
    Property: 12 Mill Lane           Start date: 6 April 2024
    The term is 12 months. Rent is £1,000.00 per month, and the deposit is £1,150.00.

- name: an agent's statement with net, VAT and gross
  kind: LettingAgentStatements
  document: { values: { SA105_b20: 1800, SA105_b27: 216 } }
  paper: |
    Yew Lettings landlord statement            Period 1 May 2024 to 30 June 2024
    Details                                          Net           VAT          Gross
    Rent 01/05/2024 to 31/05/2024                 900.00          0.00         900.00
    Rent 01/06/2024 to 30/06/2024                 900.00          0.00         900.00
    Management fee                                180.00         36.00         216.00
