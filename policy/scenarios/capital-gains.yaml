# SA108: when disposals are reported, and what each needs.
---
- name: proceeds and gains of exactly their limits are not reported
  case:
    income: [{ type: DisposalProceeds, amount: 50000 }, { type: CapitalGain, amount: 3000 }]
  expect: { overall: ok, schedules: [SA110] }

- name: proceeds a penny over the limit are reported, with no gain
  case:
    income: [{ type: DisposalProceeds, amount: 50000.01 }, { type: CapitalGain, amount: 0 }]
  expect: { schedules: [SA108, SA110], blocking: [SA108/SaleContract, SA108/PurchaseRecords] }

- name: a gain a penny over the exempt amount is reported
  case:
    income: [{ type: DisposalProceeds, amount: 10000 }, { type: CapitalGain, amount: 3000.01 }]
  expect: { schedules: [SA108, SA110] }

- name: all disposals are added together, and then each needs its papers
  case:
    sources: [{ id: a, type: Disposal }, { id: b, type: Disposal }]
    income:
      - { type: DisposalProceeds, source: a, amount: 9000 }
      - { type: CapitalGain, source: a, amount: 2900 }
      - { type: DisposalProceeds, source: b, amount: 900 }
      - { type: CapitalGain, source: b, amount: 200 }
  expect: { status: { SA108/SaleContract@a: missing, SA108/SaleContract@b: missing } }

- name: gains are counted before losses
  case:
    sources: [{ id: a, type: Disposal }, { id: b, type: Disposal }]
    income:
      - { type: DisposalProceeds, source: a, amount: 9000 }
      - { type: CapitalGain, source: a, amount: 4000 }
      - { type: DisposalProceeds, source: b, amount: 900 }
      - { type: CapitalGain, source: b, amount: -2000 }
  expect: { schedules: [SA108, SA110] }

- name: a loss is reported, so that it can be used later
  case:
    income: [{ type: DisposalProceeds, amount: 2000 }, { type: CapitalGain, amount: -500 }]
  expect: { schedules: [SA108, SA110] }

- name: a claim or election is reported
  case:
    facts: { has_capital_gains_claim: true }
  expect: { includes: [SA108] }

- name: an exempt home counts towards neither limit
  case:
    sources: [{ id: home, type: Disposal, facts: { exempt_disposal: true } }, { id: b, type: Disposal }]
    income:
      - { type: DisposalProceeds, source: home, amount: 400000 }
      - { type: CapitalGain, source: home, amount: 150000 }
      - { type: DisposalProceeds, source: b, amount: 8000 }
      - { type: CapitalGain, source: b, amount: 1000 }
  expect: { overall: ok, schedules: [SA110] }

- name: an exempt disposal needs no papers beside one that does
  case:
    sources: [{ id: car, type: Disposal, facts: { exempt_disposal: true } }, { id: b, type: Disposal }]
    income:
      - { type: DisposalProceeds, source: car, amount: 9000 }
      - { type: DisposalProceeds, source: b, amount: 60000 }
  expect: { status: { SA108/SaleContract@car: absent, SA108/SaleContract@b: missing } }

- name: a gain that could be over the exempt amount is asked for
  case:
    income: [{ type: DisposalProceeds, amount: 20000 }]
  expect: { overall: partial, excludes: [SA108], asks: true }

- name: a gain is not asked for where the proceeds are too small to hide one
  case:
    income: [{ type: DisposalProceeds, amount: 3000 }]
  expect: { overall: ok, schedules: [SA110] }

- name: an answer about the total gain settles it
  case:
    facts: { total_gains_before_losses: 2500 }
    income: [{ type: DisposalProceeds, amount: 20000 }]
  expect: { overall: ok, schedules: [SA110] }

- name: proceeds are asked for beside a small gain
  case:
    income: [{ type: CapitalGain, amount: 2000 }]
  expect: { overall: partial, excludes: [SA108], asks: true }

- name: a gain with no amount still needs its schedule
  case:
    income: [{ type: DisposalProceeds, amount: 20000 }, { type: CapitalGain }]
  expect: { includes: [SA108], asks: true }

- name: a house sale already reported goes on the return too
  case:
    sources: [{ id: a, type: Disposal, facts: { residential_property: true, needed_60_day_return: true } }]
    income: [{ type: DisposalProceeds, amount: 40000 }, { type: CapitalGain, amount: 0 }]
  expect:
    blocking: [SA108/SaleContract, SA108/PurchaseRecords, SA108/PropertyDisposalReturn]
    boxes:
      SA108/SaleContract@a: [SA108_b4]
      SA108/PurchaseRecords@a: [SA108_b5]
      SA108/CapitalGainsComputation@a: [SA108_b6]

- name: cryptoassets have their own boxes, and need their history and no contract
  case:
    sources: [{ id: a, type: Disposal, facts: { cryptoasset: true } }]
    income: [{ type: DisposalProceeds, amount: 20000 }, { type: CapitalGain, amount: 9000 }]
  expect:
    blocking: [SA108/CryptoTransactionHistory]
    boxes:
      SA108/CapitalGainsComputation@a: [SA108_b13.4]

- name: a sale contract from the year before is not this year's sale
  case:
    income: [{ type: DisposalProceeds, amount: 60000 }]
    documents: [{ doc_id: D1, kind: SaleContract, date: 2024-04-05, ocr_confidence: 1 }]
  expect: { status: { SA108/SaleContract: missing } }

- name: a taxable gain on a home asks about the 60-day return
  case:
    sources: [{ id: a, type: Disposal, facts: { residential_property: true } }]
    income: [{ type: DisposalProceeds, amount: 300000 }, { type: CapitalGain, amount: 3000.01 }]
  expect:
    asks: true

- name: a gain on a home within the exempt amount does not
  case:
    sources: [{ id: a, type: Disposal, facts: { residential_property: true } }]
    income: [{ type: DisposalProceeds, amount: 300000 }, { type: CapitalGain, amount: 3000 }]
  expect:
    asks: false

- name: a home whose gain is not known asks about the 60-day return
  case:
    sources: [{ id: a, type: Disposal, facts: { residential_property: true } }]
    income: [{ type: DisposalProceeds, amount: 300000 }]
  expect:
    asks: true

- name: the 60-day return is not asked about again once answered
  case:
    sources: [{ id: a, type: Disposal, facts: { residential_property: true, needed_60_day_return: false } }]
    income: [{ type: DisposalProceeds, amount: 300000 }, { type: CapitalGain, amount: 90000 }]
  expect:
    asks: false
    blocking: [SA108/SaleContract, SA108/PurchaseRecords]

- name: a non-resident is asked about the 60-day return even after a loss
  case:
    facts: { non_resident: true }
    sources: [{ id: a, type: Disposal, facts: { residential_property: true } }]
    income: [{ type: DisposalProceeds, amount: 300000 }, { type: CapitalGain, amount: -100 }]
  expect:
    asks: true

- name: a gift has a valuation and no sale contract
  case:
    sources: [{ id: a, type: Disposal, facts: { given_away: true } }]
    income: [{ type: DisposalProceeds, amount: 300000 }, { type: CapitalGain, amount: 9000 }]
  expect:
    blocking: [SA108/GiftValuation, SA108/PurchaseRecords]

- name: the valuation of a house that was given away feeds the property box
  case:
    sources: [{ id: a, type: Disposal, facts: { residential_property: true, given_away: true } }]
    income: [{ type: DisposalProceeds, amount: 300000 }, { type: CapitalGain, amount: 9000 }]
  expect:
    boxes: { SA108/GiftValuation@a: [SA108_b4] }
