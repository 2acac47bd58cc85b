# yaml-language-server: $schema=../schema/policy.schema.json
# What each client is asked about their year. A no to a gate stands for everything under it, so its question
# and help must name all that it covers. Each fact's own question is written beside the fact.
---
questionnaire:
  gates:
    # These eight are asked of everyone. With one job, they leave room for four more within twelve.
    - id: jobs
      title: Jobs
      question: Did you have a job at any time in {tax_year}?
      other_question: Apart from {listed}, did you have any other job in {tax_year}?
      help: Include a job that you left, a part-time one, and being a company director, even unpaid.
      adds:
        - { id: Employment, label: A job, name_question: "Who was the employer?", ask_dates: true }
    - id: self_employment
      title: Working for yourself
      question: Did you work for yourself or in a partnership in {tax_year}?
      other_question: Apart from {listed}, did you have any other business or partnership in {tax_year}?
      help: Include freelance work, subcontracting and selling online, however little it made.
      adds:
        - id: SelfEmployment
          label: Your own business
          name_question: What is the business called, or what does it do?
          ask_dates: true
        - id: PartnershipShare
          label: A partnership
          name_question: What is the partnership called?
          ask_dates: true
    - id: property
      title: Property
      question: Did you let out any property or land in {tax_year}?
      other_question: Apart from {listed}, did you let out any other property or land in {tax_year}?
      help: Include a room in your home, a holiday let and property abroad.
      adds:
        - id: UKPropertyRent
          label: A property in the UK
          name_question: What is the first line of its address?
          ask_dates: true
        - id: ForeignPropertyRent
          label: A property abroad
          name_question: Where is it?
          ask_dates: true
    - id: pensions_and_benefits
      title: Pensions and benefits
      question: Were you paid a pension or a state benefit in {tax_year}?
      help: >-
        Include the State Pension, a lump sum from a pension, Jobseeker's Allowance, Carer's Allowance and the
        Winter Fuel Payment.
      income_types: [StatePension]
      facts: [received_taxable_benefits, received_winter_fuel_payment]
    - id: pensions
      under: pensions_and_benefits
      question: Were you paid a workplace, private or overseas pension in {tax_year}?
      other_question: Apart from {listed}, were you paid any other workplace, private or overseas pension?
      adds:
        - { id: Pension, label: A UK pension, name_question: "Who pays it?", ask_dates: true }
        - { id: ForeignPension, label: An overseas pension, name_question: "Who pays it?", ask_dates: true }
    - id: other_income
      title: Savings and other income
      question: Did you have any interest, dividends or other income in {tax_year}?
      help: >-
        Include savings, shares, government bonds, a life insurance payout, money from a trust or from the
        estate of someone who died, redundancy pay, shares from an employer and casual earnings.
      income_types: [MiscellaneousIncome]
      facts:
        - received_estate_income
        - received_termination_payment
        - has_share_scheme_income
    - id: savings
      under: other_income
      question: Did you get interest, dividends or a gain on a life insurance policy in {tax_year}?
      other_question: Apart from {listed}, did any other account, shares or policy pay you in {tax_year}?
      help: You can leave out an ISA.
      adds:
        - { id: UKInterest, label: Interest from a UK account, name_question: "Which bank is it with?" }
        - { id: UKDividends, label: Dividends from UK shares, name_question: "Which company or platform?" }
        - { id: ForeignInterest, label: Interest from abroad, name_question: "Which bank is it with?" }
        - { id: ForeignDividends, label: Dividends from abroad, name_question: "Which company or platform?" }
        - { id: LifePolicyGain, label: A gain on a life policy or bond, name_question: "Who is the insurer?" }
    - id: trusts
      under: other_income
      question: Did you get income from a trust in {tax_year}?
      other_question: Apart from {listed}, did you get income from any other trust in {tax_year}?
      adds:
        - { id: TrustIncome, label: A trust or estate, name_question: "What is it called?" }
    - id: sales
      title: Selling or giving away
      question: Did you sell or give away shares, property or crypto in {tax_year}?
      other_question: Apart from {listed}, did you sell or give away any shares, property or crypto?
      help: Include swapping one coin for another, and selling a business or something valuable, such as art.
      adds:
        - id: DisposalProceeds
          with: [CapitalGain]
          label: Something you sold or gave away
          name_question: What was it?
    - id: reliefs_and_charges
      title: Reliefs and charges
      question: >-
        In {tax_year}, did you pay into a pension, give to charity, repay a student loan, get Child Benefit or
        have any tax relief to claim?
      help: >-
        Include Child Benefit that your partner got, Marriage Allowance, Married Couple's Allowance, investing
        in start-ups, a business loan, seafarers' relief, a loss or put-off gain on something you sold, and a
        letter saying that your pension savings went over the yearly limit.
      facts:
        - claims_pension_relief
        - exceeded_pension_allowance
        - claims_gift_aid
        - has_student_loan
        - pays_child_benefit_charge
        - transfers_marriage_allowance
        - has_capital_gains_claim
    - id: start_ups
      under: reliefs_and_charges
      question: Did you invest in small companies under a scheme that gives tax relief for {tax_year}?
      help: These are the EIS, the SEIS and Venture Capital Trusts.
      facts: [claims_EIS, claims_SEIS, claims_VCT]
    - id: abroad
      title: Living or earning abroad
      question: Did you live abroad, pay tax abroad or have income from abroad in {tax_year}?
      help: >-
        Include moving to or from the UK in the last four years, and bringing earlier overseas income here.
      facts:
        - non_resident
        - split_year
        - dual_resident
        - claims_FTCR
        - has_other_foreign_income
        - claims_treaty_relief
        - claims_overseas_workday_relief
        - claims_remittance_basis
        - claims_FIG
        - uses_repatriation_facility
        - remitted_earlier_income
    # Its one fact covers both income and reliefs, so a yes to either of those gates asks it.
    - { id: uncommon_income, under: other_income, facts: [has_additional_information] }
    - { id: uncommon_reliefs, under: reliefs_and_charges, facts: [has_additional_information] }

    # The rest are asked of each source. One with no question is always open.
    - id: job_extras
      per: [Employment]
      question: At {source}, did you get perks or tips, pay work costs yourself, or act as a director?
      help: Perks are such things as a company car or medical insurance, even if taxed through your payslips.
      facts:
        - BenefitInKind
        - benefits_payrolled
        - received_tips
        - claims_job_expenses
        - job_expenses_flat_rate
        - close_company_director
    - { id: trade, per: [Business], facts: [cis_subcontractor, reports_small_trade, declines_allowance] }
    - id: business_costs
      per: [Business]
      question: Did {source} have any costs in {tax_year}?
      help: Include staff, equipment, using your own car and working from home.
      expense_categories: [Travel, Repairs, FinanceCosts, AgentFees, Other]
      facts: [claims_vehicle_costs, claims_use_of_home, claims_capital_allowances, has_staff]
    - id: business_accounts
      per: [Business]
      question: Is {source} registered for VAT, or is there anything unusual about its accounts?
      help: >-
        Say yes if its year does not end between 31 March and 5 April, it counts sales when they are billed,
        it has losses or extra profit from an earlier year, or you were told to use the full tax return pages.
      facts:
        - vat_registered
        - accounts_need_adjusting
        - uses_traditional_accounting
        - brings_forward_losses
        - has_transition_profit
        - uses_full_pages
    - { id: partnership, per: [Partnership], facts: [has_other_income, has_transition_profit] }
    - { id: letting, per: [PropertyAsset], facts: [rent_a_room, has_letting_agent, declines_allowance] }
    - id: co_owners
      per: [PropertyAsset]
      question: Does anyone else own part of {source}, or get some of its rent?
      facts: [property_joint_ownership, rent_a_room_shared, unequal_spouse_shares]
    - id: property_costs
      per: [PropertyAsset]
      question: Did you have any costs for {source} in {tax_year}?
      help: Include a mortgage, repairs, an agent's fees, insurance and replacing furniture.
      expense_categories: [FinanceCosts, Repairs, AgentFees, Travel, Other]
      facts: [agent_fees_on_statements, replaced_domestic_items]
    - id: unusual_letting
      per: [PropertyAsset]
      question: Is there anything unusual about how {source} is let?
      help: >-
        Say yes if it is a holiday let, it is not a home, it has losses from an earlier year, or tax was taken
        off the rent because you live abroad.
      facts: [candidate_FHL, in_EEA, non_residential, brings_forward_losses, rent_taxed_at_source]
    - { id: allowance, per: [Business, PropertyAsset], facts: [claims_allowance] }
    - { id: account, per: [Account], facts: [is_isa, foreign_tax_deducted] }
    - id: mixed_account
      per: [Account]
      question: Did {source} pay you any other sort of income in {tax_year}?
      help: A platform may pay both interest and dividends, from the UK and from abroad.
      income_types: [UKInterest, UKDividends, ForeignInterest, ForeignDividends, LifePolicyGain]
    - id: sale
      per: [Disposal]
      facts: [exempt_disposal, given_away, residential_property, cryptoasset, needed_60_day_return]

# These papers stay true from year to year, so rolling forward keeps them, still verified.
document_kinds:
  - { id: OwnershipShareProof, permanent: true }
  - { id: Form17, permanent: true }

questionnaire_templates:
  whole_year: Did you have {source} for the whole year, from {start} to {end}?
  had: Did you have {source} at any time in {tax_year}?
  start: Did your income {source} begin during {tax_year}? If so, on what date?
  held: the {label} ({source})
  name: What name shall we use for this {label}?
  share: What percentage of {source} is yours?
  has_income: Did you get any {label} {source} in {tax_year}?
  has_expense: In {tax_year}, did you spend money on {label} {source}?
  added: Did you have {source} in {tax_year}?
  no_income: Is it right that you had no income at all in {tax_year}?
  year_help: The year ran from {start} to {end}.
  optional_help: You can leave this blank.
  needs_source: Add each one, or change your answer to no.
  needs_income: Go back and answer yes to the sort of income that you had.
  other_title: Last questions
  confirmation: >-
    I confirm that these answers are right, and cover all my income and gains from {start} to {end}.
