- name: a building society's certificate of several accounts
  kind: InterestCertificate
  document: { source: savings, tax_year: 2024-25, values: { SA100_TR3_b2: 1310.55 } }
  paper: |
    Elm Building Society                                   Annual Interest Summary
    Mr S Client
    6 Apr 2024 - 5 Apr 2025
    Account                     Number          Gross interest     Tax deducted     Net interest
    Easy Access Saver           ****1234                410.55             0.00           410.55
    Two Year Bond               ****9876                900.00             0.00           900.00
    Total                                             1,310.55             0.00         1,310.55

- name: a bank's letter about interest
  kind: InterestCertificate
  document: { source: savings, tax_year: 2024-25, account: "4321", values: { SA100_TR3_b2: 742.18 } }
  paper: |
    Elm Building Society
    Dear Mr Client                                          14 April 2025
    Your tax year summary for account number 87654321
    Between 6 April 2024 and 5 April 2025 we paid you gross interest of £742.18.
    No tax was deducted. Your Personal Savings Allowance may be £1,000 or £500.

- name: a certificate with tax taken off
  kind: InterestCertificate
  document: { values: { SA100_TR3_b1: 400 } }
  paper: |
    Elm Building Society                Certificate of deduction of tax, year ending 05/04/2025
    Account holder: Sample Client
    Gross interest            Income tax deducted            Net interest
    £500.00                   £100.00                        £400.00

- name: a certificate that does not add up
  kind: InterestCertificate
  doubts: [figures_disagree]
  paper: |
    Elm Building Society                Interest certificate 2024/25
    Gross interest        £500.00
    Tax deducted            £0.00
    Net interest          £900.00

- name: an ISA's certificate
  kind: InterestCertificate
  doubts: [unrecognised]
  paper: |
    Elm Building Society                Interest certificate 2024/25
    Account type: Fixed Rate Cash ISA
    Gross interest        £500.00

- name: a registrar's dividend confirmation
  kind: DividendVouchers
  document: { source: shares, date: "2024-08-02", values: { SA100_TR3_b4: 186.3 } }
  paper: |
    Fir Holdings plc                                       Dividend Confirmation
    MR SAMPLE CLIENT                                       Shareholder reference C0001234567
    2 SAMPLE STREET
    The interim dividend of 13.8p per ordinary share was paid to holders on the register at the record date.
    Record date        Payment date        Shares held        Dividend rate        Dividend payable
    5 July 2024        2 August 2024       1,350              13.8p                £186.30

- name: a small company's voucher in prose
  kind: DividendVouchers
  document: { date: "2025-01-31", values: { SA100_TR3_b4: 8000 } }
  paper: |
    FIR HOLDINGS PLC
    DIVIDEND VOUCHER
    Date: 31/01/2025
    Sample Client
    Interim dividend of £80.00 per share on 100 ordinary shares for the year ending 31 March 2025
    Total dividend: £8,000.00

- name: a spouse's voucher that the client signed
  kind: DividendVouchers
  doubts: [other_taxpayer]
  paper: |
    Fir Holdings plc dividend voucher
    Shareholder:       Jo Client
    Payment date:      31/01/2025
    Dividend paid:     £8,000.00
    Sample Client, Director

- name: a pension provider's statement
  kind: PensionContributionStatement
  document: { tax_year: 2024-25, values: { SA100_TR4_b1: 6000 } }
  paper: |
    Oak Life SIPP                    Contribution statement for the 2024/25 tax year
    Member: Sample Client            Plan number 00098765
    Your contributions (net)                 £4,800.00
    Basic rate tax relief                    £1,200.00
    Employer contributions                   £2,000.00
    Total paid in                            £8,000.00

- name: a pension statement in columns
  kind: PensionContributionStatement
  document: { values: { SA100_TR4_b1: 2500 } }
  paper: |
    Oak Life personal pension        Certificate of contributions
    Mr S Client                      6 April 2024 to 5 April 2025
    Date                Net contribution        Tax relief        Gross contribution
    01/06/2024                    800.00            200.00                  1,000.00
    01/12/2024                  1,200.00            300.00                  1,500.00
    Total                       2,000.00            500.00                  2,500.00

- name: next year's State Pension letter
  kind: StatePensionLetter
  document: { tax_year: 2025-26, date: "2025-02-18" }
  paper: |
    Department for Work and Pensions
    Mr S Client                                             Date: 18 February 2025
    Your State Pension is going up
    From 7 April 2025 you will get £230.25 a week.

- name: a State Pension forecast
  kind: Unsorted
  doubts: [not_evidence]
  paper: |
    Your State Pension forecast
    Sample Client                                           3 March 2024
    You could get £221.20 a week from 1 June 2041.

- name: a trust's R185
  kind: R185
  document: { tax_year: 2024-25 }
  paper: |
    R185 (Trust Income)              Statement of income from trust
    Beneficiary: Sample Client       Name of trust: Sample Family Settlement
    Year ended 5 April 2025
    Net payment      £5,500.00       Tax credit      £4,500.00

- name: a certificate that lists each payment
  kind: InterestCertificate
  document: { values: { SA100_TR3_b2: 520 } }
  paper: |
    Elm Building Society             Savings interest for the 2024-25 tax year
    Sample Client                    Account 11112222
    Date paid            Gross interest
    30/09/2024                   250.00
    31/03/2025                   270.00

- name: a certificate with a balance and a rate
  kind: InterestCertificate
  document: { values: { SA100_TR3_b2: 901.33 } }
  paper: |
    ELM BUILDING SOCIETY             Your annual statement of interest
    MR S CLIENT                      Tax Year End: 5 April 2025
    Balance at year end         Gross rate        Interest paid (before tax)      Tax taken off
    £20,901.33                  4.50%             £901.33                         £0.00

- name: a certificate for a calendar year
  kind: InterestCertificate
  doubts: [dates_unclear]
  paper: |
    Elm Building Society             Certificate of interest
    Period 1 January 2024 to 31 December 2024
    Gross interest      £700.00
    Keep this for your 2024/25 tax year return.

- name: a voucher whose shares and rate do not give its dividend
  kind: DividendVouchers
  doubts: [figures_disagree]
  paper: |
    Fir Holdings plc                 Dividend voucher
    Payment date        1 July 2024
    Number of shares    100
    Rate per share      £1.50
    Dividend paid       £1,500.00

- name: a voucher with a cheque
  kind: DividendVouchers
  document: { date: "2024-12-13", values: { SA100_TR3_b4: 612 } }
  paper: |
    Fir Holdings plc                 Final Dividend 2024
    Sample Client                    Payable 13 December 2024 to holders registered on 15 November 2024
    Holding        Rate              Net payment
    3,400          18.0p             GBP 612.00

- name: a pension letter in prose
  kind: PensionContributionStatement
  document: { tax_year: 2024-25, values: { SA100_TR4_b1: 3000 } }
  paper: |
    Oak Life                         Payments into your personal pension
    Dear Mr Client
    Here is what was paid in during the tax year 6 April 2024 to 5 April 2025.
    You paid                         £2,400.00
    Tax relief we claimed              £600.00
    Total                            £3,000.00

- name: a voucher of two holdings, with no total
  kind: DividendVouchers
  doubts: [figures_unclear]
  paper: |
    Fir Holdings plc dividend voucher          Payment date 1 July 2024
    Class               Dividend payable
    A ordinary                    500.00
    B ordinary                    500.00
