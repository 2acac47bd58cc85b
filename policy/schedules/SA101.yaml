# SA101, for less common income and reliefs.
---
triggers:
  - id: SA101
    description: There is a life policy gain, or another less common kind of income or relief.
    when: >-
      exists(IncomeItem[type = 'LifePolicyGain'])
      or claims_EIS or claims_SEIS or claims_VCT
      or received_termination_payment or has_share_scheme_income
      or exceeded_pension_allowance or has_additional_information

schedules:
  - id: SA101
    title: Additional information
    guidance: [return-additional-information]
    evidence:
      - id: ChargeableEventCertificate
        role: CONDITIONALLY_REQUIRED
        per: [Account]
        condition: exists(IncomeItem[type = 'LifePolicyGain'])
        applies: A life insurance policy or investment bond made a gain.
        boxes:
          - SA101_other-uk-income_b4
          - SA101_other-uk-income_b5
          - SA101_other-uk-income_b6
          - SA101_other-uk-income_b7
        why: It shows the gain on your policy and how long you held it, which decide whether any tax is due.
        basis: guidance
        guidance: [records-life-policies]
      - id: EISCertificate
        role: CONDITIONALLY_REQUIRED
        condition: claims_EIS
        applies: Enterprise Investment Scheme relief is claimed.
        boxes: [SA101_other-tax-reliefs_b2]
        why: The tax relief on this investment cannot be claimed without the certificate.
        basis: guidance
        guidance: [eis-claim]
      - id: SEISCertificate
        role: CONDITIONALLY_REQUIRED
        condition: claims_SEIS
        applies: Seed Enterprise Investment Scheme relief is claimed.
        boxes: [SA101_other-tax-reliefs_b10]
        why: It shows that your investment qualifies for tax relief, and how much you put in.
        guidance: [return-additional-information]
      - id: VCTCertificate
        role: CONDITIONALLY_REQUIRED
        condition: claims_VCT
        applies: Venture Capital Trust relief is claimed.
        boxes: [SA101_other-tax-reliefs_b1]
        why: It shows that your investment qualifies for tax relief, and how much you put in.
        guidance: [return-additional-information]
      - id: TerminationLetter
        role: CONDITIONALLY_REQUIRED
        condition: received_termination_payment
        applies: A redundancy or other leaving payment was received.
        boxes:
          - SA101_share-schemes-lump-sums_b3
          - SA101_share-schemes-lump-sums_b5
          - SA101_share-schemes-lump-sums_b6
          - SA101_share-schemes-lump-sums_b9
        why: Part of a leaving payment can be tax-free, and the letter shows how yours was made up.
        basis: guidance
        guidance: [records-employment]
      - id: ShareSchemeRecords
        role: CONDITIONALLY_REQUIRED
        condition: has_share_scheme_income
        applies: There is share scheme income that payroll did not tax.
        boxes: [SA101_share-schemes-lump-sums_b1]
        why: Shares from an employer can count as income, and these papers show their value.
        basis: guidance
        guidance: [records-employment]
      - id: PensionSavingsStatement
        role: CONDITIONALLY_REQUIRED
        condition: exceeded_pension_allowance
        applies: Pension saving was above the Annual Allowance.
        boxes: [SA101_other-information_b10, SA101_other-information_b11, SA101_other-information_b12]
        why: Pension saving above the yearly limit is taxed, and this shows by how much you went over.
        guidance: [return-pension-contributions]
      - id: AdditionalInformationRecords
        role: CONDITIONALLY_REQUIRED
        condition: has_additional_information
        applies: There is another kind of income or relief for these pages.
        boxes: [SA101_other-uk-income_b3, SA101_other-uk-income_b12, SA101_other-tax-reliefs_b5]
        why: They show the amounts of the less common income or tax relief that you told us about.
        guidance: [return-additional-information]

facts:
  - id: claims_EIS
    label: claims EIS relief
    question: Did you buy shares under the Enterprise Investment Scheme (EIS) for {tax_year}?
    default: false
    one_off: true
  - id: claims_SEIS
    label: claims SEIS relief
    question: Did you buy shares under the Seed Enterprise Investment Scheme (SEIS) for {tax_year}?
    default: false
    one_off: true
  - id: claims_VCT
    label: claims VCT relief
    question: Did you buy new shares in a Venture Capital Trust (VCT) in {tax_year}?
    default: false
    one_off: true
  - id: received_termination_payment
    label: received a leaving payment
    question: Did you get a redundancy payment or another lump sum on leaving a job in {tax_year}?
    default: false
    one_off: true
  - id: has_share_scheme_income
    label: has share scheme income outside payroll
    question: Did you get shares from an employer in {tax_year} that were not taxed through your pay?
    default: false
    one_off: true
  - id: exceeded_pension_allowance
    label: exceeded the pension Annual Allowance
    question: Has a pension scheme told you that your savings for {tax_year} went over the yearly limit?
    default: false
    one_off: true
  - id: has_additional_information
    label: has something else for the additional information pages
    question: >-
      In {tax_year}, did you have interest from government bonds (gilts) or dividends paid as shares, or do
      you claim Married Couple's Allowance, seafarers' relief or relief on a business loan?
    default: false

document_kinds:
  - id: ChargeableEventCertificate
    label: chargeable event certificate
    help: The insurer sends this when a life policy or investment bond pays out or is cashed in.
    formats: [pdf, png, jpeg]
    window: after_event
  - id: EISCertificate
    label: EIS certificate (form EIS3 or EIS5)
    help: The company or fund you invested in sends it, sometimes many months later.
    formats: [pdf, png, jpeg]
    window: from_year_start
    adds_up: always
  - id: SEISCertificate
    label: SEIS certificate (form SEIS3)
    help: The company you invested in sends it, sometimes many months later.
    formats: [pdf, png, jpeg]
    window: from_year_start
    adds_up: always
  - id: VCTCertificate
    label: VCT tax certificate
    help: The Venture Capital Trust sends it after it issues your shares.
    formats: [pdf, png, jpeg]
    window: after_event
    adds_up: always
  - id: TerminationLetter
    label: redundancy or settlement letter
    help: This is your employer's letter that sets out what you were paid on leaving.
    formats: [pdf, png, jpeg]
    window: around_year
    adds_up: always
  - id: ShareSchemeRecords
    label: employee share scheme papers
    plural: true
    help: >-
      Your employer or the scheme's administrator can give you the dates, numbers and prices of your shares.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: any_age
    adds_up: always
  - id: PensionSavingsStatement
    label: pension savings statement
    help: It shows how much your pension grew in the year. Ask each of your pension schemes for one.
    formats: [pdf, png, jpeg]
    window: year_end
    adds_up: always
  - id: AdditionalInformationRecords
    label: papers for less common income or tax reliefs
    plural: true
    help: >-
      Send whatever shows the amount or your right to claim, such as a statement of interest on government
      bonds or on a business loan.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: any_age
    adds_up: always
