# SA103S and SA103F, the short and full self-employment pages. Each business takes one or the other. While
# its turnover is unknown a business takes the short pages, and we ask.
---
triggers:
  - id: SA103S
    description: A business is not exempt under the trading allowance, and does not need the full pages.
    per: [Business]
    unless: exempt_trade or not turnover_lt_vat_threshold or needs_full_pages_anyway
  - id: SA103F
    description: >-
      A business has a full year's turnover at or above the VAT threshold, or needs a box that the short pages
      lack.
    per: [Business]
    when: turnover_ge_vat_threshold or needs_full_pages_anyway
    unless: exempt_trade

schedules:
  - id: SA103S
    title: Self-employment (short)
    guidance: [self-employment-short, trading-allowance]
    evidence:
      - id: SalesRecords
        role: REQUIRED
        unless: had_no_income
        applies: The business took something in the year.
        acceptable_alternatives: [Accounts]
        whole_period: true
        boxes: [SA103S_b9, SA103S_b10]
        why: Your return must show everything the business took in, before any costs.
        basis: guidance
        guidance: [business-records]
      - id: BankStatements
        role: REQUIRED
        whole_period: true
        boxes: [SA103S_b9, SA103S_b20]
        why: They let us check the takings and costs of the business against the money that went in and out.
        basis: guidance
        guidance: [business-proof]
      - id: ExpenseReceipts
        role: CONDITIONALLY_REQUIRED
        condition: exists(ExpenseItem) and not claims_allowance
        applies: The business claims expenses, and not the trading allowance.
        boxes: [SA103S_b20]
        why: Business costs lower your tax, but each one needs a record behind it.
        basis: guidance
        guidance: [business-proof]
      - id: CISStatements
        role: CONDITIONALLY_REQUIRED
        condition: cis_subcontractor
        applies: The business was paid under deduction in the Construction Industry Scheme.
        boxes: [SA103S_b9, SA103S_b38]
        why: >-
          They show the tax that contractors took off your pay, which comes off your bill or is paid back to
          you.
        basis: guidance
        guidance: [cis-statements]
      - id: MileageLog
        role: CONDITIONALLY_REQUIRED
        condition: claims_vehicle_costs and not claims_allowance
        applies: Vehicle costs are claimed, and not the trading allowance.
        boxes: [SA103S_b12]
        why: Only business journeys can be claimed, and the log shows which they were.
        guidance: [business-records]
      - id: HomeWorkingRecord
        role: CONDITIONALLY_REQUIRED
        condition: claims_use_of_home and not claims_allowance
        applies: Use of home is claimed, and not the trading allowance.
        boxes: [SA103S_b14]
        why: It lets us work out how much of your household costs the business can claim.
        guidance: [business-records]
      - id: AssetInvoices
        role: CONDITIONALLY_REQUIRED
        condition: claims_capital_allowances and not claims_allowance
        applies: Capital allowances are claimed, and not the trading allowance.
        boxes: [SA103S_b23, SA103S_b25]
        why: >-
          Vehicles and equipment are claimed under rules of their own, from their cost and date of purchase.
        guidance: [business-proof]
      - id: YearEndBalances
        role: CONDITIONALLY_REQUIRED
        condition: uses_traditional_accounting
        applies: The business uses traditional accounting, not the cash basis.
        boxes: [SA103S_b11]
        why: Your accounts count unpaid bills and unsold stock, so we need them as they stood at the year end.
        basis: guidance
        guidance: [business-traditional-accounting]
      - id: VATReturns
        role: CONDITIONALLY_REQUIRED
        condition: vat_registered
        applies: The business is registered for VAT.
        boxes: [SA103S_b9]
        why: The sales on your tax return should agree with those on your VAT returns.
        basis: guidance
        guidance: [business-records]
      - id: PayrollRecords
        role: CONDITIONALLY_REQUIRED
        condition: has_staff and not claims_allowance
        applies: The business has employees, and does not claim the trading allowance.
        boxes: [SA103S_b13]
        why: They show the wages that the business can claim as a cost.
        basis: guidance
        guidance: [business-records]
      - id: PriorYearReturn
        role: CONDITIONALLY_REQUIRED
        condition: brings_forward_losses
        applies: Losses are brought forward.
        boxes: [SA103S_b29]
        why: It shows the amounts carried forward from earlier years, which change your tax for this one.
        guidance: [business-profit]
  - id: SA103F
    title: Self-employment (full)
    guidance: [self-employment-full]
    evidence:
      - id: SalesRecords
        role: REQUIRED
        unless: had_no_income
        applies: The business took something in the year.
        acceptable_alternatives: [Accounts]
        whole_period: true
        boxes: [SA103F_b15, SA103F_b16]
        why: Your return must show everything the business took in, before any costs.
        basis: guidance
        guidance: [business-records]
      - id: BankStatements
        role: REQUIRED
        whole_period: true
        boxes: [SA103F_b15, SA103F_b31]
        why: They let us check the takings and costs of the business against the money that went in and out.
        basis: guidance
        guidance: [business-proof]
      - id: ExpenseReceipts
        role: CONDITIONALLY_REQUIRED
        condition: exists(ExpenseItem) and not claims_allowance
        applies: The business claims expenses, and not the trading allowance.
        boxes: [SA103F_b31]
        why: Business costs lower your tax, but each one needs a record behind it.
        basis: guidance
        guidance: [business-proof]
      - id: CISStatements
        role: CONDITIONALLY_REQUIRED
        condition: cis_subcontractor
        applies: The business was paid under deduction in the Construction Industry Scheme.
        boxes: [SA103F_b15, SA103F_b81]
        why: >-
          They show the tax that contractors took off your pay, which comes off your bill or is paid back to
          you.
        basis: guidance
        guidance: [cis-statements]
      - id: MileageLog
        role: CONDITIONALLY_REQUIRED
        condition: claims_vehicle_costs and not claims_allowance
        applies: Vehicle costs are claimed, and not the trading allowance.
        boxes: [SA103F_b20]
        why: Only business journeys can be claimed, and the log shows which they were.
        guidance: [business-records]
      - id: HomeWorkingRecord
        role: CONDITIONALLY_REQUIRED
        condition: claims_use_of_home and not claims_allowance
        applies: Use of home is claimed, and not the trading allowance.
        boxes: [SA103F_b21]
        why: It lets us work out how much of your household costs the business can claim.
        guidance: [business-records]
      - id: AssetInvoices
        role: CONDITIONALLY_REQUIRED
        condition: claims_capital_allowances and not claims_allowance
        applies: Capital allowances are claimed, and not the trading allowance.
        boxes: [SA103F_b49, SA103F_b50, SA103F_b51]
        why: >-
          Vehicles and equipment are claimed under rules of their own, from their cost and date of purchase.
        guidance: [business-proof]
      - id: YearEndBalances
        role: CONDITIONALLY_REQUIRED
        condition: uses_traditional_accounting
        applies: The business uses traditional accounting, not the cash basis.
        boxes: [SA103F_b17, SA103F_b85, SA103F_b86, SA103F_b91]
        why: Your accounts count unpaid bills and unsold stock, so we need them as they stood at the year end.
        basis: guidance
        guidance: [business-traditional-accounting]
      - id: VATReturns
        role: CONDITIONALLY_REQUIRED
        condition: vat_registered
        applies: The business is registered for VAT.
        boxes: [SA103F_b15]
        why: The sales on your tax return should agree with those on your VAT returns.
        basis: guidance
        guidance: [business-records]
      - id: PayrollRecords
        role: CONDITIONALLY_REQUIRED
        condition: has_staff and not claims_allowance
        applies: The business has employees, and does not claim the trading allowance.
        boxes: [SA103F_b19]
        why: They show the wages that the business can claim as a cost.
        basis: guidance
        guidance: [business-records]
      - id: PriorYearReturn
        role: CONDITIONALLY_REQUIRED
        condition: brings_forward_losses or has_transition_profit
        applies: Losses or transition profit are brought forward.
        boxes: [SA103F_b73.3, SA103F_b74]
        why: It shows the amounts carried forward from earlier years, which change your tax for this one.
        guidance: [business-profit]

facts:
  - id: turnover_ge_vat_threshold
    of: [Business]
    label: has turnover at or above the VAT threshold, scaled up to a full year
    derive: annualised(sum(IncomeItem[type = 'SelfEmployment', amount > 0])) >= vat_threshold
  - id: turnover_lt_vat_threshold
    of: [Business]
    label: has turnover below the VAT threshold, scaled up to a full year
    derive: not turnover_ge_vat_threshold
  - id: needs_full_pages_anyway
    of: [Business]
    label: needs the full self-employment pages, whatever its turnover
    derive: accounts_need_adjusting or has_transition_profit or uses_full_pages
  # That miscellaneous income shares the allowance is recalled, and was not checked against HMRC's guidance.
  - id: within_trading_allowance
    label: has takings within the trading allowance, all trades and casual earnings together
    derive: >-
      sum(IncomeItem[type in ('SelfEmployment', 'MiscellaneousIncome'), amount > 0]) <= trading_allowance
  # There is one allowance for all trades, so if one trade gives it up, they all lose it.
  - id: bars_trading_allowance
    of: [Business]
    label: rules out the trading allowance
    derive: declines_allowance or exists(IncomeItem[amount < 0])
  # A small trade is still reported to reclaim CIS deductions, or by choice.
  - id: exempt_trade
    of: [Business]
    label: is exempt under the trading allowance
    derive: >-
      within_trading_allowance and not exists(Business[bars_trading_allowance])
      and not (cis_subcontractor or reports_small_trade)
  - id: cis_subcontractor
    of: [Business]
    label: is a CIS subcontractor
    question: >-
      Did a building contractor take tax off payments to {source} in {tax_year}, under the Construction
      Industry Scheme?
    default: false
    shown_by:
      boxes: [SA103S_b38, SA103F_b81]
  - id: reports_small_trade
    of: [Business]
    label: is reported by choice, however small
    question: >-
      Do you want {source} on your {tax_year} return however little it took, to pay voluntary National
      Insurance or to prove you are self-employed?
    default: false
  - id: accounts_need_adjusting
    of: [Business]
    label: has accounts that need adjusting to the tax year
    question: >-
      Do the accounts of {source} end on a date outside 31 March to 5 April, or cover more or less than 12
      months?
    default: false
  - id: uses_full_pages
    of: [Business]
    label: takes the full pages by choice, or for an adjustment that only they hold
    question: >-
      Has HMRC or an adviser told you to use the full self-employment pages for {source} in {tax_year}?
    default: false
  - id: claims_vehicle_costs
    of: [Business]
    label: claims vehicle costs
    question: Did you use a car or van for {source} in {tax_year}?
    default: false
  - id: claims_use_of_home
    of: [Business]
    label: claims use of home
    question: Did you work from home for {source} in {tax_year}?
    default: false
  - id: claims_capital_allowances
    of: [Business]
    label: claims capital allowances
    question: Did you buy a vehicle, machinery or other lasting equipment for {source} in {tax_year}?
    default: false
    one_off: true
  - id: uses_traditional_accounting
    of: [Business]
    label: uses traditional accounting
    question: >-
      Do the accounts of {source} count sales and costs when they are billed, rather than when they are paid?
    default: false
  - id: vat_registered
    of: [Business]
    label: is registered for VAT
    question: Was {source} registered for VAT in {tax_year}?
    default: false
  - id: has_staff
    of: [Business]
    label: has employees
    question: Did {source} employ anyone in {tax_year}?
    default: false

document_kinds:
  - id: SalesRecords
    label: sales records
    plural: true
    help: Send your invoices, till records or selling platform statements, or a spreadsheet of your takings.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: own_record
    adds_up: always
  - id: Accounts
    label: business accounts
    plural: true
    help: This is the profit and loss account from your bookkeeper or accounting software.
    formats: [pdf, csv, xlsx]
    window: year_end
  - id: CISStatements
    label: Construction Industry Scheme (CIS) statements
    plural: true
    help: Each contractor must give you one for every month in which it took tax off your pay.
    formats: [pdf, png, jpeg]
    window: statement_or_summary
    adds_up: always
  - id: MileageLog
    label: mileage log
    help: List the date, purpose and miles of each business journey.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: own_record
    adds_up: always
  - id: HomeWorkingRecord
    label: record of working from home
    help: Send the hours you worked at home each month, or your household bills.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year_or_after
    adds_up: always
  - id: AssetInvoices
    label: vehicle and equipment invoices
    plural: true
    help: Include any hire purchase or finance agreement.
    formats: [pdf, png, jpeg]
    window: any_age
    adds_up: always
  - id: YearEndBalances
    label: year-end lists of stock and unpaid bills
    plural: true
    help: List the stock you held, what customers owed you and what you owed suppliers.
    formats: [xlsx, csv, pdf]
    window: own_record
    adds_up: always
  - id: VATReturns
    label: VAT returns
    plural: true
    help: You can download them from your VAT software or your HMRC online account.
    formats: [pdf, csv, xlsx]
    window: statement_or_summary
    adds_up: across_periods
  - id: PayrollRecords
    label: payroll records
    plural: true
    help: Your payroll software or provider can give you a summary of the year's wages.
    formats: [pdf, csv, xlsx]
    window: statement_or_summary
    adds_up: always
