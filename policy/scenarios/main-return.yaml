# SA100, SA101 and SA110: savings, pensions, reliefs and less common income.
---
- name: a pound of interest goes on the return
  case:
    income: [{ type: UKInterest, amount: 1 }]
  expect: { schedules: [SA100, SA110], blocking: [SA100/InterestCertificate] }

- name: dividends inside the dividend allowance still go on the return
  case:
    income: [{ type: UKDividends, amount: 500 }]
  expect: { schedules: [SA100, SA110], blocking: [SA100/DividendVouchers] }

- name: income inside an ISA needs nothing
  case:
    sources: [{ id: isa, type: Account, facts: { is_isa: true } }]
    income:
      - { type: UKInterest, source: isa, amount: 900 }
      - { type: UKDividends, source: isa, amount: 4000 }
      - { type: ForeignDividends, source: isa, amount: 3000 }
  expect: { overall: ok, schedules: [SA110] }

- name: each account needs the paper for its own income
  case:
    sources: [{ id: bank, type: Account }, { id: fund, type: Account }]
    income:
      - { type: UKInterest, source: bank, amount: 300 }
      - { type: UKDividends, source: fund, amount: 800 }
  expect:
    status:
      SA100/InterestCertificate@bank: missing
      SA100/DividendVouchers@bank: absent
      SA100/InterestCertificate@fund: absent
      SA100/DividendVouchers@fund: missing

- name: the State Pension has a letter and no P60
  case:
    income: [{ type: StatePension, amount: 11500 }]
  expect: { schedules: [SA100, SA110], blocking: [SA100/StatePensionLetter] }

- name: the State Pension letter comes before the year
  case:
    income: [{ type: StatePension, amount: 11500 }]
    documents: [{ doc_id: D1, kind: StatePensionLetter, date: 2024-02-20, ocr_confidence: 1 }]
  expect: { overall: ok }

- name: a State Pension letter from the year's last weeks is for the next year
  case:
    income: [{ type: StatePension, amount: 11500 }]
    documents: [{ doc_id: D1, kind: StatePensionLetter, date: 2025-02-20, ocr_confidence: 1 }]
  expect: { blocking: [SA100/StatePensionLetter] }

- name: two pensions need two P60s
  case:
    sources: [{ id: a, type: Pension }, { id: b, type: Pension }]
    documents: [{ doc_id: D1, kind: PensionP60, source: a, date: 2025-04-30, ocr_confidence: 1 }]
  expect: { excludes: [SA102], status: { SA100/PensionP60@a: present_verified, SA100/PensionP60@b: missing } }

- name: benefits, reliefs and the Child Benefit charge each need a record
  case:
    facts:
      received_taxable_benefits: true
      claims_pension_relief: true
      claims_gift_aid: true
      pays_child_benefit_charge: true
      has_student_loan: true
  expect:
    schedules: [SA100]
    blocking:
      - SA100/TaxableBenefitStatement
      - SA100/PensionContributionStatement
      - SA100/GiftAidRecord
      - SA100/ChildBenefitRecord
    status: { SA100/StudentLoanStatement: missing }

- name: a student loan alone does not list the main return
  case:
    facts: { has_student_loan: true }
    income: [{ type: Employment, amount: 30000 }]
  expect: { schedules: [SA102, SA110] }

- name: a life policy gain goes on the additional pages
  case:
    income: [{ type: LifePolicyGain, amount: 7000 }]
  expect: { schedules: [SA101, SA110], blocking: [SA101/ChargeableEventCertificate] }

- name: each venture scheme needs its own certificate
  case:
    facts: { claims_EIS: true, claims_SEIS: true, claims_VCT: true }
    sources: [{ id: isa, type: Account, facts: { is_isa: true } }]
  expect: { blocking: [SA101/EISCertificate, SA101/SEISCertificate, SA101/VCTCertificate] }

- name: an EIS certificate may come years late
  case:
    facts: { claims_EIS: true }
    documents: [{ doc_id: D1, kind: EISCertificate, date: 2027-03-01, ocr_confidence: 1 }]
  expect: { status: { SA101/EISCertificate: present_verified } }

- name: lump sums, share schemes and other rare entries need their papers
  case:
    facts:
      received_termination_payment: true
      has_share_scheme_income: true
      exceeded_pension_allowance: true
      has_additional_information: true
  expect:
    blocking:
      - SA101/TerminationLetter
      - SA101/ShareSchemeRecords
      - SA101/PensionSavingsStatement
      - SA101/AdditionalInformationRecords

- name: a missing tax code notice lowers nothing
  case:
    income: [{ type: UKInterest, amount: 40 }]
    documents: [{ doc_id: D1, kind: InterestCertificate, date: 2025-05-01, ocr_confidence: 1 }]
  expect: { overall: ok, status: { SA110/CodingNotice: missing } }

- name: an account, a holding and a pension that paid nothing need no papers
  case:
    income:
      - { type: UKInterest, amount: 0 }
      - { type: UKDividends, amount: 0 }
      - { type: Pension, amount: 0 }
      - { type: StatePension, amount: 0 }
  expect:
    overall: ok
    excludes: [SA100]

- name: a pension that ended in the year has a P45 and no P60
  case:
    sources: [{ id: a, type: Pension, end: 2024-09-30 }]
    documents: [{ doc_id: D1, kind: PensionP45, date: 2024-10-02, ocr_confidence: 0.99 }]
  expect:
    overall: ok

- name: a pension that runs past the year needs its P60
  case:
    sources: [{ id: a, type: Pension, end: 2025-09-30 }]
    documents: [{ doc_id: D1, kind: PensionP45, date: 2024-10-02, ocr_confidence: 0.99 }]
  expect:
    blocking: [SA100/PensionP60]

- name: miscellaneous income of exactly the trading allowance needs nothing
  case:
    income: [{ type: MiscellaneousIncome, amount: 1000 }]
  expect:
    overall: ok
    excludes: [SA100]

- name: miscellaneous income a penny over the trading allowance needs its records
  case:
    income: [{ type: MiscellaneousIncome, amount: 1000.01 }]
  expect:
    blocking: [SA100/MiscellaneousIncomeRecords]

- name: miscellaneous income and a trade share one allowance
  case:
    income: [{ type: MiscellaneousIncome, amount: 600 }, { type: SelfEmployment, amount: 600 }]
  expect:
    includes: [SA100, SA103S]

- name: transferring Marriage Allowance needs the partner's details
  case:
    facts: { transfers_marriage_allowance: true }
    income: [{ type: MiscellaneousIncome, amount: 100 }]
  expect:
    blocking: [SA100/MarriageAllowanceDetails]

- name: there is no Winter Fuel Payment charge in 2024-25
  case:
    income: [{ type: StatePension, amount: 12000 }, { type: Pension, amount: 40000 }]
  expect:
    asks: false

- name: a pensioner a penny over the limit is asked about the Winter Fuel Payment
  case:
    tax_year: 2025-26
    income: [{ type: StatePension, amount: 12000 }, { type: Pension, amount: 23000.01 }]
  expect:
    asks: true

- name: a pensioner at the limit is not, even with a sale besides
  case:
    tax_year: 2025-26
    income:
      - { type: StatePension, amount: 12000 }
      - { type: Pension, amount: 23000 }
      - { type: DisposalProceeds, amount: 2000 }
  expect:
    asks: false

- name: a pensioner whose income is not known is asked about the Winter Fuel Payment
  case:
    tax_year: 2025-26
    income: [{ type: StatePension }, { type: Pension }]
  expect:
    asks: true

- name: a Winter Fuel Payment that is taken back needs its letter
  case:
    tax_year: 2025-26
    facts: { received_winter_fuel_payment: true }
    income: [{ type: StatePension, amount: 12000 }, { type: Pension, amount: 40000 }]
  expect:
    asks: false
    status: { SA100/WinterFuelLetter: missing }

- name: a Winter Fuel Payment that is kept needs nothing
  case:
    tax_year: 2025-26
    facts: { received_winter_fuel_payment: true }
    income: [{ type: StatePension, amount: 12000 }, { type: Pension, amount: 23000 }]
  expect:
    status: { SA100/WinterFuelLetter: absent }
