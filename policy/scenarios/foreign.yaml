# SA106, and the small amounts that may stay on the main return.
---
- name: foreign interest of exactly the limit stays on the main return
  case:
    sources: [{ id: a, type: Account }]
    income: [{ type: ForeignInterest, amount: 2000 }]
  expect: { schedules: [SA100, SA110], boxes: { SA100/InterestCertificate@a: [SA100_TR3_b3] } }

- name: a penny more takes the foreign pages
  case:
    income: [{ type: ForeignInterest, amount: 2000.01 }]
  expect: { schedules: [SA106, SA110], blocking: [SA106/ForeignIncomeStatements] }

- name: all accounts share the limit
  case:
    sources: [{ id: a, type: Account }, { id: b, type: Account }]
    income:
      - { type: ForeignInterest, source: a, amount: 1200 }
      - { type: ForeignInterest, source: b, amount: 1200 }
  expect: { schedules: [SA106, SA110] }

- name: taxed foreign interest takes the foreign pages, however small
  case:
    sources: [{ id: a, type: Account, facts: { foreign_tax_deducted: true } }]
    income: [{ type: ForeignInterest, amount: 50 }]
  expect: { schedules: [SA106, SA110] }

- name: foreign dividends of exactly the limit stay on the main return
  case:
    sources: [{ id: a, type: Account }]
    income: [{ type: ForeignDividends, amount: 500 }]
  expect: { schedules: [SA100, SA110], boxes: { SA100/DividendVouchers@a: [SA100_TR3_b6, SA100_TR3_b7] } }

- name: a penny more of foreign dividends takes the foreign pages
  case:
    income: [{ type: ForeignDividends, amount: 500.01 }]
  expect: { schedules: [SA106, SA110] }

- name: the two exceptions can be used together
  case:
    sources: [{ id: a, type: Account }]
    income:
      - { type: ForeignInterest, amount: 2000 }
      - { type: ForeignDividends, amount: 500 }
      - { type: UKInterest, amount: 100 }
      - { type: UKDividends, amount: 5000 }
  expect:
    schedules: [SA100, SA110]
    boxes:
      SA100/InterestCertificate@a: [SA100_TR3_b1, SA100_TR3_b2, SA100_TR3_b3]
      SA100/DividendVouchers@a: [SA100_TR3_b4, SA100_TR3_b5, SA100_TR3_b6, SA100_TR3_b7]

- name: other foreign income sends both to the foreign pages
  case:
    sources: [{ id: a, type: Account }, { id: p, type: Pension }]
    income:
      - { type: ForeignInterest, amount: 100 }
      - { type: ForeignDividends, amount: 100 }
      - { type: ForeignPension, amount: 100 }
  expect:
    schedules: [SA106, SA110]
    boxes:
      SA106/ForeignIncomeStatements@a: [SA106_b4, SA106_b6]
      SA106/ForeignIncomeStatements@p: [SA106_b9]

- name: UK interest stays on the main return beside the foreign pages
  case:
    sources: [{ id: a, type: Account }]
    income: [{ type: UKInterest, amount: 100 }, { type: ForeignInterest, amount: 5000 }]
  expect:
    schedules: [SA100, SA106, SA110]
    boxes: { SA100/InterestCertificate@a: [SA100_TR3_b1, SA100_TR3_b2] }

- name: foreign interest with no amount is asked about
  case:
    income: [{ type: ForeignInterest }]
  expect: { includes: [SA106], asks: true }

- name: overseas rent of exactly the allowance needs nothing
  case:
    income: [{ type: ForeignPropertyRent, amount: 1000 }]
  expect: { overall: ok, schedules: [SA110] }

- name: a penny more of overseas rent takes the foreign pages
  case:
    sources: [{ id: a, type: PropertyAsset }]
    income: [{ type: ForeignPropertyRent, amount: 1000.01 }]
  expect: { schedules: [SA106, SA110], boxes: { SA106/ForeignIncomeStatements@a: [SA106_b14] } }

- name: exempt overseas rent ends the exceptions, but needs no evidence itself
  case:
    sources: [{ id: a, type: Account }, { id: p, type: PropertyAsset }]
    income: [{ type: ForeignInterest, amount: 100 }, { type: ForeignPropertyRent, amount: 800 }]
  expect:
    schedules: [SA106, SA110]
    status: { SA106/ForeignIncomeStatements@a: missing, SA106/ForeignIncomeStatements@p: absent }

- name: overseas rent with no amount needs its statements
  case:
    income: [{ type: ForeignPropertyRent }]
  expect: { blocking: [SA106/ForeignIncomeStatements], asks: true }

- name: an overseas property's costs are welcome and never block
  case:
    income: [{ type: ForeignPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }]
  expect: { blocking: [SA106/ForeignIncomeStatements], status: { SA106/OverseasPropertyRecords: missing } }

- name: foreign wages go on the employment pages, with the foreign pages for the credit
  case:
    facts: { claims_FTCR: true }
    income: [{ type: Employment, amount: 50000 }]
  expect: { schedules: [SA102, SA106, SA110], blocking: [SA102/P60, SA106/ForeignTaxProof] }

- name: any other foreign income needs a record
  case:
    facts: { has_other_foreign_income: true }
  expect: { blocking: [SA106/OtherForeignIncomeRecords] }

- name: tax taken off foreign interest asks whether relief is wanted
  case:
    sources: [{ id: a, type: Account, facts: { foreign_tax_deducted: true } }]
    income: [{ type: ForeignInterest, amount: 300 }]
  expect:
    asks: true

- name: a foreign pension that paid nothing has no statements
  case:
    income: [{ type: ForeignPension, amount: 0 }]
  expect:
    blocking: []
