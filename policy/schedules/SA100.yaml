# SA100, the main return. Everyone files it, so it is listed only when something on it needs evidence.
---
triggers:
  - id: SA100
    description: >-
      There is interest, a dividend, a pension, a benefit, other income or a relief to enter on the main
      return.
    only_with_evidence: true

schedules:
  - id: SA100
    title: Main return
    guidance: [return-pages]
    evidence:
      - id: InterestCertificate
        role: CONDITIONALLY_REQUIRED
        per: [Account]
        condition: >-
          not is_isa and (exists(IncomeItem[type = 'UKInterest'])
          or (exists(IncomeItem[type = 'ForeignInterest']) and not needs_foreign_pages))
        unless: >-
          not exists(IncomeItem[type in ('UKInterest', 'ForeignInterest'), not has_amount or amount != 0])
        applies: The account paid UK interest, or foreign interest small enough for the main return.
        boxes: [SA100_TR3_b1, SA100_TR3_b2]
        boxes_when:
          - when: not exists(IncomeItem[type = 'UKInterest'])
            boxes: [SA100_TR3_b3]
          - when: exists(IncomeItem[type = 'ForeignInterest']) and not needs_foreign_pages
            boxes: [SA100_TR3_b1, SA100_TR3_b2, SA100_TR3_b3]
        why: It shows the interest you were paid in the year, and any tax taken off it.
        basis: guidance
        guidance: [records-savings, return-interest-dividends]
      - id: DividendVouchers
        role: CONDITIONALLY_REQUIRED
        per: [Account]
        condition: >-
          not is_isa and (exists(IncomeItem[type = 'UKDividends'])
          or (exists(IncomeItem[type = 'ForeignDividends']) and not needs_foreign_pages))
        unless: >-
          not exists(IncomeItem[type in ('UKDividends', 'ForeignDividends'), not has_amount or amount != 0])
        applies: The holding paid UK dividends, or foreign dividends small enough for the main return.
        boxes: [SA100_TR3_b4, SA100_TR3_b5]
        boxes_when:
          - when: not exists(IncomeItem[type = 'UKDividends'])
            boxes: [SA100_TR3_b6, SA100_TR3_b7]
          - when: exists(IncomeItem[type = 'ForeignDividends']) and not needs_foreign_pages
            boxes: [SA100_TR3_b4, SA100_TR3_b5, SA100_TR3_b6, SA100_TR3_b7]
        why: Every dividend goes on your return, even when it is too small to be taxed.
        basis: guidance
        guidance: [records-savings, return-interest-dividends]
      - id: PensionP60
        role: CONDITIONALLY_REQUIRED
        per: [Pension]
        condition: exists(IncomeItem[type = 'Pension'])
        unless: had_no_income
        applies: A UK private or workplace pension paid out.
        acceptable_alternatives: [PensionP45]
        boxes: [SA100_TR3_b11, SA100_TR3_b12]
        why: >-
          It shows the pension you were paid and the tax already taken off, so that you do not pay that tax
          twice.
        basis: guidance
        guidance: [records-pensions, return-pensions]
      - id: StatePensionLetter
        role: CONDITIONALLY_REQUIRED
        condition: exists(IncomeItem[type = 'StatePension', not has_amount or amount != 0])
        applies: The taxpayer has a State Pension.
        boxes: [SA100_TR3_b8]
        why: >-
          The State Pension is taxable but is paid with no tax taken off, so your return must show the amount.
        guidance: [return-pensions]
      - id: TaxableBenefitStatement
        role: CONDITIONALLY_REQUIRED
        condition: received_taxable_benefits
        applies: The taxpayer received a taxable state benefit.
        boxes: [SA100_TR3_b13, SA100_TR3_b14, SA100_TR3_b15, SA100_TR3_b16]
        why: Some state benefits count as income, and this shows how much of yours does.
        basis: guidance
        guidance: [records-benefits, return-pensions]
      - id: MiscellaneousIncomeRecords
        role: CONDITIONALLY_REQUIRED
        condition: exists(IncomeItem[type = 'MiscellaneousIncome', not has_amount or amount != 0])
        unless: within_trading_allowance and not exists(Business[bars_trading_allowance])
        applies: There is casual or other miscellaneous income that the trading allowance does not cover.
        boxes: [SA100_TR3_b17, SA100_TR3_b18, SA100_TR3_b19]
        why: Casual earnings, commission and one-off fees are taxed, after any costs of earning them.
        guidance: [return-other-income]
      - id: PensionContributionStatement
        role: CONDITIONALLY_REQUIRED
        condition: claims_pension_relief
        applies: Relief is claimed on pension contributions not taken from pay before tax.
        boxes: [SA100_TR4_b1, SA100_TR4_b2, SA100_TR4_b3, SA100_TR4_b4]
        why: It shows what you paid in, so that we can claim the tax relief you are due.
        guidance: [return-pension-contributions]
      - id: GiftAidRecord
        role: CONDITIONALLY_REQUIRED
        condition: claims_gift_aid
        applies: Relief is claimed on Gift Aid donations.
        boxes: [SA100_TR4_b5, SA100_TR4_b6, SA100_TR4_b7, SA100_TR4_b8]
        why: Gifts made with Gift Aid can lower your tax, and we need the amounts to claim that.
        guidance: [return-charity]
      - id: ChildBenefitRecord
        role: CONDITIONALLY_REQUIRED
        condition: pays_child_benefit_charge
        applies: The High Income Child Benefit Charge applies.
        boxes: [SA100_TR5-child-benefit_b1, SA100_TR5-child-benefit_b2, SA100_TR5-child-benefit_b3]
        why: >-
          At your level of income some Child Benefit is paid back through tax, so we need the total received.
        guidance: [child-benefit-charge]
      # The partner who receives the allowance enters nothing, so only the one who gives it is asked.
      - id: MarriageAllowanceDetails
        role: CONDITIONALLY_REQUIRED
        condition: transfers_marriage_allowance
        applies: Part of the Personal Allowance is transferred to a spouse or civil partner.
        boxes:
          - SA100_TR5-marriage-allowance_b1
          - SA100_TR5-marriage-allowance_b2
          - SA100_TR5-marriage-allowance_b3
          - SA100_TR5-marriage-allowance_b4
          - SA100_TR5-marriage-allowance_b5
        why: HMRC needs to know who is to receive the part of your tax-free allowance that you give up.
        guidance: [return-marriage-allowance]
      - id: StudentLoanStatement
        role: OPTIONAL
        condition: has_student_loan
        applies: The taxpayer is repaying a student loan.
        boxes: [SA100_TR5-student-loan_b1, SA100_TR5-student-loan_b2, SA100_TR5-student-loan_b3]
        why: It helps us check that you are credited with the repayments you have already made.
        guidance: [return-student-loan]

facts:
  - id: is_isa
    of: [Account]
    label: is an ISA
    question: Was the income from {source} earned inside an ISA?
    default: false
  - id: received_taxable_benefits
    label: received taxable state benefits
    question: >-
      Did you get Jobseeker's Allowance, Employment and Support Allowance or another taxable benefit in
      {tax_year}?
    default: false
  - id: claims_pension_relief
    label: claims relief on pension contributions
    question: Did you pay into a pension in {tax_year}, other than straight from your pay before tax?
    default: false
  - id: claims_gift_aid
    label: claims Gift Aid relief
    question: Did you give to charity with Gift Aid in {tax_year}?
    default: false
  - id: pays_child_benefit_charge
    label: owes the High Income Child Benefit Charge
    question: >-
      In {tax_year}, did you or your partner get Child Benefit while you were the higher earner, with income
      over £60,000?
    default: false
  - id: transfers_marriage_allowance
    label: transfers Marriage Allowance to a spouse or civil partner
    question: >-
      For {tax_year}, do you want to give part of your tax-free allowance to your spouse or civil partner?
      This is called Marriage Allowance.
    default: false
  # This fact and WinterFuelLetter take effect in 2025-26.
  - id: received_winter_fuel_payment
    label: received a Winter Fuel Payment
    question: >-
      Did you get a Winter Fuel Payment, or in Scotland a Pension Age Winter Heating Payment, in {tax_year}?
    default: false

document_kinds:
  - id: InterestCertificate
    label: interest certificate
    help: >-
      This is your bank's summary of the interest it paid you in the tax year. Look in your online banking, or
      ask the bank.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: year_end
  - id: DividendVouchers
    label: dividend vouchers
    plural: true
    help: >-
      The company or fund sends one with each payment. Your investment platform's yearly tax certificate will
      do instead.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year
    adds_up: always
  - id: PensionP60
    label: pension P60
    help: Your pension provider sends this yearly summary by 31 May, and can give you a copy.
    formats: [pdf, png, jpeg]
    window: year_end
  - id: PensionP45
    label: pension P45
    help: Your pension provider sent this in place of a P60 when the pension ended or was paid out in full.
    formats: [pdf, png, jpeg]
    window: on_leaving
    counts_when: ended_in_year
  - id: StatePensionLetter
    label: State Pension letter
    help: >-
      We need the one that the Pension Service sent early in {start_year}, which gives your weekly amount from
      April {start_year}, and not a later year's. If your pension began after that, send the letter that
      awarded it.
    formats: [pdf, png, jpeg]
    window: before_year
  - id: TaxableBenefitStatement
    label: statement of taxable state benefits
    help: >-
      The Department for Work and Pensions sends it when the tax year or your claim ends. Your award letter
      will also do.
    formats: [pdf, png, jpeg]
    window: in_year_or_after
    adds_up: always
  - id: WinterFuelLetter
    label: Winter Fuel Payment letter
    help: >-
      It came in the autumn of {start_year} and says how much you were paid. A bank statement that shows the
      payment will also do.
    formats: [pdf, png, jpeg]
    window: in_year
  - id: MiscellaneousIncomeRecords
    label: records of casual earnings or other income
    plural: true
    help: Send whatever shows who paid you, how much and when, with any costs of earning it.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year_or_after
    adds_up: always
  - id: MarriageAllowanceDetails
    label: spouse's or civil partner's details
    plural: true
    help: >-
      A photo of a note is enough. We need their full name, National Insurance number and date of birth, and
      the date of your marriage or civil partnership.
    formats: [pdf, png, jpeg]
    window: any_age
  - id: PensionContributionStatement
    label: pension contribution statement
    help: Your pension provider can give you a statement of what you paid in between 6 April and 5 April.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: own_record
    adds_up: always
  - id: GiftAidRecord
    label: record of Gift Aid donations
    help: Send the receipts from the charities, or a list of each gift with its date and amount.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year_or_after
    adds_up: always
  - id: ChildBenefitRecord
    label: record of Child Benefit payments
    help: Send the award letter from HMRC, or bank statements that show the payments.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: around_year
    adds_up: across_periods
  - id: StudentLoanStatement
    label: student loan statement
    help: You can download it from your Student Loans Company account.
    formats: [pdf, png, jpeg]
    window: own_record
