# SA103S and SA103F: the trading allowance, the short and full pages, and what each business needs.
---
- name: takings of exactly the trading allowance are exempt
  case:
    income: [{ type: SelfEmployment, amount: 1000 }]
  expect: { overall: ok, schedules: [SA110] }

- name: a penny over the trading allowance needs the short pages
  case:
    income: [{ type: SelfEmployment, amount: 1000.01 }]
  expect: { schedules: [SA103S, SA110] }

- name: all trades share one allowance
  case:
    sources: [{ id: a, type: Business }, { id: b, type: Business }]
    income:
      - { type: SelfEmployment, source: a, amount: 600 }
      - { type: SelfEmployment, source: b, amount: 600 }
  expect: { status: { SA103S/SalesRecords@a: missing, SA103S/SalesRecords@b: missing } }

- name: the trading and property allowances are separate
  case:
    income: [{ type: SelfEmployment, amount: 1000 }, { type: UKPropertyRent, amount: 1000 }]
  expect: { overall: ok, schedules: [SA110] }

- name: the allowance is not scaled for a part year
  case:
    sources: [{ id: a, type: Business, start: 2025-04-03 }]
    income: [{ type: SelfEmployment, amount: 1000 }]
  expect: { overall: ok, schedules: [SA110] }

- name: a small trade is reported to reclaim CIS deductions
  case:
    sources: [{ id: a, type: Business, facts: { cis_subcontractor: true } }]
    income: [{ type: SelfEmployment, amount: 800 }]
  expect: { blocking: [SA103S/SalesRecords, SA103S/BankStatements, SA103S/CISStatements] }

- name: a small trade may be reported by choice
  case:
    sources: [{ id: a, type: Business, facts: { reports_small_trade: true } }]
    income: [{ type: SelfEmployment, amount: 800 }]
  expect: { schedules: [SA103S, SA110] }

- name: a loss is reported
  case:
    income: [{ type: SelfEmployment, amount: -400 }]
  expect: { schedules: [SA103S, SA110] }

- name: one trade that gives up the allowance gives it up for all
  case:
    sources: [{ id: a, type: Business, facts: { declines_allowance: true } }, { id: b, type: Business }]
    income:
      - { type: SelfEmployment, source: a, amount: 300 }
      - { type: SelfEmployment, source: b, amount: 300 }
  expect: { status: { SA103S/SalesRecords@a: missing, SA103S/SalesRecords@b: missing } }

- name: turnover of exactly the limit takes the full pages
  case:
    income: [{ type: SelfEmployment, amount: 90000 }]
  expect: { schedules: [SA103F, SA110] }

- name: the limit is the same in 2025-26
  case:
    tax_year: 2025-26
    sources: [{ id: a, type: Business }, { id: b, type: Business }]
    income:
      - { type: SelfEmployment, source: a, amount: 90000 }
      - { type: SelfEmployment, source: b, amount: 89999.99 }
  expect:
    status: { SA103F/SalesRecords@a: missing, SA103S/SalesRecords@b: missing, SA103F/SalesRecords@b: absent }

- name: the lines of one business add up
  case:
    income: [{ type: SelfEmployment, amount: 45000 }, { type: SelfEmployment, amount: 45000 }]
  expect: { schedules: [SA103F, SA110] }

- name: two businesses are not added together for the limit
  case:
    sources: [{ id: a, type: Business }, { id: b, type: Business }]
    income:
      - { type: SelfEmployment, source: a, amount: 60000 }
      - { type: SelfEmployment, source: b, amount: 60000 }
  expect: { schedules: [SA103S, SA110] }

- name: a fifth of a year at a fifth of the limit takes the full pages
  case:
    sources: [{ id: a, type: Business, start: 2025-01-23 }]
    income: [{ type: SelfEmployment, amount: 18000 }]
  expect: { schedules: [SA103F, SA110] }

- name: a fifth of a year at a penny less takes the short pages
  case:
    sources: [{ id: a, type: Business, start: 2025-01-23 }]
    income: [{ type: SelfEmployment, amount: 17999.99 }]
  expect: { schedules: [SA103S, SA110] }

- name: a business that closed is scaled up too
  case:
    sources: [{ id: a, type: Business, end: 2024-10-05 }]
    income: [{ type: SelfEmployment, amount: 50000 }]
  expect: { schedules: [SA103F, SA110] }

- name: accounts that need adjusting take the full pages
  case:
    sources: [{ id: a, type: Business, facts: { accounts_need_adjusting: true } }]
    income: [{ type: SelfEmployment, amount: 20000 }]
  expect: { schedules: [SA103F, SA110] }

- name: transition profit takes the full pages and last year's return
  case:
    sources: [{ id: a, type: Business, facts: { has_transition_profit: true } }]
    income: [{ type: SelfEmployment, amount: 20000 }]
  expect: { blocking: [SA103F/SalesRecords, SA103F/BankStatements, SA103F/PriorYearReturn] }

- name: unknown turnover is not asked for where the full pages are needed anyway
  case:
    sources: [{ id: a, type: Business, facts: { uses_full_pages: true, reports_small_trade: true } }]
  expect: { includes: [SA103F], asks: false }

- name: bank statements need cover only the trading days
  case:
    sources: [{ id: a, type: Business, start: 2024-10-01 }]
    income: [{ type: SelfEmployment, amount: 9000 }]
    documents:
      - { doc_id: D1, kind: Accounts, tax_year: 2024-25, ocr_confidence: 1 }
      - doc_id: D2
        kind: BankStatements
        period_start: 2024-10-01
        period_end: 2025-03-31
        ocr_confidence: 1
  expect: { overall: ok }

- name: every claim on the short pages needs its record
  case:
    sources:
      - id: a
        type: Business
        facts:
          cis_subcontractor: true
          claims_vehicle_costs: true
          claims_use_of_home: true
          claims_capital_allowances: true
          uses_traditional_accounting: true
          vat_registered: true
          has_staff: true
          brings_forward_losses: true
    income: [{ type: SelfEmployment, amount: 40000 }]
    expenses: [{ category: Other, amount: 500 }]
  expect:
    blocking:
      - SA103S/SalesRecords
      - SA103S/BankStatements
      - SA103S/ExpenseReceipts
      - SA103S/CISStatements
      - SA103S/MileageLog
      - SA103S/HomeWorkingRecord
      - SA103S/AssetInvoices
      - SA103S/YearEndBalances
      - SA103S/VATReturns
      - SA103S/PayrollRecords
      - SA103S/PriorYearReturn

- name: every claim on the full pages needs its record
  case:
    sources:
      - id: a
        type: Business
        facts:
          cis_subcontractor: true
          claims_vehicle_costs: true
          claims_use_of_home: true
          claims_capital_allowances: true
          uses_traditional_accounting: true
          vat_registered: true
          has_staff: true
          brings_forward_losses: true
    income: [{ type: SelfEmployment, amount: 140000 }]
    expenses: [{ category: Other, amount: 500 }]
  expect:
    blocking:
      - SA103F/SalesRecords
      - SA103F/BankStatements
      - SA103F/ExpenseReceipts
      - SA103F/CISStatements
      - SA103F/MileageLog
      - SA103F/HomeWorkingRecord
      - SA103F/AssetInvoices
      - SA103F/YearEndBalances
      - SA103F/VATReturns
      - SA103F/PayrollRecords
      - SA103F/PriorYearReturn

- name: taking the allowance in place of costs needs evidence of income alone
  case:
    sources:
      - id: a
        type: Business
        facts:
          claims_allowance: true
          claims_vehicle_costs: true
          claims_use_of_home: true
          claims_capital_allowances: true
          has_staff: true
    income: [{ type: SelfEmployment, amount: 4000 }]
    expenses: [{ category: Travel, amount: 500 }]
  expect: { blocking: [SA103S/SalesRecords, SA103S/BankStatements] }

- name: a business that took nothing has no sales records
  case:
    sources:
      - { id: a, type: Business, facts: { declines_allowance: true } }
      - { id: b, type: Business, facts: { uses_full_pages: true } }
    income:
      - { type: SelfEmployment, source: a, amount: 0 }
      - { type: SelfEmployment, source: b, amount: 0 }
  expect:
    blocking: [SA103S/BankStatements, SA103F/BankStatements]

- name: a verified CIS deduction brings a small trade onto the return
  case:
    income: [{ type: SelfEmployment, amount: 900 }]
    documents:
      - doc_id: D1
        kind: CISStatements
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA103S_b38: 180 }
  expect:
    status: { SA103S/CISStatements: present_verified }
