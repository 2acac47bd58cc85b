- name: a P60 in two lists
  kind: P60
  document:
    {
      source: job,
      tax_year: 2024-25,
      values: { SA102_b1: 38250.4, SA102_b2: 5136, SA100_TR5-student-loan_b2: 985 },
    }
  paper: |
    Certificate of Pay, Income Tax and National Insurance Contributions         P60 (Substitute)
    Tax Year                        Employer                           PAYE Ref
    2024/2025                       ACME LIMITED                       123/AB456

    Surname           CLIENT                        NI Number      AB 12 34 56 C
    Forename(s)       SAMPLE JO

    Previous employment
    Pay                         4,000.00
    Tax deducted                  380.00
    This employment
    Pay                        38,250.40
    Tax deducted                5,136.00
    Total for year
    Pay                        42,250.40
    Tax deducted                5,516.00
    Student loan deductions         £985
    Final tax code     1257L

- name: a P60 in a letter
  kind: P60
  document: { source: job, tax_year: 2024-25, issuer: Acme Ltd, values: { SA102_b1: 29000, SA102_b2: 3286 } }
  paper: |
    Acme Ltd
    Mr S Client
    2 Sample Street
    Your P60 for the year ended 5th April 2025
    Gross pay .......................... £31,000.00
    Taxable pay ........................ £29,000.00
    Income tax deducted ................ £3,286.00
    National Insurance paid ............ £1,474.40

- name: a P60 whose total is not the sum of its jobs
  kind: P60
  doubts: [figures_disagree]
  paper: |
    P60 End of Year Certificate                 Tax year to 5 April 2025
    Employer: Acme Ltd                          Employee: Sample Client
                                          Pay            Tax deducted
    In previous employment(s)        5,000.00                  400.00
    In this employment              12,000.00                1,500.00
    Total for year                  47,000.00                6,900.00

- name: a P60 from an employer who is not listed
  kind: P60
  doubts: [unknown_source]
  document: { issuer: Birch Works Ltd }
  paper: |
    P60 End of Year Certificate                 Tax year to 5 April 2025
    Employer's name                             Employee's name
    Birch Works Ltd                             Sample Client
    Previous employer: Acme Ltd
                                          Pay            Tax deducted
    In this employment               9,000.00                1,800.00

- name: a spouse's P60 from the same employer
  kind: P60
  doubts: [other_taxpayer]
  paper: |
    Acme Ltd                                    P60 End of Year Certificate
    Mrs Jo Client                               Tax year to 5 April 2025
    2 Sample Street
                                          Pay            Tax deducted
    In this employment               9,000.00                    0.00

- name: a blank P60
  kind: Unsorted
  doubts: [blank_form]
  paper: |
    P60 End of Year Certificate                 Tax year to 5 April 2025
    Surname                                     Forenames or initials
    National Insurance number                   Works/payroll number
                                          Pay            Tax deducted
    In previous employment(s)        £                   £
    In this employment               £                   £
    Your employer's full name and address
    Employer PAYE reference

- name: a pension payer's P60
  kind: PensionP60
  document: { source: pension, tax_year: 2024-25, values: { SA100_TR3_b11: 9600, SA100_TR3_b12: 1920 } }
  paper: |
    Oak Life Assurance plc
    P60 End of Year Certificate
    Tax year 6 April 2024 to 5 April 2025
    Mr Sample Client                           Policy number 00012345
    Pension paid in the year                   £9,600.00
    Tax deducted                               £1,920.00
    Final tax code                             BR

- name: a pension payer's P60 on the standard form
  kind: PensionP60
  document: { source: pension, values: { SA100_TR3_b11: 4200, SA100_TR3_b12: 840 } }
  paper: |
    P60 End of Year Certificate                 Tax year to 5 April 2025
    Surname    Client                           Forenames   Sample
                                          Pay            Tax deducted
    In this employment               4,200.00                  840.00
    Your employer's full name and address
    Oak Life Pensions

- name: a P45 from payroll software
  kind: P45
  document: { source: job, date: "2024-11-15", values: { SA102_b1: 14100, SA102_b2: 1350.2 } }
  paper: |
    P45 Part 1A - Details of employee leaving work
    Employee's name: Mr Sample Client              Employer: Acme Ltd
    Date of leaving: 15 November 2024              Tax code: 1257L
                                        Total pay to date       £20,100.00
                                        Total tax to date        £2,130.20
    Pay in this employment      £14,100.00
    Tax in this employment       £1,350.20

- name: a payslip with its totals in a row at the foot
  kind: FinalPayslipYTD
  document: { source: job, date: "2025-03-31", values: { SA102_b1: 34200, SA102_b2: 4326 } }
  paper: |
    Acme Ltd                                                          PAY ADVICE
    Employee             Payroll No       Date             Tax Code      Tax Period
    S Client             0042             31-Mar-2025      1257L         12
    Payments                          Deductions
    Basic salary        3,000.00      Income Tax          360.50
                                      National Insurance  156.16
                                      Pension             150.00
    Gross YTD        Taxable Pay YTD        Tax YTD        NI YTD            Net Pay
    36,000.00              34,200.00       4,326.00      1,873.92           2,333.34

- name: a payslip with a column for the year
  kind: FinalPayslipYTD
  document: { date: "2025-03-25", values: { SA102_b1: 57000, SA102_b2: 10232 } }
  paper: |
    Payslip for Sample Client                               Acme Limited
    Pay period 1 Mar 2025 to 31 Mar 2025                    Payment date 25 Mar 2025
    Description                            This month         Year to date
    Total earnings                          £5,000.00           £60,000.00
    Taxable earnings                        £4,750.00           £57,000.00
    PAYE tax                                  £852.67           £10,232.00
    Employee NI                               £267.50            £3,210.00
    Take home pay                           £3,629.83

- name: a payslip in three panels with centred headings
  kind: FinalPayslipYTD
  document: { values: { SA102_b1: 26400, SA102_b2: 2766 } }
  paper: |
    ACME LTD          Sample Client          Pay day 28/03/25          Tax code 1257L
            This Period                       Deductions                    Year To Date
    Gross for tax     2,200.00        PAYE            230.50        Gross for tax     26,400.00
    Gross for NI      2,200.00        NI               92.16        Tax paid           2,766.00
                                      Net pay       1,877.34

- name: a payslip with no totals for the year
  kind: FinalPayslipYTD
  doubts: [figures_unclear]
  paper: |
    Acme Ltd payslip            Sample Client              Pay date 28/03/2025
    Taxable pay         3,500.00            Tax code 1257L
    Tax                   490.50
    Net pay             2,813.34

- name: a joiner's payslip whose totals hold the last job's pay
  kind: FinalPayslipYTD
  doubts: [figures_unclear]
  paper: |
    Acme Ltd payslip            Sample Client              Pay date 28/03/2025
    Net pay                     2,813.34                   Tax code 1257L
    Taxable pay to date        36,000.00
    Tax paid to date            4,686.00
    P45 gross                  15,000.00

- name: a joiner's payslip that gives this job's own totals
  kind: FinalPayslipYTD
  document: { values: { SA102_b1: 21000, SA102_b2: 2943 } }
  paper: |
    Acme Ltd payslip            Sample Client              Pay date 28/03/2025
    Net pay                     2,813.34                   Tax code 1257L
    Year to date
    Taxable pay this employment        21,000.00
    Tax paid this employment            2,943.00
    Previous employment pay            15,000.00

- name: a P11D as a table of benefits
  kind: P11D
  document:
    {
      source: job,
      tax_year: 2024-25,
      values: { SA102_b9: 6100, SA102_b10: 2780, SA102_b11: 912, SA102_b15: 300 },
    }
  paper: |
    Acme Ltd                      P11D return of expenses and benefits, 2024/25
    Employee: Sample Client
    Benefit                                   Cost       Made good      Cash equivalent
    Company car        Sample Saloon      6,400.00          300.00             6,100.00
    Car fuel                              2,780.00            0.00             2,780.00
    Private medical insurance               912.00            0.00               912.00
    Gym membership                          300.00            0.00               300.00
    Total                                10,392.00          300.00            10,092.00

- name: a P11D with a benefit that is not known
  kind: P11D
  doubts: [figures_disagree]
  paper: |
    Acme Ltd                      P11D Expenses and benefits 2024-25
    Employee: Sample Client                       Cash equivalent
    Medical cover                                         £912.00
    Season ticket for the opera                           £400.00
    Total benefits                                      £1,312.00

- name: a P11D with empty sections
  kind: P11D
  document: { values: { SA102_b11: 755, SA102_b15: 210 } }
  paper: |
    P11D Expenses and benefits 2024 to 2025
    Employer name                               Employee name
    Acme Ltd                                    Sample Client
    C   Vouchers and credit cards               Gross amount     Amount made good     Cash equivalent
        Value of vouchers                       £                £                    £
    F   Cars and car fuel
        Total cash equivalent or relevant amount of all cars made available           £
    H   Interest-free and low interest loans
        Amount outstanding at 5 April 2025                                            £14,000.00
        Cash equivalent or relevant amount of loans                                      £210.00
    I   Private medical treatment or insurance
                                                Cost to you      Amount made good     Cash equivalent
        Private medical treatment                   £755.00                 £0.00             £755.00
    J   Qualifying relocation expenses

- name: a return's employment page, filled in
  kind: Unsorted
  doubts: [not_evidence]
  paper: |
    HM Revenue & Customs                        Employment
    Tax year 6 April 2024 to 5 April 2025 (2024-25)
    Your name     Sample Client
    1  Pay from this employment - the total from your P45 or P60           £42,000.00
    2  UK tax taken off pay in box 1                                        £5,886.00
    5  Your employer's name     Acme Ltd
    Benefits from your employment - use your form P11D
    9  Company cars and vans                                                £5,200.00
    SA102 2025                                  Page E 1

- name: a P60 with its labels run into its figures
  kind: P60
  document: { tax_year: 2024-25, values: { SA102_b1: 27500, SA102_b2: 2986 } }
  paper: |
    END OF YEAR CERTIFICATE (P60)        Year ending: 05 Apr 25
    Employer Acme Ltd
    Employee Sample Client
    Pay for the year in this job: £27,500.00 Tax taken off in this job: £2,986.00
    Pay in earlier jobs: £0.00 Tax in earlier jobs: £0.00

- name: a P60 whose total comes first
  kind: P60
  document: { values: { SA102_b1: 18000, SA102_b2: 2100 } }
  paper: |
    Acme Ltd    P60 2024-25    Sample Client
                           Total for year        Previous employment(s)        This employment
    Pay £                       30,000.00                     12,000.00              18,000.00
    Income Tax £                 3,486.00                      1,386.00               2,100.00

- name: a P60 with tax before pay
  kind: P60
  document: { values: { SA102_b1: 18000, SA102_b2: 1086 } }
  paper: |
    Acme Ltd    P60 End of Year Certificate 2024/25    Sample Client
                                  Tax deducted                Pay
    In this employment                1,086.00          18,000.00

- name: a P60 with three columns
  kind: P60
  document: { values: { SA102_b1: 52000, SA102_b2: 8232 } }
  paper: |
    Acme Ltd    P60 End of Year Certificate    Tax year ended 5 April 2025    Sample Client
                              Gross pay        Taxable pay        Tax deducted         Employee NI
    This employment           55,000.00          52,000.00            8,232.00            3,110.60

- name: a P60 with a total and an earlier job, and no figure for this one
  kind: P60
  doubts: [figures_unclear]
  paper: |
    Acme Ltd    P60 End of Year Certificate    Tax year ended 5 April 2025    Sample Client
    Total pay                      30,000.00
    Total tax                       3,486.00
    Of which from former employer  12,000.00

- name: a pension P60 with its own words
  kind: PensionP60
  document: { values: { SA100_TR3_b11: 14250.12, SA100_TR3_b12: 336 } }
  paper: |
    Oak Life Pension Scheme
    Your P60 - Certificate of pension paid and tax deducted
    Member name      Mr Sample Client            Tax year      2024/2025
    Gross pension          Income tax          Net pension
    £14,250.12             £336.00             £13,914.12

- name: a P45 with its boxes numbered
  kind: P45
  document: { date: "2024-08-30", values: { SA102_b1: 12500, SA102_b2: 1452.4 } }
  paper: |
    P45   Details of employee leaving work   Copy for employee
    3   Title   MR       Surname or family name   CLIENT       First name(s)   SAMPLE
    4   Leaving date      30 08 2024
    7   Total pay to date     £12,500.00
        Total tax to date      £1,452.40
    13  Employer name and address
        Acme Ltd

- name: a payslip with cumulatives
  kind: FinalPayslipYTD
  document: { date: "2025-03-28", values: { SA102_b1: 30600, SA102_b2: 3606 } }
  paper: |
    Acme Ltd                 Salary statement for March 2025               Paid: 28/03/2025
    Client, Sample           NI No AB123456C          Code 1257L
    Earnings                     Deductions                     Cumulatives
    Salary        2,700.00       Tax            300.50          Gross Pay          32,400.00
                                 Nat Ins        132.16          Taxable Gross      30,600.00
                                 Pension        150.00          Tax                 3,606.00
    Net          2,117.34

- name: a payslip with rows for the period and the year
  kind: FinalPayslipYTD
  document: { values: { SA102_b1: 24000, SA102_b2: 2286 } }
  paper: |
    Acme Ltd     PAYSLIP     Sample Client      Pay date 31 March 2025      Tax code 1257L
                          Gross        Taxable           Tax            NI          Net pay
    This period        2,000.00       2,000.00        190.50         76.16         1,733.34
    Year to date      24,000.00      24,000.00      2,286.00        913.92

- name: a payslip that repeats the month's figures and has none for the year
  kind: FinalPayslipYTD
  doubts: [figures_unclear]
  paper: |
    Acme Ltd     PAYSLIP     Sample Client      Pay date 31 March 2025      Tax code 1257L
    Taxable pay (salary)      2,000.00          Tax           190.50
    Taxable pay (bonus)         500.00          Tax           100.00
    Net pay                   2,100.00

- name: a P11D in a letter
  kind: P11D
  document: { values: { SA102_b9: 4300, SA102_b11: 1020.5 } }
  paper: |
    Acme Ltd
    Statement of benefits in kind (P11D) for the year ended 5 April 2025
    Name: Sample Client
    Section F - Company car (Sample Estate, list price £21,500.00)
    Taxable benefit                                   £4,300.00
    Section I - Private medical insurance
    Taxable benefit                                   £1,020.50

- name: a letter that says a P60 will follow
  kind: Unsorted
  doubts: [unrecognised]
  paper: |
    Acme Ltd
    Dear Mr Client
    Your P60 for the tax year 2024/25 will be sent in May. Your pay will rise to £44,000.00 a year.

- name: a blank P11D
  kind: Unsorted
  doubts: [blank_form]
  paper: |
    P11D Expenses and benefits 2024 to 2025
    Employer name                               Employee name
    Employer PAYE reference                     Works number/department
    F   Cars and car fuel
        Total cash equivalent or relevant amount of all cars made available           £
    H   Interest-free and low interest loans
        If the total amount outstanding on all loans does not exceed £10,000 at any time, leave this out.

- name: a P60 with another person's name and no label
  kind: P60
  doubts: [other_taxpayer]
  paper: |
    Acme Ltd                         P60 End of Year Certificate 2024/25
    Example Spouse
                                          Pay            Tax deducted
    In this employment               9,000.00                    0.00
