# yaml-language-server: $schema=../schema/policy.schema.json
# UK Self Assessment: the thresholds, and how documents are judged. Each schedule has a file of its own.
# A year's overlay (coverage.UK.<year>.yaml), then a practice's (overrides/<tenant>.yaml), is merged over it.
---
version: "1.0"
jurisdiction: UK
locale: en-GB
currency: GBP
year_starts: 04-06

include:
  - vocabulary.yaml
  - schedules/SA100.yaml
  - schedules/SA101.yaml
  - schedules/SA102.yaml
  - schedules/SA103.yaml
  - schedules/SA104.yaml
  - schedules/SA105.yaml
  - schedules/SA106.yaml
  - schedules/SA107.yaml
  - schedules/SA108.yaml
  - schedules/SA109.yaml
  - schedules/SA110.yaml
  - readiness.yaml
  - questionnaire.yaml
  - guidance.yaml
  - reading/common.yaml
  - reading/employment.yaml
  - reading/savings.yaml
  - reading/business.yaml
  - reading/property.yaml
  - reading/other.yaml
  - tables.yaml
  - importing.yaml
  - wording.yaml
  - mail.yaml
  - review.yaml
  - receipts.yaml

# Amounts are in pounds. Where a figure has dates, a year takes the one in force on 6 April.
parameters:
  - id: trading_allowance
    label: Trading allowance
    value: 1000
    basis: HMRC, Tax-free allowances on property and trading income. Gross, all trades together.
  - id: vat_threshold
    label: Turnover from which the full self-employment pages are needed
    value:
      2024-04-01: 90000
    basis: SA103S 2025, page SES 1. It follows the VAT registration threshold.
  - id: property_allowance
    label: Property allowance
    value: 1000
    basis: HMRC, Tax-free allowances on property and trading income. Gross, UK and overseas together.
  - id: rent_a_room_limit
    label: Rent a Room limit
    value: 7500
    basis: SA105 2025, page UKP 1.
  - id: rent_a_room_shared_limit
    label: Rent a Room limit where someone else also receives rent from the home
    value: 3750
    basis: Half the Rent a Room limit.
  - id: foreign_interest_limit
    label: Most untaxed foreign interest that may go on the main return
    value: 2000
    basis: SA100 2025, page TR 3, box 3.
  - id: foreign_dividends_limit
    label: Most foreign dividends that may go on the main return
    value:
      2024-04-06: 500
    basis: SA100 2025, page TR 3, box 6.
  - id: cgt_annual_exempt_amount
    label: Capital Gains Tax annual exempt amount
    value:
      2023-04-06: 6000
      2024-04-06: 3000
    basis: HMRC, Capital Gains Tax rates and allowances.
  - id: cgt_proceeds_limit
    label: Total proceeds above which disposals are reported, whatever the gain
    value: 50000
    basis: HMRC, Capital Gains Tax, "Work out if you need to pay".

status_classifier:
  min_ocr_confidence: 0.82
  min_extract_confidence: 0.85

validity:
  max_hole_days: 7
  # A window places a document by its issue date, and only when it states neither a tax year nor a period.
  windows:
    - id: in_year # 6 April to 5 April
      from: start
      to: end
    - id: on_leaving # from 6 April to the first pay run after the year, 10 May
      from: start
      to: end + 35 days
    - id: after_event # from 6 April to the 4 July after the year
      from: start
      to: end + 90 days
    - id: year_end # from the last pay run, 1 March, to the end of the next February
      from: end - 35 days
      to: end + 329 days
    - id: monthly_statement # 1 May to 30 April: one dated in April looks back on the year just ended
      from: start + 25 days
      to: end + 25 days
    - id: statement_or_summary # the same, with until 30 June for a yearly summary
      from: start + 25 days
      to: end + 86 days
    - id: own_record # kept in the year, or written up by the filing deadline
      from: start + 25 days
      to: end + 301 days
    - id: before_year # the calendar year in which the tax year starts
      from: start - 96 days
      to: end - 95 days
    - id: in_year_or_after # from 6 April to the end of the February after the year
      from: start
      to: end + 329 days
    - id: from_year_start # may be issued years later
      from: start
    - id: around_year # from the January before the year to the February after it
      from: start - 96 days
      to: end + 329 days
    - id: any_age

conflict_rules:
  tolerance: 1
  # Ranks matter only between kinds that stand in for each other. An agent's statement and the landlord's
  # rent record rank equally, so a difference between them is a conflict.
  # Bank statements rank below both: they show rent after fees.
  ranks:
    P60: 3
    P45: 2
    FinalPayslipYTD: 1
    Accounts: 2
    SalesRecords: 1
    LettingAgentStatements: 1
    TenancyLedger: 1
    BankStatements: 0
