- name: a contractor's monthly statement
  kind: CISStatements
  document:
    {
      date: "2024-10-05",
      tax_year: 2024-25,
      issuer: Beech Construction Ltd,
      values: { SA103S_b9: 2800, SA103S_b38: 480 },
    }
  paper: |
    Subcontractor Payment & Deduction Statement
    Contractor details                           Subcontractor details
    Beech Construction Ltd                       Sample Joinery
    Period ending      05/10/2024                Verification number    V0000000001
    Gross payment        Materials        CIS deduction (20%)        Net payment
    £2,800.00            £400.00          £480.00                    £2,320.00

- name: a contractor's summary of the year
  kind: CISStatements
  document: { tax_year: 2024-25, values: { SA103S_b9: 5000, SA103S_b38: 1000 } }
  paper: |
    Beech Construction Ltd                       CIS annual statement 2024/25
    Subcontractor: Sample Client
    Month ending            Gross        Materials       Tax deducted            Net
    05/05/2024           2,000.00             0.00             400.00       1,600.00
    05/06/2024           3,000.00             0.00             600.00       2,400.00
    Total                5,000.00             0.00           1,000.00       4,000.00

- name: a till receipt
  kind: ExpenseReceipts
  sent_for: trade
  document: { date: "2024-07-19", values: { SA103S_b20: 64.78 } }
  paper: |
    CEDAR TIMBER SUPPLIES
    SALES RECEIPT
    19/07/2024 08:41
    Oak board x2              49.98
    Wood glue                 14.80
    TOTAL                     64.78
    VISA                      64.78
    VAT No 000 0000 00        Thank you

- name: the client's own invoice, which covers one day
  kind: SalesRecords
  document:
    { source: trade, period_start: "2024-09-02", period_end: "2024-09-02", values: { SA103S_b9: 1450 } }
  paper: |
    Sample Joinery                               Invoice 204
    Bill to: Mrs A Buyer                         Invoice date: 2 September 2024
    Fitted wardrobes                 £1,450.00
    Total due                        £1,450.00

- name: someone else's invoice
  kind: ExpenseReceipts
  doubts: [other_taxpayer]
  paper: |
    Cedar Timber Ltd                             Invoice 88
    Invoice to: Other Builders Ltd               Invoice date: 2 September 2024
    Total                            £310.00

- name: a sole trader's accounts
  kind: Accounts
  document: { period_start: "2024-04-01", period_end: "2025-03-31", values: { SA103S_b9: 48200 } }
  paper: |
    Sample Joinery
    Profit and loss account for the year ended 31 March 2025
                                          2025             2024
    Turnover                            48,200           41,900
    Cost of sales                       12,400           10,150
    Net profit                          27,310           24,020

- name: a shopping list
  kind: Unsorted
  doubts: [unrecognised]
  paper: |
    Things to get
    Milk        £1.20
    Bread       £1.45
    Total       £2.65
