# The words that case files use, and the facts and documents that more than one schedule shares.
---
source_types:
  - id: Employment
    label: job
    unnamed: your employer
    preposition: from
    usual_income: Employment
  - id: Business
    label: business
    unnamed: your business
    usual_income: SelfEmployment
  - id: PropertyAsset
    label: property
    unnamed: the property you let
    usual_income: UKPropertyRent
  - id: Partnership
    label: partnership
    unnamed: your partnership
    preposition: from
    usual_income: PartnershipShare
  - id: Account
    label: account or investment
    unnamed: your savings or investments
    preposition: from
    usual_income: UKInterest
  - id: Pension
    label: pension
    unnamed: your pension provider
    preposition: from
    usual_income: Pension
  - id: Trust
    label: trust or estate
    unnamed: the trust or estate
    preposition: from
    usual_income: TrustIncome
  - id: Disposal
    label: sale or gift of an asset
    unnamed: the asset you sold or gave away
    usual_income: DisposalProceeds
    one_off: true

# Amounts are the taxpayer's own share, before expenses. A negative amount is a loss.
income_types:
  - { id: Employment, label: pay, source_type: Employment }
  - { id: SelfEmployment, label: takings before expenses, source_type: Business }
  - { id: UKPropertyRent, label: rent, source_type: PropertyAsset }
  - { id: PartnershipShare, label: share of the profit, source_type: Partnership, may_be_loss: true }
  - { id: UKInterest, label: interest, source_type: Account }
  - { id: UKDividends, label: dividend income, source_type: Account }
  - { id: Pension, label: pension income, source_type: Pension }
  - { id: StatePension, label: State Pension }
  - { id: ForeignInterest, label: overseas interest, source_type: Account }
  - { id: ForeignDividends, label: overseas dividend income, source_type: Account }
  - { id: ForeignPension, label: overseas pension income, source_type: Pension }
  - { id: ForeignPropertyRent, label: overseas rent, source_type: PropertyAsset }
  - { id: TrustIncome, label: trust or estate income, source_type: Trust }
  - { id: DisposalProceeds, label: sale price, source_type: Disposal, one_off: true }
  - { id: CapitalGain, label: gain or loss, source_type: Disposal, may_be_loss: true, one_off: true }
  - { id: LifePolicyGain, label: life insurance gain, source_type: Account, one_off: true }
  - { id: MiscellaneousIncome, label: casual or other income }

expense_categories:
  - { id: FinanceCosts, label: mortgage or loan interest, source_types: [PropertyAsset, Business] }
  - { id: Repairs, label: repairs, source_types: [PropertyAsset, Business], one_off: true }
  - { id: AgentFees, label: agent's fees, source_types: [PropertyAsset, Business] }
  - { id: Travel, label: travel, source_types: [Business, PropertyAsset, Employment] }
  - { id: Other, label: other expenses, source_types: [Business, PropertyAsset, Employment] }

facts:
  - id: has_student_loan
    label: is repaying a student loan
    question: Were you repaying a student or postgraduate loan in {tax_year}?
    default: false
    shown_by:
      boxes: [SA100_TR5-student-loan_b2, SA100_TR5-student-loan_b3]
  # Only a stated zero counts. An amount that is not known never excuses a paper, and is not asked for here.
  - id: had_no_income
    of: [Employment, Business, PropertyAsset, Account, Pension, Trust]
    label: brought in nothing in the year
    derive: exists(IncomeItem) and not exists(IncomeItem[not has_amount or amount != 0])
  - id: has_transition_profit
    of: [Business, Partnership]
    label: has transition profit from 2023-24 still to be taxed
    question: Is extra profit of {source} from the 2023-24 change of tax rules being spread over later years?
    default: false
  - id: brings_forward_losses
    of: [Business, PropertyAsset]
    label: has losses or finance costs brought forward
    question: Does {source} have losses or unused loan interest from before {tax_year}?
    default: false
  - id: declines_allowance
    of: [Business, PropertyAsset]
    label: cannot use the tax-free allowance, or claims a loss in its place
    question: >-
      For {source} in {tax_year}, do you want to claim a loss, or did any of the income come from your own
      company or partnership, or from your employer or your spouse's?
    default: false
  - id: claims_allowance
    of: [Business, PropertyAsset]
    label: claims the tax-free allowance in place of expenses
    question: For {source} in {tax_year}, are you taking the flat tax-free allowance instead of your costs?
    default: false

document_kinds:
  - id: BankStatements
    label: bank statements
    plural: true
    help: >-
      You can download the statements from your online banking. A personal account will do if the money went
      through it.
    formats: [pdf, csv, xlsx]
    window: monthly_statement
    adds_up: always
  - id: ExpenseReceipts
    label: expense receipts and invoices
    plural: true
    help: These are the bills and receipts for the costs you are claiming. Clear photos are fine.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year
    adds_up: always
  - id: PriorYearReturn
    label: previous tax return
    help: >-
      We need the one for the year to 5 April {start_year}. You can download it from your HMRC online account,
      or ask whoever prepared it.
    formats: [pdf]
    window: any_age
    serves_all_sources: true
