# SA106, for foreign income. A little untaxed interest and small dividends may go on SA100 instead, but only
# while there is no other foreign income: once these pages are needed, both move here.
---
triggers:
  - id: SA106
    description: >-
      There is foreign income that is neither exempt nor small enough for the main return, or a claim to
      relief on it.
    when: has_foreign_income or has_foreign_pages_entry
    unless: not needs_foreign_pages

schedules:
  - id: SA106
    title: Foreign
    guidance: [foreign-pages]
    evidence:
      - id: ForeignIncomeStatements
        role: CONDITIONALLY_REQUIRED
        per: [Account, Pension, PropertyAsset]
        condition: >-
          exists(IncomeItem[type in ('ForeignInterest', 'ForeignDividends', 'ForeignPension'), not is_isa])
          or (let_overseas and (not exempt_rent or exists(IncomeItem[not has_amount])))
        unless: had_no_income
        applies: The account, pension or property brought foreign income that is not exempt.
        boxes: [SA106_b4, SA106_b6]
        boxes_when:
          - when: exists(IncomeItem[type = 'ForeignPension'])
            boxes: [SA106_b9]
          - when: exists(IncomeItem[type = 'ForeignPropertyRent'])
            boxes: [SA106_b14]
        why: Income from abroad goes on your UK return, even if it was taxed there or never brought here.
        basis: guidance
        guidance: [records-overseas]
      - id: ForeignTaxProof
        role: CONDITIONALLY_REQUIRED
        condition: claims_FTCR
        applies: Foreign Tax Credit Relief is claimed.
        boxes: [SA106_b2]
        why: Tax that you paid abroad can come off your UK bill, if there is proof that you paid it.
        basis: guidance
        guidance: [records-overseas]
      - id: OtherForeignIncomeRecords
        role: CONDITIONALLY_REQUIRED
        condition: has_other_foreign_income
        applies: There is foreign income other than interest, dividends, a pension or rent.
        boxes: [SA106_b9, SA106_b11]
        why: Income from abroad goes on your UK return, even if it was taxed there or never brought here.
        basis: guidance
        guidance: [records-overseas]
      - id: OverseasPropertyRecords
        role: OPTIONAL
        per: [PropertyAsset]
        condition: let_overseas and exists(ExpenseItem) and not (exempt_rent or claims_allowance)
        applies: An overseas property has expenses or a loan.
        boxes: [SA106_b17, SA106_b24.1]
        why: The costs of letting a property abroad, and interest on a loan for it, can lower your tax.
        guidance: [records-overseas]

facts:
  # Until 2024-25 a holiday let in the European Economic Area goes on SA105 instead.
  - id: let_overseas
    of: [PropertyAsset]
    label: has rent that belongs on the foreign pages
    derive: exists(IncomeItem[type = 'ForeignPropertyRent']) and not (candidate_FHL and in_EEA)
  - id: has_foreign_income
    label: has foreign income
    derive: >-
      has_other_foreign_income or exists(PropertyAsset[let_overseas])
      or exists(IncomeItem[type in ('ForeignInterest', 'ForeignDividends', 'ForeignPension'), not is_isa])
  - id: has_foreign_pages_entry
    label: has a claim or a kind of income that only the foreign pages hold
    derive: claims_FTCR or has_other_foreign_income
  - id: needs_foreign_pages
    label: has foreign income or a claim that the main return cannot hold
    derive: >-
      has_foreign_pages_entry
      or exists(IncomeItem[type = 'ForeignPension'])
      or exists(IncomeItem[type = 'ForeignInterest', foreign_tax_deducted, not is_isa])
      or sum(IncomeItem[type = 'ForeignInterest', not is_isa]) > foreign_interest_limit
      or sum(IncomeItem[type = 'ForeignDividends', not is_isa]) > foreign_dividends_limit
      or (exists(PropertyAsset[let_overseas]) and (not exempt_rent
      or exists(IncomeItem[type in ('ForeignInterest', 'ForeignDividends'), not is_isa])))
  - id: claims_FTCR
    label: claims Foreign Tax Credit Relief
    question: Did you pay tax abroad in {tax_year} that you want taken off your UK tax?
    default: false
    ask_when: exists(Account[foreign_tax_deducted, not is_isa])
  - id: foreign_tax_deducted
    of: [Account]
    label: had foreign tax taken off its interest
    question: Was foreign tax taken off the interest from {source} in {tax_year}?
    default: false
  - id: has_other_foreign_income
    label: has another kind of foreign income
    question: >-
      Did you have income from abroad in {tax_year} other than wages, interest, dividends, a pension or rent?
    default: false

document_kinds:
  - id: ForeignIncomeStatements
    label: statements of overseas income
    plural: true
    help: >-
      Ask the bank, company, pension provider or agent that paid you. If its statements run January to
      December, send both that overlap the UK tax year.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year_or_after
    adds_up: across_periods
  - id: ForeignTaxProof
    label: proof of tax paid abroad
    help: Send the foreign tax bill or return, or a certificate from whoever took the tax off.
    formats: [pdf, png, jpeg]
    window: in_year_or_after
    adds_up: always
  - id: OtherForeignIncomeRecords
    label: records of other overseas income
    plural: true
    help: Send whatever shows who paid you, how much and when, such as a royalty or benefit statement.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year_or_after
    adds_up: always
  - id: OverseasPropertyRecords
    label: bills and loan statements
    plural: true
    help: Send the agent's and suppliers' bills, and your lender's statement of interest.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year_or_after
    adds_up: always
