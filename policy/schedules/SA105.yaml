# SA105, for UK property. One form covers every property, but each has its own evidence. The 2025-26 overlay
# removes all that concerns furnished holiday lettings (FHL).
---
triggers:
  - id: SA105
    description: >-
      A UK property, or a holiday let in the European Economic Area, brought rent that neither the property
      allowance nor Rent a Room relief wholly exempts.
    per: [PropertyAsset]
    when: >-
      exists(IncomeItem[type = 'UKPropertyRent'])
      or (exists(IncomeItem[type = 'ForeignPropertyRent']) and candidate_FHL and in_EEA)
    unless: exempt_room or exempt_rent

schedules:
  - id: SA105
    title: UK property
    guidance: [property-pages, property-allowance, rent-a-room]
    evidence:
      - id: LettingAgentStatements
        role: REQUIRED
        unless: had_no_income
        applies: The property brought in rent in the year.
        acceptable_alternatives: [TenancyLedger, BankStatements]
        ask_first:
          kind: TenancyLedger
          when: not has_letting_agent and not exists(ExpenseItem[category = 'AgentFees'])
        whole_period: true
        boxes: [SA105_b20, SA105_b27]
        boxes_when:
          - when: candidate_FHL
            boxes: [SA105_b5, SA105_b8]
        why: >-
          Your return must show all the rent for the year before any fees were taken off, and the fees as a
          cost.
        guidance: [records-rent, property-income]
      - id: MortgageInterestCertificate
        role: CONDITIONALLY_REQUIRED
        condition: exists(ExpenseItem[category = 'FinanceCosts']) and not claims_allowance
        applies: The property has a mortgage or loan, and the property allowance is not claimed.
        whole_period: true
        boxes: [SA105_b44]
        boxes_when:
          - when: candidate_FHL
            boxes: [SA105_b7]
          - when: non_residential
            boxes: [SA105_b26]
        why: >-
          The interest on your loan can lower your tax but the repayments cannot, and this shows which is
          which.
        guidance: [property-finance-costs]
      - id: ExpenseReceipts
        role: CONDITIONALLY_REQUIRED
        condition: exists(ExpenseItem[category != 'FinanceCosts']) and not claims_allowance
        unless: >-
          not exists(ExpenseItem[category != 'FinanceCosts', category != 'AgentFees'])
          and agent_fees_on_statements
        applies: >-
          Expenses are claimed, other than finance costs and fees that the agent's statements show, and the
          property allowance is not.
        boxes: [SA105_b24, SA105_b25, SA105_b27, SA105_b28, SA105_b29]
        boxes_when:
          - when: candidate_FHL
            boxes: [SA105_b6, SA105_b8, SA105_b9]
        why: The costs of letting lower your tax, but each one needs a record behind it.
        basis: guidance
        guidance: [records-rent, property-expenses]
      - id: FHLOccupancyLog
        role: CONDITIONALLY_REQUIRED
        condition: candidate_FHL
        applies: The property may qualify as a furnished holiday letting.
        boxes: [SA105_b5, SA105_b19]
        why: A holiday let has its own tax rules only if it was available for 210 days and let for 105.
        guidance: [holiday-let-conditions]
      - id: OwnershipShareProof
        role: CONDITIONALLY_REQUIRED
        condition: property_joint_ownership or unequal_spouse_shares
        applies: The property is jointly owned.
        boxes: [SA105_b3, SA105_b20]
        boxes_when:
          - when: candidate_FHL
            boxes: [SA105_b3, SA105_b5]
        why: You are taxed only on your own share of the rent, so we need to see what that share is.
        guidance: [property-joint-ownership]
      - id: Form17
        role: CONDITIONALLY_REQUIRED
        condition: unequal_spouse_shares
        applies: Spouses or civil partners are taxed on unequal shares.
        boxes: [SA105_b3, SA105_b20]
        why: Without it, a married couple or civil partners are taxed on half of the rent each.
        guidance: [property-joint-ownership]
      - id: ReplacementItemReceipts
        role: CONDITIONALLY_REQUIRED
        condition: replaced_domestic_items and not claims_allowance
        applies: Relief is claimed for replacing domestic items, and not the property allowance.
        boxes: [SA105_b36]
        why: The cost of replacing furniture and appliances for your tenants can lower your tax.
        guidance: [property-profit]
      - id: NRL6Certificate
        role: CONDITIONALLY_REQUIRED
        condition: rent_taxed_at_source
        applies: Tax was withheld from the rent because the landlord lives abroad.
        boxes: [SA105_b21]
        why: It shows the tax already taken off your rent, which comes off your bill.
        guidance: [property-income]
      - id: PriorYearReturn
        role: CONDITIONALLY_REQUIRED
        condition: brings_forward_losses
        applies: Losses or finance costs are brought forward.
        boxes: [SA105_b39, SA105_b45]
        boxes_when:
          - when: candidate_FHL
            boxes: [SA105_b14]
        why: It shows the losses and loan interest carried forward, which can lower your tax for this year.
        guidance: [property-profit]
      - id: TenancyAgreement
        role: OPTIONAL
        boxes: [SA105_b1, SA105_b20]
        boxes_when:
          - when: candidate_FHL
            boxes: [SA105_b1, SA105_b5]
        why: It helps us check the rent and the dates for which the property was let.
        guidance: [records-rent]

facts:
  # The limit is halved when someone else also receives rent from the home.
  - id: within_rent_a_room_limit
    label: has lodgers' rent within the Rent a Room limit
    derive: >-
      sum(IncomeItem[type = 'UKPropertyRent', rent_a_room, amount > 0]) <= rent_a_room_shared_limit
      or (sum(IncomeItem[type = 'UKPropertyRent', rent_a_room, amount > 0]) <= rent_a_room_limit
      and not exists(PropertyAsset[rent_a_room, property_joint_ownership or rent_a_room_shared]))
  - id: exempt_room
    of: [PropertyAsset]
    label: is exempt under Rent a Room relief
    derive: >-
      rent_a_room and within_rent_a_room_limit and not declines_allowance
      and not exists(IncomeItem[amount < 0])
  - id: within_property_allowance
    label: has rent within the property allowance, UK and overseas together
    derive: >-
      sum(IncomeItem[type in ('UKPropertyRent', 'ForeignPropertyRent'), amount > 0, not exempt_room])
      <= property_allowance
  # A loss, or residential finance costs, can be claimed only by giving up the allowance.
  - id: bars_property_allowance
    of: [PropertyAsset]
    label: rules out the property allowance
    derive: >-
      declines_allowance or exists(IncomeItem[amount < 0])
      or (exists(ExpenseItem[category = 'FinanceCosts']) and not non_residential and not claims_allowance)
  - id: exempt_rent
    label: has rent that the property allowance wholly exempts
    derive: within_property_allowance and not exists(PropertyAsset[bars_property_allowance, not exempt_room])
  - id: rent_a_room
    of: [PropertyAsset]
    label: is a furnished room let in the taxpayer's home
    question: Is the rent from {source} paid by a lodger in your own home?
    default: false
  - id: rent_a_room_shared
    of: [PropertyAsset]
    label: also pays rent to someone else in the home
    question: Did anyone else, such as your partner, also get rent from {source} in {tax_year}?
    default: false
  - id: property_joint_ownership
    of: [PropertyAsset]
    label: is jointly owned
    question: Do you own {source} with someone else?
    default: false
  - id: has_letting_agent
    of: [PropertyAsset]
    label: is let through an agent
    question: Did a letting agent collect the rent from {source} in {tax_year}?
    default: false
  - id: agent_fees_on_statements
    of: [PropertyAsset]
    label: has its agent's fees shown on the agent's statements
    question: Do your letting agent's statements for {source} show all the fees that you paid the agent?
    default: false
    shown_by:
      kinds: [LettingAgentStatements]
      boxes: [SA105_b27]
  - id: candidate_FHL
    of: [PropertyAsset]
    label: may be a furnished holiday letting
    question: Was {source} let furnished to holidaymakers in {tax_year}?
    default: false
  - id: in_EEA
    of: [PropertyAsset]
    label: is in the European Economic Area
    question: Is {source} in the European Union, Iceland, Liechtenstein or Norway?
    default: false
  - id: non_residential
    of: [PropertyAsset]
    label: is not a dwelling
    question: Is {source} a shop, an office, land or something else that is not a home?
    default: false
  - id: unequal_spouse_shares
    of: [PropertyAsset]
    label: is split unequally between spouses
    question: >-
      Have you and your spouse or civil partner asked HMRC to tax the rent from {source} other than half each?
    default: false
  - id: replaced_domestic_items
    of: [PropertyAsset]
    label: had domestic items replaced
    question: Did you replace furniture, carpets or appliances at {source} in {tax_year}?
    default: false
    one_off: true
  - id: rent_taxed_at_source
    of: [PropertyAsset]
    label: had tax withheld from its rent
    question: >-
      Did your agent or tenant take tax off the rent from {source} in {tax_year} because you live abroad?
    default: false

document_kinds:
  - id: LettingAgentStatements
    label: letting agent statements
    plural: true
    help: >-
      The statements show the rent collected and the fees charged. Your agent can send a summary of the year.
    formats: [pdf, csv]
    window: statement_or_summary
    adds_up: across_periods
  - id: TenancyLedger
    label: record of rent received
    help: A spreadsheet with the date and amount of each payment is enough.
    formats: [xlsx, csv]
    window: own_record
    adds_up: across_periods
  - id: MortgageInterestCertificate
    label: mortgage interest certificate
    help: Ask your lender for it. It must show the interest charged separately from your repayments.
    formats: [pdf, png, jpeg]
    window: year_end
  - id: FHLOccupancyLog
    label: holiday let booking calendar
    help: >-
      It should show the days the property was available and the days it was let. Your booking site can export
      it.
    formats: [xlsx, csv, pdf]
    window: own_record
    adds_up: across_periods
  - id: OwnershipShareProof
    label: proof of ownership
    help: Send the Land Registry title or the deed that says who owns what share.
    formats: [pdf, png, jpeg]
    window: any_age
  - id: Form17
    label: Form 17
    help: This is the declaration of your shares that you and your spouse or civil partner sent to HMRC.
    formats: [pdf, png, jpeg]
    window: any_age
  - id: ReplacementItemReceipts
    label: replacement furnishing receipts
    plural: true
    help: Send the receipt for each piece of furniture, carpet or appliance that replaced an old one.
    formats: [pdf, png, jpeg]
    window: in_year
    adds_up: always
  - id: NRL6Certificate
    label: NRL6 certificate
    help: >-
      It shows the tax taken off your rent because you live abroad. Your agent or tenant sends it by 5 July.
    formats: [pdf, png, jpeg]
    window: year_end
    adds_up: always
  - id: TenancyAgreement
    label: tenancy agreement
    help: This is the contract that you or your agent signed with the tenant.
    formats: [pdf, png, jpeg]
    window: any_age
    adds_up: always
