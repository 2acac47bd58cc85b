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

- name: a CIS statement on HMRC's example form
  kind: CISStatements
  document: { date: "2024-08-05", values: { SA103S_b9: 1900, SA103S_b38: 380 } }
  paper: |
    Construction Industry Scheme     Payment and deduction statement
    Contractor's name                Beech Construction Ltd
    Payment and deduction made in tax month ended        05 08 2024
    Subcontractor's full name        Sample Client
    Gross amount paid (Excl VAT) (A)          £ 1900.00
    Less cost of materials                    £ 0.00
    Amount liable to deduction                £ 1900.00
    Amount deducted (B)                       £ 380.00
    Amount payable (A - B)                    £ 1520.00

- name: a remittance with CIS taken off
  kind: CISStatements
  document: { values: { SA103S_b9: 2400, SA103S_b38: 400 } }
  paper: |
    Beech Construction Ltd           CIS Deduction Certificate
    Paid to: Sample Joinery          Tax period 6 June 2024 to 5 July 2024
    Labour                 2,000.00
    Materials                400.00
    Total before deductions      2,400.00
    Less CIS 20%             400.00
    Paid                   2,000.00

- name: a bank statement of someone else
  kind: BankStatements
  doubts: [other_taxpayer]
  paper: |
    Elm Bank                         Your statement        1 May 2024 to 31 May 2024
    Mrs Other Person                 Sort code 00-00-00    Account number 00001111
    Date          Description               Paid out        Paid in        Balance
    1 May         Opening balance                                           100.00
    15 May        Transfer from S Client                     500.00         600.00

- name: a CIS statement of two equal payments, with no total and headings on two lines
  kind: CISStatements
  document: { values: { SA103S_b9: 2000, SA103S_b38: 400 } }
  paper: |
    Beech Construction Ltd           Payment and deduction statement
    Subcontractor: Sample Client     Tax month ended 5 February 2025
    Date             Gross paid       Liable to       Deducted
                     (excl. VAT)      deduction       at 20%
    10/01/2025         1,000.00        1,000.00         200.00
    24/01/2025         1,000.00        1,000.00         200.00
