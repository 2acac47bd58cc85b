# SA104S, SA104F and SA107.
---
- name: a trading partnership takes the short pages, however large
  case:
    income: [{ type: PartnershipShare, amount: 400000 }]
  expect: { schedules: [SA104S, SA110], blocking: [SA104S/PartnershipStatement] }

- name: the trading allowance does not cover a partner
  case:
    income: [{ type: PartnershipShare, amount: 200 }]
  expect: { includes: [SA104S] }

- name: a share of a loss is reported
  case:
    income: [{ type: PartnershipShare, amount: -5000 }]
  expect: { includes: [SA104S] }

- name: each partnership takes its own pages
  case:
    sources: [{ id: a, type: Partnership, facts: { has_other_income: true } }, { id: b, type: Partnership }]
  expect:
    status:
      SA104F/PartnershipStatement@a: missing
      SA104S/PartnershipStatement@a: absent
      SA104S/PartnershipStatement@b: missing

- name: transition profit takes the full partnership pages
  case:
    tax_year: 2025-26
    sources: [{ id: a, type: Partnership, facts: { has_transition_profit: true } }]
  expect: { schedules: [SA104F, SA110] }

- name: each trust needs its own R185
  case:
    sources: [{ id: a, type: Trust }, { id: b, type: Trust }]
    documents: [{ doc_id: D1, kind: R185, source: a, date: 2025-06-01, ocr_confidence: 1 }]
  expect: { status: { SA107/R185@a: present_verified, SA107/R185@b: missing } }

- name: estate income that is also listed needs one R185
  case:
    facts: { received_estate_income: true }
    income: [{ type: TrustIncome, amount: 1200 }]
    documents: [{ doc_id: D1, kind: R185, tax_year: 2024-25, ocr_confidence: 1 }]
  expect: { overall: ok, schedules: [SA107, SA110] }

- name: a trust that paid nothing needs no pages
  case:
    income: [{ type: TrustIncome, amount: 0 }]
  expect:
    excludes: [SA107]
