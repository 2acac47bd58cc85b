# SA105: what each property needs, and which boxes it feeds.
---
- name: repairs need receipts, and finance costs do not
  case:
    sources: [{ id: a, type: PropertyAsset }, { id: b, type: PropertyAsset }]
    income:
      - { type: UKPropertyRent, source: a, amount: 9000 }
      - { type: UKPropertyRent, source: b, amount: 9000 }
    expenses:
      - { category: Repairs, source: a, amount: 500 }
      - { category: FinanceCosts, source: b, amount: 500 }
  expect: { status: { SA105/ExpenseReceipts@a: missing, SA105/ExpenseReceipts@b: absent } }

- name: a loan that could belong to either flat is asked about
  case:
    sources: [{ id: a, type: PropertyAsset }, { id: b, type: PropertyAsset }]
    income:
      - { type: UKPropertyRent, source: a, amount: 9000 }
      - { type: UKPropertyRent, source: b, amount: 9000 }
    expenses: [{ category: FinanceCosts, amount: 500 }]
  expect: { asks: true }

- name: a calendar-year mortgage statement leaves the spring uncovered
  case:
    sources: [{ id: a, type: PropertyAsset }]
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }]
    documents:
      - doc_id: D1
        kind: MortgageInterestCertificate
        period_start: 2024-01-01
        period_end: 2024-12-31
        ocr_confidence: 1
  expect: { periods: { SA105/MortgageInterestCertificate@a: [[2025-01-01, 2025-04-05]] } }

- name: two lenders' certificates combine after a remortgage
  case:
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }]
    documents:
      - doc_id: D1
        kind: MortgageInterestCertificate
        period_start: 2024-04-06
        period_end: 2024-08-31
        values: { SA105_b44: 900 }
        ocr_confidence: 1
      - doc_id: D2
        kind: MortgageInterestCertificate
        period_start: 2024-09-01
        period_end: 2025-04-05
        values: { SA105_b44: 2100 }
        ocr_confidence: 1
  expect: { status: { SA105/MortgageInterestCertificate: present_verified } }

- name: two mortgage certificates for the whole year that disagree
  case:
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }]
    documents:
      - doc_id: D1
        kind: MortgageInterestCertificate
        tax_year: 2024-25
        values: { SA105_b44: 3000 }
        ocr_confidence: 1
      - doc_id: D2
        kind: MortgageInterestCertificate
        tax_year: 2024-25
        values: { SA105_b44: 3400 }
        ocr_confidence: 1
  expect: { status: { SA105/MortgageInterestCertificate: conflicting } }

- name: a hole of seven days passes
  case:
    income: [{ type: UKPropertyRent, amount: 9000 }]
    documents:
      - doc_id: D1
        kind: BankStatements
        period_start: 2024-04-13
        period_end: 2025-04-05
        ocr_confidence: 1
  expect: { overall: ok }

- name: a hole of eight days does not
  case:
    sources: [{ id: a, type: PropertyAsset }]
    income: [{ type: UKPropertyRent, amount: 9000 }]
    documents:
      - doc_id: D1
        kind: BankStatements
        period_start: 2024-04-14
        period_end: 2025-04-05
        ocr_confidence: 1
  expect: { periods: { SA105/LettingAgentStatements@a: [[2024-04-06, 2024-04-13]] } }

- name: unequal shares, furnishings, withheld tax and losses each need a paper
  case:
    sources:
      - id: a
        type: PropertyAsset
        facts:
          unequal_spouse_shares: true
          replaced_domestic_items: true
          rent_taxed_at_source: true
          brings_forward_losses: true
    income: [{ type: UKPropertyRent, amount: 9000 }]
  expect:
    blocking:
      - SA105/LettingAgentStatements
      - SA105/OwnershipShareProof
      - SA105/Form17
      - SA105/ReplacementItemReceipts
      - SA105/NRL6Certificate
      - SA105/PriorYearReturn

- name: an ordinary let feeds box 20 onward
  case:
    sources:
      - { id: a, type: PropertyAsset, facts: { property_joint_ownership: true, brings_forward_losses: true } }
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }, { category: Repairs, amount: 500 }]
  expect:
    boxes:
      SA105/LettingAgentStatements@a: [SA105_b20, SA105_b27]
      SA105/MortgageInterestCertificate@a: [SA105_b44]
      SA105/ExpenseReceipts@a: [SA105_b24, SA105_b25, SA105_b27, SA105_b28, SA105_b29]
      SA105/OwnershipShareProof@a: [SA105_b3, SA105_b20]
      SA105/PriorYearReturn@a: [SA105_b39, SA105_b45]
      SA105/TenancyAgreement@a: [SA105_b1, SA105_b20]

- name: a holiday let feeds boxes 5 to 19 in 2024-25
  case:
    sources:
      - id: a
        type: PropertyAsset
        facts: { candidate_FHL: true, property_joint_ownership: true, brings_forward_losses: true }
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }, { category: Repairs, amount: 500 }]
  expect:
    boxes:
      SA105/LettingAgentStatements@a: [SA105_b5, SA105_b8]
      SA105/MortgageInterestCertificate@a: [SA105_b7]
      SA105/ExpenseReceipts@a: [SA105_b6, SA105_b8, SA105_b9]
      SA105/OwnershipShareProof@a: [SA105_b3, SA105_b5]
      SA105/PriorYearReturn@a: [SA105_b14]
      SA105/TenancyAgreement@a: [SA105_b1, SA105_b5]

- name: a holiday let feeds box 20 onward in 2025-26
  case:
    tax_year: 2025-26
    sources:
      - id: a
        type: PropertyAsset
        facts: { candidate_FHL: true, property_joint_ownership: true, brings_forward_losses: true }
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }, { category: Repairs, amount: 500 }]
  expect:
    boxes:
      SA105/LettingAgentStatements@a: [SA105_b20, SA105_b27]
      SA105/MortgageInterestCertificate@a: [SA105_b44]
      SA105/ExpenseReceipts@a: [SA105_b24, SA105_b25, SA105_b27, SA105_b28, SA105_b29]
      SA105/OwnershipShareProof@a: [SA105_b3, SA105_b20]
      SA105/PriorYearReturn@a: [SA105_b39, SA105_b45]
      SA105/TenancyAgreement@a: [SA105_b1, SA105_b20]

- name: a shop's loan interest is an expense
  case:
    sources: [{ id: a, type: PropertyAsset, facts: { non_residential: true } }]
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }]
  expect: { boxes: { SA105/MortgageInterestCertificate@a: [SA105_b26] } }

- name: a holiday let in the EEA goes on the UK pages in 2024-25
  case:
    sources: [{ id: a, type: PropertyAsset, facts: { candidate_FHL: true, in_EEA: true } }]
    income: [{ type: ForeignPropertyRent, amount: 9000 }]
  expect: { schedules: [SA105, SA110], blocking: [SA105/LettingAgentStatements, SA105/FHLOccupancyLog] }

- name: a holiday let in the EEA goes on the foreign pages in 2025-26
  case:
    tax_year: 2025-26
    sources: [{ id: a, type: PropertyAsset, facts: { candidate_FHL: true, in_EEA: true } }]
    income: [{ type: ForeignPropertyRent, amount: 9000 }]
  expect: { schedules: [SA106, SA110] }

- name: a holiday let outside the EEA goes on the foreign pages
  case:
    sources: [{ id: a, type: PropertyAsset, facts: { candidate_FHL: true } }]
    income: [{ type: ForeignPropertyRent, amount: 9000 }]
  expect: { schedules: [SA106, SA110] }

- name: a shop's loan interest is still an expense in 2025-26
  case:
    tax_year: 2025-26
    sources: [{ id: a, type: PropertyAsset, facts: { non_residential: true } }]
    income: [{ type: UKPropertyRent, amount: 9000 }]
    expenses: [{ category: FinanceCosts, amount: 500 }]
  expect: { boxes: { SA105/MortgageInterestCertificate@a: [SA105_b26] } }

- name: a property that stood empty all year has no rent statements
  case:
    sources: [{ id: a, type: PropertyAsset }, { id: b, type: PropertyAsset }]
    income:
      - { type: UKPropertyRent, source: a, amount: 9000 }
      - { type: UKPropertyRent, source: b, amount: 0 }
  expect:
    status: { SA105/LettingAgentStatements@a: missing, SA105/LettingAgentStatements@b: absent }

- name: fees that the agent's statements show need no receipts
  case:
    income: [{ type: UKPropertyRent, amount: 12000 }]
    expenses: [{ category: AgentFees }]
    documents:
      - doc_id: D1
        kind: LettingAgentStatements
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA105_b27: 1200 }
  expect:
    overall: ok

- name: the agent's statements do not excuse the receipts for repairs
  case:
    income: [{ type: UKPropertyRent, amount: 12000 }]
    expenses: [{ category: AgentFees }, { category: Repairs }]
    documents:
      - doc_id: D1
        kind: LettingAgentStatements
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA105_b27: 1200 }
  expect:
    blocking: [SA105/ExpenseReceipts]

- name: fees in the landlord's own record still need receipts
  case:
    income: [{ type: UKPropertyRent, amount: 12000 }]
    expenses: [{ category: AgentFees }]
    documents:
      - doc_id: D1
        kind: TenancyLedger
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA105_b27: 1200 }
  expect:
    blocking: [SA105/ExpenseReceipts]

- name: one copy of last year's return serves a business and a property
  case:
    facts: { brings_forward_losses: true }
    income: [{ type: UKPropertyRent, amount: 12000 }, { type: SelfEmployment, amount: 20000 }]
    documents: [{ doc_id: D1, kind: PriorYearReturn, ocr_confidence: 0.99 }]
  expect:
    status: { SA105/PriorYearReturn: present_verified, SA103S/PriorYearReturn: present_verified }

- name: a landlord with an agent owes the same evidence of rent as one without
  case:
    sources: [{ id: a, type: PropertyAsset, facts: { has_letting_agent: true } }]
    income: [{ type: UKPropertyRent, amount: 12000 }]
  expect: { blocking: [SA105/LettingAgentStatements] }
