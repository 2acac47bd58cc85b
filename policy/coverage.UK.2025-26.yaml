# 6 April 2025 to 5 April 2026. Furnished holiday lettings are abolished, the foreign income and gains (FIG)
# regime replaces the remittance basis, directors of close companies have new boxes, and the Winter Fuel
# Payment is taken back from those with higher incomes.
---
deadlines:
  - { id: p60, label: Employers give out P60s, date: 2026-05-31 }
  - { id: p11d, label: Employers give out P11Ds, date: 2026-07-06 }
  - { id: second_payment_on_account, label: Second payment on account, date: 2026-07-31 }
  - { id: register, label: Tell HMRC that a return is needed, date: 2026-10-05 }
  - { id: paper_return, label: Paper return, date: 2026-10-31 }
  - id: pay_through_tax_code
    label: Online return to pay through the tax code
    date: 2026-12-30
    reminder: >-
      If we can file by {date} and you owe less than £3,000, HMRC may be able to collect it from your pay or
      pension in instalments, instead of in one sum.
    reminder_for: [Employment, Pension]
  - { id: online_return, label: Online return and payment, date: 2027-01-31, filing: true }
  - { id: amend, label: Last day to amend the return, date: 2028-01-31 }

parameters:
  - id: winter_fuel_income_limit
    label: Income above which the Winter Fuel Payment is taken back
    value: 35000
    basis: Third parties' transcriptions of SA100 2026 and its notes.

facts:
  # Takings and rent are counted before expenses, so this errs towards asking.
  - id: over_winter_fuel_limit
    label: has income over the limit for keeping the Winter Fuel Payment
    derive: >-
      sum(IncomeItem[not type in ('DisposalProceeds', 'CapitalGain'), amount > 0, not is_isa])
      > winter_fuel_income_limit
  - id: received_winter_fuel_payment
    ask_when: exists(IncomeItem[type = 'StatePension']) and over_winter_fuel_limit
  - id: let_overseas
    derive: exists(IncomeItem[type = 'ForeignPropertyRent'])
  # Income of a remittance basis year is still taxed when it is brought in. A FIG claim is made, source by
  # source, on the foreign pages.
  - id: has_foreign_pages_entry
    derive: >-
      claims_FTCR or has_other_foreign_income or remitted_earlier_income
      or (claims_FIG and has_foreign_income)
  # A FIG claim also forfeits the annual exempt amount.
  - id: gains_over_exemption
    derive: >-
      gains_over_annual_amount
      or (claims_FIG and exists(IncomeItem[type = 'CapitalGain', amount > 0, not exempt_disposal]))

triggers:
  - id: SA105
    description: >-
      A UK property brought rent that neither the property allowance nor Rent a Room relief wholly exempts.
    when: exists(IncomeItem[type = 'UKPropertyRent'])
  - id: SA109
    description: >-
      The taxpayer was not UK resident all year, was also resident elsewhere, or uses the foreign income and
      gains regime, the repatriation facility, Overseas Workday Relief or relief under a treaty.
    when: has_residence_matter or claims_FIG or uses_repatriation_facility

schedules:
  - id: SA100
    evidence:
      - id: WinterFuelLetter
        role: CONDITIONALLY_REQUIRED
        condition: received_winter_fuel_payment
        unless: not over_winter_fuel_limit
        applies: A Winter Fuel Payment was received, and income is over the limit for keeping it.
        boxes: [SA100_TR5-winter-fuel_b1]
        why: At your level of income the payment is taken back through tax, so we need the amount.
        guidance: [records-benefits]
  - id: SA102
    evidence:
      - id: CloseCompanyRecords
        role: CONDITIONALLY_REQUIRED
        condition: close_company_director
        applies: The taxpayer is a director of a close company.
        boxes: [SA102_b7.1, SA102_b7.2, SA102_b7.3, SA102_b7.4]
        why: Directors of small companies must now give their share of the company and the dividends it paid.
        guidance: [records-savings]
  - id: SA104F
    evidence:
      - id: PartnershipStatement
        boxes: [SA104F_b8, SA104F_b28, SA104F_b36, SA104F_b68, SA104F_b77, SA104F_b78, SA104F_b79]
  # A holiday let is now a let like any other: boxes 5 to 19 are out of use.
  - id: SA105
    evidence:
      - { id: FHLOccupancyLog, remove: true }
      - { id: LettingAgentStatements, boxes_when: null }
      - { id: ExpenseReceipts, boxes_when: null }
      - { id: OwnershipShareProof, boxes_when: null }
      - { id: PriorYearReturn, boxes_when: null }
      - { id: TenancyAgreement, boxes_when: null }
      - id: MortgageInterestCertificate
        boxes_when:
          - when: non_residential
            boxes: [SA105_b26]
  - id: SA106
    evidence:
      - id: RemittanceRecords
        role: CONDITIONALLY_REQUIRED
        condition: remitted_earlier_income
        applies: Income of a year in which the remittance basis was claimed was brought to the UK.
        boxes: [SA106_b7.2, SA106_b7.4]
        why: Overseas income that was left untaxed in an earlier year is taxed when you bring it to the UK.
        guidance: [remittance-basis]
  # Box 28 now means a FIG claim, so the remittance records move to the repatriation facility's boxes.
  - id: SA109
    title: Residence and foreign income and gains
    guidance: [residence-pages, new-residents]
    evidence:
      - id: RemittanceRecords
        condition: uses_repatriation_facility
        applies: Income or gains of earlier years are designated under the temporary repatriation facility.
        boxes: [SA109_b50, SA109_b51, SA109_b53]
        why: They show which of your earlier overseas income and gains you have brought to the UK.

guidance:
  - { id: holiday-let-conditions, remove: true }
  - id: new-residents
    doc_id: CGT-RATES
    title: Capital Gains Tax rates and allowances
    url: https://www.gov.uk/guidance/capital-gains-tax-rates-and-allowances
    locator: If you’re a qualifying new resident from 6 April 2025
    summary: >-
      A newcomer may claim under the foreign income and gains (FIG) regime in the first four years of UK
      residence, after ten abroad. A claim gives up the annual exempt amount.
