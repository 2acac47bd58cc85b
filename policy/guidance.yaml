# HMRC's guidance, as the rules cite it. Titles, addresses and locators are HMRC's; the summaries are ours.
---
guidance:
  - id: return-pages
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 2, What makes up your tax return
    summary: The main return asks nine questions, and the answers decide which supplementary pages go with it.
  - id: return-interest-dividends
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 3, Dividends and interest from UK banks and building societies
    summary: >-
      UK interest and dividends go on the main return, as may small amounts of untaxed foreign interest and of
      foreign dividends.
  - id: return-pensions
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 3, UK pensions, annuities and other state benefits received
    summary: >-
      The State Pension, other UK pensions and taxable state benefits go on the main return, with any tax
      taken off them.
  - id: return-pension-contributions
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 4, Paying into registered pension schemes and overseas pension schemes
    summary: >-
      Relief is claimed here for pension contributions that were not taken from pay before tax. Pension
      savings above the Annual Allowance go on the additional information pages.
  - id: return-charity
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 4, Charitable giving
    summary: Gift Aid donations are entered for the year, with any carried back to or from another year.
  - id: return-student-loan
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 5, Student Loan and Postgraduate Loan repayments
    summary: >-
      The return asks whether student loan repayments have fallen due, and how much an employer has already
      deducted.
  - id: return-other-income
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 3, Other UK income not included on supplementary pages
    summary: Miscellaneous income that belongs on no other page is entered with its costs and tax deducted.
  - id: return-marriage-allowance
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 5, Marriage Allowance
    summary: >-
      Someone who transfers Marriage Allowance gives their partner's name, National Insurance number and date
      of birth, and the date of the marriage or civil partnership.
  - id: return-partnership
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 2, What makes up your tax return, question 3
    summary: A partner completes separate partnership pages for each partnership.
  - id: return-capital-gains
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 2, What makes up your tax return, question 7
    summary: The capital gains summary must be sent with the computation, or working, of each gain or loss.
  - id: return-additional-information
    doc_id: SA100-2025
    title: Tax Return 2025
    url: https://www.gov.uk/government/publications/self-assessment-tax-return-sa100
    locator: TR 2, What makes up your tax return, question 9
    summary: >-
      Less common income and tax reliefs, such as life insurance gains and share schemes, go on the additional
      information pages.
  - id: child-benefit-charge
    doc_id: HICBC
    title: High Income Child Benefit Charge
    url: https://www.gov.uk/child-benefit-tax-charge
    locator: Who pays the tax charge
    summary: >-
      Where a household receives Child Benefit and income is over the threshold, the partner with the higher
      income pays the charge.
  - id: records-savings
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records
    locator: Savings, investments and pensions
    summary: >-
      Keep bank statements, interest certificates and dividend vouchers as the record of income from savings
      and investments.
  - id: records-life-policies
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records
    locator: Savings, investments and pensions
    summary: Keep each chargeable event certificate that an insurer issues for a life insurance policy.
  - id: records-pensions
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records
    locator: Pension information
    summary: >-
      Keep the pension P60 that a provider sends each year, which gives the pension paid and the tax deducted.
  - id: records-benefits
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records
    locator: Benefits records
    summary: Keep the statements and letters that show taxable benefits paid by the state.
  - id: records-employment
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records
    locator: Income from employment
    summary: >-
      Keep a record of tips, and the papers for a redundancy or termination payment and for an employee share
      scheme.
  - id: records-job-expenses
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records
    locator: Expense records
    summary: An employee who claims for work expenses keeps the receipts and other records of them.
  - id: records-rent
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records/rental-income
    locator: Rental income
    summary: >-
      A landlord keeps the dates of each letting, a record of rent received such as a rent book or bank
      statements, and receipts and invoices for expenses.
  - id: records-overseas
    doc_id: REC-PERSONAL
    title: Keeping your pay and tax records
    url: https://www.gov.uk/keeping-your-pay-tax-records
    locator: Overseas income
    summary: Keep statements of overseas income, and proof of any tax paid on it abroad.
  - id: employment-pages
    doc_id: SA102-2025
    title: Employment (2025)
    url: https://www.gov.uk/government/publications/self-assessment-employment-sa102
    locator: E 1, Complete an ‘Employment’ page for each employment or directorship
    summary: Each job has its own page. Pay and the tax taken off it are copied from the P60 or P45.
  - id: employment-benefits
    doc_id: SA102-2025
    title: Employment (2025)
    url: https://www.gov.uk/government/publications/self-assessment-employment-sa102
    locator: E 1, Benefits from your employment
    summary: >-
      Benefits such as a company car or medical insurance are copied from the P11D, or from the employer's
      statement of the same figures.
  - id: paye-p60
    doc_id: PAYE-FORMS
    title: "P45, P60 and P11D forms: workers' guide"
    url: https://www.gov.uk/paye-forms-p45-p60-p11d/p60
    locator: P60
    summary: >-
      An employer gives a P60 by 31 May to everyone it employed on 5 April. It shows the pay and tax of the
      year, and there is one for each job.
  - id: paye-p45
    doc_id: PAYE-FORMS
    title: "P45, P60 and P11D forms: workers' guide"
    url: https://www.gov.uk/paye-forms-p45-p60-p11d
    locator: P45
    summary: An employer gives a P45 to someone who leaves. It shows pay and tax up to the leaving date.
  - id: paye-p11d
    doc_id: PAYE-FORMS
    title: "P45, P60 and P11D forms: workers' guide"
    url: https://www.gov.uk/paye-forms-p45-p60-p11d/p11d
    locator: P11D
    summary: >-
      A P11D reports the value of benefits in kind. There is none for benefits that were taxed through
      payroll.
  - id: eis-claim
    doc_id: HS341
    title: HS341 Enterprise Investment Scheme — Income Tax relief (2026)
    url: https://www.gov.uk/government/publications/enterprise-investment-scheme-income-tax-relief-hs341-self-assessment-helpsheet
    locator: 2. How to claim the relief
    summary: >-
      Enterprise Investment Scheme relief cannot be claimed until the investor holds the EIS certificate, form
      EIS3 or EIS5.
  - id: self-employment-short
    doc_id: PUB-SA103S
    title: "Self Assessment: self-employment (short) (SA103S)"
    url: https://www.gov.uk/government/publications/self-assessment-self-employment-short-sa103s
    locator: Details
    summary: The short self-employment pages are for a business with turnover below the VAT threshold.
  - id: self-employment-full
    doc_id: PUB-SA103F
    title: "Self Assessment: Self-employment (full) (SA103F)"
    url: https://www.gov.uk/government/publications/self-assessment-self-employment-full-sa103f
    locator: Details
    summary: The full self-employment pages are for a business with turnover too high for the short ones.
  - id: trading-allowance
    doc_id: ALLOWANCES
    title: Tax-free allowances on property and trading income
    url: https://www.gov.uk/guidance/tax-free-allowances-on-property-and-trading-income
    locator: Trading allowance
    summary: >-
      Gross takings within the trading allowance, from all trades together, are exempt. Above it, the
      allowance may be taken in place of expenses.
  - id: business-records
    doc_id: REC-BUSINESS
    title: Business records if you're self-employed
    url: https://www.gov.uk/self-employed-records/what-records-to-keep
    locator: What records to keep
    summary: >-
      A self-employed person keeps records of all sales and business expenses, with VAT records if registered
      and payroll records if there are staff.
  - id: business-proof
    doc_id: REC-BUSINESS
    title: Business records if you're self-employed
    url: https://www.gov.uk/self-employed-records/what-records-to-keep
    locator: Keep proof
    summary: >-
      The proof behind business records includes receipts for expenses, bank statements, sales invoices and
      till rolls.
  - id: business-traditional-accounting
    doc_id: REC-BUSINESS
    title: Business records if you're self-employed
    url: https://www.gov.uk/self-employed-records/what-records-to-keep
    locator: If you’re using traditional accounting
    summary: >-
      Traditional accounting also needs the value of stock at the year end, and lists of unpaid bills owed to
      and by the business.
  - id: business-profit
    doc_id: SA103S-2025
    title: Self-employment (short) (2025)
    url: https://www.gov.uk/government/publications/self-assessment-self-employment-short-sa103s
    locator: SES 2, Calculating your taxable profits
    summary: A business loss brought forward from an earlier year is set against the profit of this one.
  - id: cis-statements
    doc_id: CIS
    title: Construction Industry Scheme manual, CISR12160
    url: https://www.gov.uk/hmrc-internal-manuals/construction-industry-scheme-reform/cisr12160
    locator: Payment and deduction statement
    summary: >-
      Under the Construction Industry Scheme (CIS), a contractor gives a subcontractor a statement for each
      tax month in which it made a deduction.
  - id: partnership-profits
    doc_id: PARTNERSHIPS
    title: Help with partnerships on your Self Assessment tax return
    url: https://www.gov.uk/guidance/help-with-partnerships-on-your-self-assessment-tax-return
    locator: Working out your profits
    summary: >-
      A partner is taxed on their share of the partnership's profit, which the Partnership Statement gives.
  - id: property-pages
    doc_id: PUB-SA105
    title: "Self Assessment: UK property (SA105)"
    url: https://www.gov.uk/government/publications/self-assessment-uk-property-sa105
    locator: Details
    summary: The UK property pages are for rents and other income from land and property in the UK.
  - id: property-allowance
    doc_id: ALLOWANCES
    title: Tax-free allowances on property and trading income
    url: https://www.gov.uk/guidance/tax-free-allowances-on-property-and-trading-income
    locator: Opening section
    summary: >-
      Gross property income within the property allowance is exempt. Above it, the allowance may be taken in
      place of expenses.
  - id: rent-a-room
    doc_id: RENT-A-ROOM
    title: The Rent a Room Scheme
    url: https://www.gov.uk/rent-room-in-your-home/the-rent-a-room-scheme
    locator: How it works
    summary: >-
      Rent from a furnished room in one's own home is exempt without a claim, so long as it is within the
      limit.
  - id: property-income
    doc_id: SA105-2025
    title: UK property (2025)
    url: https://www.gov.uk/government/publications/self-assessment-uk-property-sa105
    locator: UKP 2, Property income
    summary: The total rents from all UK properties are entered, with any tax taken off them.
  - id: property-expenses
    doc_id: SA105-2025
    title: UK property (2025)
    url: https://www.gov.uk/government/publications/self-assessment-uk-property-sa105
    locator: UKP 2, Property expenses
    summary: Insurance, repairs, management fees, services and other costs of letting each have a box.
  - id: property-finance-costs
    doc_id: SA105-2025
    title: UK property (2025)
    url: https://www.gov.uk/government/publications/self-assessment-uk-property-sa105
    locator: UKP 2, Calculating your taxable profit or loss
    summary: >-
      Mortgage interest and other finance costs of a residential let have a box of their own, apart from the
      expenses.
  - id: property-profit
    doc_id: SA105-2025
    title: UK property (2025)
    url: https://www.gov.uk/government/publications/self-assessment-uk-property-sa105
    locator: UKP 2, Calculating your taxable profit or loss
    summary: >-
      The cost of replacing domestic items such as furnishings, and property losses brought forward, reduce
      the taxable profit.
  - id: property-joint-ownership
    doc_id: RENTAL
    title: Work out your rental income when you let property
    url: https://www.gov.uk/guidance/income-tax-when-you-rent-out-a-property-working-out-your-rental-income
    locator: Types of property ownership
    summary: >-
      The owners of a jointly owned property are each taxed on their share. Spouses and civil partners are
      taxed on half each unless they declare unequal shares.
  - id: holiday-let-conditions
    doc_id: HS253
    title: HS253 Furnished holiday lettings (2025)
    url: https://www.gov.uk/government/publications/furnished-holiday-lettings-hs253-self-assessment-helpsheet/hs253-furnished-holiday-lettings-2025
    locator: Occupancy conditions
    summary: >-
      A furnished holiday let must be available for 210 days and let for 105, with no more than 155 days of
      long lets.
  - id: foreign-pages
    doc_id: PUB-SA106
    title: "Self Assessment: Foreign (SA106)"
    url: https://www.gov.uk/government/publications/self-assessment-foreign-sa106
    locator: Details
    summary: The foreign pages are for income from abroad, and for claiming credit for foreign tax.
  - id: trusts-pages
    doc_id: PUB-SA107
    title: "Self Assessment: Trusts etc (SA107)"
    url: https://www.gov.uk/government/publications/self-assessment-trusts-etc-sa107
    locator: Documents
    summary: The trusts pages are for income from a trust, a settlement or the estate of someone who has died.
  - id: gains-reporting
    doc_id: CGT-NEED
    title: "Capital Gains Tax: what you pay it on, rates and allowances"
    url: https://www.gov.uk/capital-gains-tax/work-out-need-to-pay
    locator: Work out if you need to pay
    summary: >-
      Someone who files a return reports their disposals when total gains are over the tax-free allowance, or
      total proceeds are over the reporting limit.
  - id: gains-records
    doc_id: CGT-RECORDS
    title: "Capital Gains Tax: what you pay it on, rates and allowances"
    url: https://www.gov.uk/capital-gains-tax/records
    locator: Records you’ll need
    summary: >-
      Keep the purchase and sale contracts of an asset, with records of fees, improvements and valuations.
  - id: gains-property-return
    doc_id: CGT-PROPERTY
    title: Report and pay your Capital Gains Tax
    url: https://www.gov.uk/report-and-pay-your-capital-gains-tax/if-you-sold-a-property-in-the-uk-on-or-after-6-april-2020
    locator: If you sold a property in the UK on or after 6 April 2020
    summary: >-
      Tax on the sale of UK residential property is reported and paid within 60 days of completion, and the
      sale goes on the tax return as well.
  - id: crypto-records
    doc_id: CRYPTO
    title: Cryptoassets manual, CRYPTO10400
    url: https://www.gov.uk/hmrc-internal-manuals/cryptoassets-manual/crypto10400
    locator: "Introduction to cryptoassets: record keeping"
    summary: >-
      The holder of cryptoassets keeps their own history of each crypto transaction, since an exchange may
      not.
  - id: residence-pages
    doc_id: PUB-SA109
    title: Residence, remittance basis etc (Self Assessment SA109)
    url: https://www.gov.uk/government/publications/self-assessment-residence-remittance-basis-etc-sa109
    locator: Details
    summary: The residence pages record residence status, and the claims that depend on it.
  - id: remittance-basis
    doc_id: HS264
    title: HS264, remittance basis helpsheet
    url: https://www.gov.uk/government/publications/remittance-basis-hs264-self-assessment-helpsheet
    locator: 1. The remittance basis
    summary: >-
      On the remittance basis, last available in 2024-25, foreign income and gains are taxed when the money is
      brought to the UK. Income of those years is still taxed if it is brought in later.
  - id: calculation-summary
    doc_id: SA110-2025
    title: Tax calculation summary (2025)
    url: https://www.gov.uk/government/publications/self-assessment-tax-calculation-summary-sa110
    locator: TC 1, Self Assessment
    summary: The summary gives the total tax due or overpaid for the year.
  - id: calculation-underpaid-tax
    doc_id: SA110-2025
    title: Tax calculation summary (2025)
    url: https://www.gov.uk/government/publications/self-assessment-tax-calculation-summary-sa110
    locator: TC 1, Underpaid tax and other debts
    summary: >-
      Underpaid tax and debts that are collected through a tax code are copied from the P2 coding notice.
