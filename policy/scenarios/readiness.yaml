# Acceptance cases for readiness. The people are invented and the expected results are model-labelled.
---
- name: all papers in, but nobody has confirmed the year
  case:
    income:
      - { type: Employment, amount: 85000 }
    documents:
      - { doc_id: D1, kind: P60, tax_year: 2024-25, ocr_confidence: 0.99 }
  expect:
    overall: ok
    ready: false
    waiting_on: [client]

- name: confirmed and complete is ready
  case:
    confirmed_by: client
    income:
      - { type: Employment, amount: 85000 }
    documents:
      - doc_id: D1
        kind: P60
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA102_b1: 85000 }
  expect:
    overall: ok
    ready: true
    waiting_on: []

- name: a paper that nobody has looked at waits on staff alone
  case:
    confirmed_by: client
    income:
      - { type: Employment, amount: 30000 }
    documents:
      - { doc_id: D1, kind: P60, tax_year: 2024-25 }
  expect:
    overall: partial
    ready: false
    waiting_on: [staff]

- name: a missing paper waits on the client alone
  case:
    confirmed_by: client
    income:
      - { type: Employment, amount: 30000 }
  expect:
    overall: blocking
    ready: false
    waiting_on: [client]

- name: the P60 says a tenth of the stated pay
  case:
    confirmed_by: client
    income:
      - { type: Employment, amount: 78000 }
    documents:
      - doc_id: D1
        kind: P60
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 7800 }
  expect:
    overall: partial
    blocking: []
    ready: false
    waiting_on: [staff]
    status: { SA102/P60: present_verified }

- name: a stated amount that was rounded is no discrepancy
  case:
    confirmed_by: client
    income:
      - { type: Employment, amount: 42000 }
    documents:
      - doc_id: D1
        kind: P60
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA102_b1: 42180.55 }
  expect:
    overall: ok
    ready: true

- name: a P60 from an employer who is not listed
  case:
    confirmed_by: client
    sources:
      - { id: a, type: Employment, name: Acme Ltd }
    income:
      - { type: Employment, source: a, amount: 30000 }
    documents:
      - doc_id: D1
        kind: P60
        source: a
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA102_b1: 30000 }
      - doc_id: D2
        kind: P60
        issuer: Birch Works
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA102_b1: 54000 }
  expect:
    overall: partial
    ready: false
    waits_for: staff
    status: { SA102/P60@a: present_verified }

- name: one month of CIS statements against a year's takings
  case:
    confirmed_by: client
    sources:
      - { id: b, type: Business, facts: { cis_subcontractor: true } }
    income:
      - { type: SelfEmployment, source: b, amount: 42000 }
    documents:
      - doc_id: D1
        kind: CISStatements
        source: b
        period_start: 2024-04-06
        period_end: 2024-05-05
        verified_by: reviewer-7
        values: { SA103S_b9: 3500, SA103S_b38: 640 }
      - doc_id: D2
        kind: SalesRecords
        source: b
        tax_year: 2024-25
        verified_by: reviewer-7
      - doc_id: D3
        kind: BankStatements
        source: b
        tax_year: 2024-25
        verified_by: reviewer-7
  expect:
    overall: partial
    ready: false
    waits_for: staff

- name: April's sales are not the year's
  case:
    sources:
      - { id: b, type: Business }
    income:
      - { type: SelfEmployment, source: b, amount: 42000 }
    documents:
      - doc_id: D1
        kind: SalesRecords
        source: b
        period_start: 2024-04-06
        period_end: 2024-04-30
        verified_by: reviewer-7
      - doc_id: D2
        kind: BankStatements
        source: b
        tax_year: 2024-25
        verified_by: reviewer-7
  expect:
    overall: blocking
    periods: { SA103S/SalesRecords@b: [[2024-05-01, 2025-04-05]] }

- name: a client's answer that would drop the business waits for staff
  case:
    confirmed_by: client
    sources:
      - { id: b, type: Business }
    income:
      - type: SelfEmployment
        source: b
        amount: 750
        previous_amount: 72000
        stated_by: client
  expect:
    overall: [partial, blocking]
    ready: false
    waits_for: staff

- name: half of a joint flat's rent agrees with the whole on the statement
  case:
    confirmed_by: client
    sources:
      - { id: p, type: PropertyAsset, share: 0.5, facts: { property_joint_ownership: true } }
    income:
      - { type: UKPropertyRent, source: p, amount: 6000 }
    documents:
      - doc_id: D1
        kind: LettingAgentStatements
        source: p
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA105_b20: 12000 }
      - { doc_id: D2, kind: OwnershipShareProof, source: p, verified_by: reviewer-7 }
  expect:
    overall: ok
    ready: true

- name: two loans on one flat are no conflict
  case:
    sources:
      - { id: p, type: PropertyAsset }
    income:
      - { type: UKPropertyRent, source: p, amount: 12000 }
    expenses:
      - { category: FinanceCosts, source: p, account: Lender A, amount: 4000 }
      - { category: FinanceCosts, source: p, account: Lender B, amount: 1200 }
    documents:
      - doc_id: D1
        kind: MortgageInterestCertificate
        source: p
        account: Lender A
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA105_b44: 4000 }
      - doc_id: D2
        kind: MortgageInterestCertificate
        source: p
        account: Lender B
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA105_b44: 1200 }
  expect:
    status: { SA105/MortgageInterestCertificate: present_verified }

- name: one lender's certificate does not close the other loan
  case:
    sources:
      - { id: p, type: PropertyAsset }
    income:
      - { type: UKPropertyRent, source: p, amount: 12000 }
    expenses:
      - { category: FinanceCosts, source: p, account: Lender A }
      - { category: FinanceCosts, source: p, account: Lender B }
    documents:
      - doc_id: D1
        kind: MortgageInterestCertificate
        source: p
        account: Lender A
        tax_year: 2024-25
        ocr_confidence: 0.99
  expect:
    status: { SA105/MortgageInterestCertificate: missing }

- name: an exchange's history is all that a crypto sale needs
  case:
    sources:
      - { id: c, type: Disposal, facts: { cryptoasset: true } }
    income:
      - { type: DisposalProceeds, source: c, amount: 60000 }
      - { type: CapitalGain, source: c, amount: 9000 }
    documents:
      - doc_id: D1
        kind: CryptoTransactionHistory
        source: c
        tax_year: 2024-25
        verified_by: reviewer-7
  expect:
    includes: [SA108]
    blocking: []

- name: a taxable gain on a house asks about the 60-day return
  case:
    sources:
      - { id: h, type: Disposal, facts: { residential_property: true } }
    income:
      - { type: DisposalProceeds, source: h, amount: 300000 }
      - { type: CapitalGain, source: h, amount: 90000 }
  expect:
    asks: true

- name: a pensioner over 35,000 is asked about the Winter Fuel Payment in 2025-26
  case:
    tax_year: 2025-26
    income:
      - { type: StatePension, amount: 11973 }
      - { type: Pension, amount: 40000 }
  expect:
    asks: true

- name: an unpaid director has no P60 to send
  case:
    tax_year: 2025-26
    sources:
      - { id: j, type: Employment, facts: { close_company_director: true } }
    income:
      - { type: Employment, source: j, amount: 0 }
  expect:
    includes: [SA102]
    blocking: [SA102/CloseCompanyRecords]

- name: an unchecked statement may show that exempt rent is not
  case:
    confirmed_by: client
    sources:
      - { id: p, type: PropertyAsset }
    income:
      - { type: UKPropertyRent, source: p, amount: 900 }
    documents:
      - {
          doc_id: L,
          kind: LettingAgentStatements,
          source: p,
          tax_year: 2024-25,
          values: { SA105_b20: 12000 },
        }
  expect:
    ready: false
    waiting_on: [staff]

- name: an undated P60 from an employer who is not listed
  case:
    confirmed_by: client
    sources:
      - { id: a, type: Employment, name: Acme Ltd }
    income:
      - { type: Employment, source: a, amount: 30000 }
    documents:
      - doc_id: P
        kind: P60
        source: a
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 30000 }
      - { doc_id: D, kind: P60, issuer: Birch Works, ocr_confidence: 0.99 }
  expect:
    ready: false
    waiting_on: [staff]

- name: an undated P60 with other figures is no copy
  case:
    confirmed_by: client
    sources:
      - { id: a, type: Employment, name: Acme Ltd }
    income:
      - { type: Employment, source: a, amount: 30000 }
    documents:
      - doc_id: P
        kind: P60
        source: a
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 30000 }
      - { doc_id: D, kind: P60, ocr_confidence: 0.99, values: { SA102_b1: 54000 } }
  expect:
    ready: false
    waiting_on: [staff]

- name: a third P60 that names neither job
  case:
    confirmed_by: client
    sources:
      - { id: a, type: Employment, name: Acme Ltd }
      - { id: b, type: Employment, name: Birch }
    income:
      - { type: Employment, source: a, amount: 30000 }
      - { type: Employment, source: b, amount: 30000 }
    documents:
      - doc_id: P
        kind: P60
        source: a
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 30000 }
      - doc_id: Q
        kind: P60
        source: b
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 30000 }
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: D, kind: P60, values: { SA102_b1: 9000 } }
  expect:
    ready: false
    waiting_on: [staff]

- name: a copy that names neither job makes no task
  case:
    confirmed_by: client
    sources:
      - { id: a, type: Employment, name: Acme Ltd }
      - { id: b, type: Employment, name: Birch }
    income:
      - { type: Employment, source: a, amount: 30000 }
      - { type: Employment, source: b, amount: 30000 }
    documents:
      - doc_id: P
        kind: P60
        source: a
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 30000 }
      - doc_id: Q
        kind: P60
        source: b
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 30000 }
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: D, kind: P60, values: { SA102_b1: 30000 } }
  expect:
    ready: true
    waiting_on: []

- name: a certificate for an account that is not listed
  case:
    confirmed_by: client
    sources:
      - { id: s, type: Account }
    income:
      - { type: UKInterest, source: s, account: Saver, amount: 900 }
    documents:
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: M, account: Saver, kind: InterestCertificate }
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: N, account: Bond, kind: InterestCertificate }
  expect:
    ready: false
    waiting_on: [staff]

- name: a fall of less than half that drops the business waits for staff
  case:
    confirmed_by: client
    sources:
      - { id: b, type: Business }
    income:
      - { type: SelfEmployment, source: b, amount: 990, previous_amount: 1900, stated_by: client }
  expect:
    ready: false
    waiting_on: [staff]

- name: a fall of less than half that drops nothing is taken as given
  case:
    confirmed_by: client
    sources:
      - { id: b, type: Business }
    income:
      - { type: SelfEmployment, source: b, amount: 600, previous_amount: 900, stated_by: client }
  expect:
    ready: true
    waiting_on: []

- name: one pension account's P60 does not close the other
  case:
    confirmed_by: client
    sources:
      - { id: s, type: Pension }
    income:
      - { type: Pension, source: s, account: A, amount: 9000 }
      - { type: Pension, source: s, account: B, amount: 9000 }
    documents:
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: M, account: A, kind: PensionP60 }
  expect:
    ready: false
    waiting_on: [client]

- name: one account's vouchers do not close the other
  case:
    confirmed_by: client
    sources:
      - { id: s, type: Account }
    income:
      - { type: UKDividends, source: s, account: A, amount: 900 }
      - { type: UKDividends, source: s, account: B, amount: 900 }
    documents:
      - tax_year: 2024-25
        verified_by: reviewer-7
        doc_id: M
        account: A
        kind: DividendVouchers
        values: { SA100_TR3_b4: 900 }
  expect:
    ready: false
    waiting_on: [client]

- name: the trust's statement says ten times the stated income
  case:
    confirmed_by: client
    income:
      - { type: TrustIncome, amount: 900 }
    documents:
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: M, kind: R185, values: { SA107_b3: 9000 } }
  expect:
    ready: false
    waiting_on: [staff]

- name: the exchange's history shows a larger gain than was stated
  case:
    confirmed_by: client
    sources:
      - { id: c, type: Disposal, facts: { cryptoasset: true } }
    income:
      - { type: DisposalProceeds, source: c, amount: 60000 }
      - { type: CapitalGain, source: c, amount: 900 }
    documents:
      - tax_year: 2024-25
        verified_by: reviewer-7
        doc_id: M
        kind: CryptoTransactionHistory
        values: { SA108_b13.2: 60000, SA108_b13.4: 40000 }
  expect:
    ready: false
    waiting_on: [staff]

- name: a redundancy letter that nothing calls for
  case:
    confirmed_by: client
    sources:
      - { id: a, type: Employment, name: Acme Ltd }
    income:
      - { type: Employment, source: a, amount: 30000 }
    documents:
      - doc_id: P
        kind: P60
        source: a
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA102_b1: 30000 }
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: S, kind: TerminationLetter }
  expect:
    ready: false
    waiting_on: [staff]

- name: sales records show that an exempt trade is not
  case:
    confirmed_by: client
    sources:
      - { id: b, type: Business }
    income:
      - { type: SelfEmployment, source: b, amount: 750 }
    documents:
      - tax_year: 2024-25
        verified_by: reviewer-7
        doc_id: S
        kind: SalesRecords
        source: b
        values: { SA103S_b9: 42000 }
  expect:
    ready: false
    waiting_on: [staff]

- name: half a year's statements already exceed the stated rent
  case:
    confirmed_by: client
    sources:
      - { id: p, type: PropertyAsset }
    income:
      - { type: UKPropertyRent, source: p, amount: 12000 }
    documents:
      - doc_id: L
        kind: LettingAgentStatements
        verified_by: reviewer-7
        period_start: 2024-04-06
        period_end: 2024-10-05
        values: { SA105_b20: 15000 }
  expect:
    ready: false
    waiting_on: [client, staff]

- name: a waiver proposed for one month suspends only that month
  case:
    confirmed_by: client
    sources:
      - { id: b, type: Business }
    income:
      - { type: SelfEmployment, source: b, amount: 42000 }
    documents:
      - { tax_year: 2024-25, verified_by: reviewer-7, doc_id: S, kind: SalesRecords, source: b }
    waivers:
      - evidence: BankStatements
        proposed: true
        reason: lost
        by: client
        period_start: 2024-04-06
        period_end: 2024-05-05
  expect:
    ready: false
    waiting_on: [client, staff]

- name: two lenders in turn cover the year after a remortgage
  case:
    confirmed_by: client
    sources:
      - { id: p, type: PropertyAsset }
    income:
      - { type: UKPropertyRent, source: p, amount: 12000 }
    expenses:
      - { category: FinanceCosts, source: p, amount: 5000 }
    documents:
      - doc_id: L
        kind: LettingAgentStatements
        source: p
        tax_year: 2024-25
        verified_by: reviewer-7
        values: { SA105_b20: 12000 }
      - doc_id: M
        verified_by: reviewer-7
        account: A
        kind: MortgageInterestCertificate
        period_start: 2024-04-06
        period_end: 2024-10-05
        values: { SA105_b44: 3000 }
      - doc_id: N
        verified_by: reviewer-7
        account: B
        kind: MortgageInterestCertificate
        period_start: 2024-10-06
        period_end: 2025-04-05
        values: { SA105_b44: 2000 }
  expect:
    ready: true
    waiting_on: []

- name: a mortgage certificate with no mortgage listed is put to staff
  case:
    confirmed_by: client
    sources: [{ id: p, type: PropertyAsset }]
    income: [{ type: UKPropertyRent, source: p, amount: 12000 }]
    documents:
      - { doc_id: D1, kind: TenancyLedger, source: p, tax_year: 2024-25, verified_by: reviewer-7 }
      - {
          doc_id: D2,
          kind: MortgageInterestCertificate,
          source: p,
          tax_year: 2024-25,
          verified_by: reviewer-7,
        }
  expect: { ready: false, waiting_on: [staff] }
