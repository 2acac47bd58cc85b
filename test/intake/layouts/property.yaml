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
