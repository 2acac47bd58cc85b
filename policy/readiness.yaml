# yaml-language-server: $schema=../schema/policy.schema.json
# How papers are compared with what is stated, and the words for what each party must do next.
# The figures are the practice's own judgement, not HMRC's rules.
---
readiness:
  tolerance: 50
  tolerance_percent: 1
  least_part_of_last_year: 0.5
  legible_from: 0.7
  joint_ownership: { fact: property_joint_ownership, usual_share: 0.5 }

# A paper's figures in these boxes are added up, and compared with the stated amount.
income_types:
  - { id: Employment, boxes: [SA102_b1] }
  - { id: SelfEmployment, boxes: [SA103S_b9, SA103F_b15] }
  - { id: UKPropertyRent, boxes: [SA105_b20] }
  - { id: PartnershipShare, boxes: [SA104S_b8, SA104F_b8] }
  - { id: UKInterest, boxes: [SA100_TR3_b1, SA100_TR3_b2] }
  - { id: UKDividends, boxes: [SA100_TR3_b4, SA100_TR3_b5] }
  - { id: Pension, boxes: [SA100_TR3_b11] }
  - { id: StatePension, boxes: [SA100_TR3_b8] }
  - { id: ForeignInterest, boxes: [SA106_b4, SA100_TR3_b3] }
  - { id: ForeignDividends, boxes: [SA106_b6, SA100_TR3_b6] }
  - { id: ForeignPension, boxes: [SA106_b9] }
  - { id: ForeignPropertyRent, boxes: [SA106_b14] }
  - { id: DisposalProceeds, boxes: [SA108_b4, SA108_b13.2, SA108_b15, SA108_b24, SA108_b32] }
  - { id: CapitalGain, boxes: [SA108_b6, SA108_b13.4, SA108_b17, SA108_b26, SA108_b34] }
  - id: TrustIncome
    boxes: [SA107_b1, SA107_b3, SA107_b4, SA107_b5, SA107_b16, SA107_b17, SA107_b18]
  - { id: LifePolicyGain, boxes: [SA101_other-uk-income_b4, SA101_other-uk-income_b6] }
  - { id: MiscellaneousIncome, boxes: [SA100_TR3_b17] }

expense_categories:
  - { id: FinanceCosts, boxes: [SA105_b44, SA105_b26, SA103S_b17, SA103F_b25] }
  - { id: Repairs, boxes: [SA105_b25, SA103S_b15, SA103F_b22] }
  - { id: AgentFees, boxes: [SA105_b27, SA103S_b16, SA103F_b28] }
  - { id: Travel, boxes: [SA102_b17, SA103S_b12, SA103F_b20] }

source_types:
  - { id: Business, expense_total_boxes: [SA103S_b20, SA103F_b31] }

# An agent, a lender or a contractor is not the source, so their papers have no `issued_by`.
document_kinds:
  - { id: P60, issued_by: { source_type: Employment }, explained_by: [Employment] }
  - { id: P45, issued_by: { source_type: Employment }, explained_by: [Employment] }
  - { id: FinalPayslipYTD, issued_by: { source_type: Employment }, explained_by: [Employment] }
  - { id: P11D, issued_by: { source_type: Employment }, explained_by: [] }
  - { id: PensionP60, issued_by: { source_type: Pension }, explained_by: [Pension] }
  - { id: PensionP45, issued_by: { source_type: Pension }, explained_by: [Pension] }
  - { id: MiscellaneousIncomeRecords, explained_by: [MiscellaneousIncome] }
  - { id: StatePensionLetter, explained_by: [StatePension] }
  - id: InterestCertificate
    issued_by: { source_type: Account }
    explained_by: [UKInterest, ForeignInterest]
  - id: DividendVouchers
    issued_by: { source_type: Account, always: false }
    explained_by: [UKDividends, ForeignDividends]
  - { id: ChargeableEventCertificate, issued_by: { source_type: Account }, explained_by: [LifePolicyGain] }
  - { id: SalesRecords, explained_by: [SelfEmployment] }
  - { id: Accounts, explained_by: [SelfEmployment] }
  - { id: CISStatements, explained_by: [] }
  - { id: PartnershipStatement, explained_by: [PartnershipShare] }
  - { id: LettingAgentStatements, explained_by: [UKPropertyRent, ForeignPropertyRent] }
  - { id: TenancyLedger, explained_by: [UKPropertyRent, ForeignPropertyRent] }
  - id: ForeignIncomeStatements
    explained_by: [ForeignDividends, ForeignInterest, ForeignPension, ForeignPropertyRent]
  - { id: R185, explained_by: [TrustIncome] }
  - { id: SaleContract, explained_by: [DisposalProceeds, CapitalGain] }
  - { id: CryptoTransactionHistory, explained_by: [DisposalProceeds, CapitalGain] }
  - { id: GiftValuation, explained_by: [DisposalProceeds, CapitalGain] }
  - { id: PropertyDisposalReturn, explained_by: [] }
  - { id: MortgageInterestCertificate, explained_by: [] }
  - { id: TipsRecord, explained_by: [] }
  - { id: TaxableBenefitStatement, explained_by: [] }
  - { id: TerminationLetter, explained_by: [] }
  - { id: ShareSchemeRecords, explained_by: [] }

schedules:
  - id: SA100
    evidence:
      - { id: InterestCertificate, per_account: UKInterest }
      - { id: DividendVouchers, per_account: UKDividends }
      - { id: PensionP60, per_account: Pension }
  - id: SA101
    evidence:
      - { id: ChargeableEventCertificate, per_account: LifePolicyGain }
  - id: SA102
    evidence:
      - { id: P60, per_account: Employment }
  - id: SA105
    evidence:
      - { id: MortgageInterestCertificate, per_account: FinanceCosts }

task_templates:
  # These are said to the client, so they hold no amount and no other person's name.
  send_paper: Send us your {document} {source}.
  send_periods: Send us your {document} {source} covering {periods}.
  send_accounts: Send us your {document} {source}, from {accounts}.
  resend_paper: Send us your {document} {source}. We could not use the one that you sent.
  confirm_year: Confirm that you have told us about all your income and gains in {tax_year}.
  finish_questions: "Answer a few more questions about your year. The first is: {question}"

  # These are said to staff.
  follow_up: The client was not sure how to answer “{question}” Find out, and answer it for them.
  review_answer: To “{question}” the client answered {answer}.
  review_was: The answer before was {answer}.
  review_after_confirming: They had already confirmed the year.
  review_overrides_staff: Our own records said otherwise.
  review_removes: Last year needed {needs}, and this answer says that this year does not.
  answer_yes: "yes"
  answer_no: "no"
  answer_not_sure: that they were not sure
  sort_paper: Say what the {sent} is, or reject it.
  check_paper: Check the {sent} {source}.
  settle_conflict: "Decide which paper {source} is right: {figures}."
  decide_waiver: Accept or decline the proposal to do without the {document} {source}.

  # A discrepancy gives both figures, and where each came from.
  amount_differs: "The {label} {source}: {stated_by} {stated}, but the papers show {compared} ({sent})."
  share_differs: >-
    The {label} {source}: {stated_by} {stated}, but the client's share of the {whole} on the papers is
    {compared} ({sent}).
  below_last_year: "The {label} {source}: the client says {stated}, but last year it was {compared}."
  unlisted_source: >-
    There is a paper from {issuer} ({sent}), which matches no {type} on file. Is there another {type}?
  unexpected_paper: >-
    Nothing on file calls for the {sent} {source}. Is there income or a benefit that is not listed?
  client_answered: The client was asked “{question}” and answered “{answer}”.
  client_says: the client says
  file_says: our records say
  papers_say: other papers show
  all_expenses: total of expenses
  of_account: "{label} ({account})"
  a_paper: "{document} “{file_name}”"
  many_papers: "{document}, {count} papers"
  unsorted: unsorted paper

  # Staff can put these to the client as they stand, or in their own words.
  ask_amount_differs: >-
    The papers that we have do not match the figure for your {label} {source}. Is the figure right, or is
    there another paper still to come?
  ask_below_last_year: >-
    The figure that you gave for your {label} {source} is lower than last year's. Is it right, and if so,
    what changed?
  ask_unlisted_source: >-
    One of the papers that you sent ({document}) does not match any {type} that we know of. Did you have
    another in {tax_year}?
  ask_unexpected_paper: >-
    Thank you for your {document}, which does not match anything that you have told us about. Could you tell
    us what it relates to?
