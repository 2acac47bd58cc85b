# SA102, one for each job or directorship. There is no minimum pay.
---
triggers:
  - id: SA102
    description: The taxpayer had a job or a directorship at some time in the year.
    per: [Employment]

schedules:
  - id: SA102
    title: Employment
    guidance: [employment-pages]
    evidence:
      - id: P60
        role: REQUIRED
        unless: had_no_income
        applies: The job paid something in the year.
        acceptable_alternatives: [FinalPayslipYTD, P45]
        boxes: [SA102_b1, SA102_b2]
        why: It shows your pay and the tax already taken off, so that you do not pay that tax twice.
        basis: guidance
        guidance: [paye-p60, paye-p45, employment-pages]
      - id: P11D
        role: CONDITIONALLY_REQUIRED
        condition: BenefitInKind = true and not benefits_payrolled
        applies: The job gave benefits that were not taxed through payroll.
        boxes: [SA102_b9, SA102_b10, SA102_b11, SA102_b12, SA102_b13, SA102_b14, SA102_b15, SA102_b16]
        why: Perks such as a company car or medical insurance are taxed, and this form gives their value.
        basis: guidance
        guidance: [paye-p11d, employment-benefits]
      - id: PayrolledBenefitsStatement
        role: CONDITIONALLY_REQUIRED
        condition: benefits_payrolled and has_student_loan
        applies: Benefits were payrolled, and the taxpayer is repaying a student loan.
        boxes: [SA102_b1.1]
        why: Perks taxed through your pay are shown separately when student loan repayments are worked out.
        guidance: [employment-pages]
      - id: TipsRecord
        role: CONDITIONALLY_REQUIRED
        condition: received_tips
        applies: The job brought tips outside payroll.
        boxes: [SA102_b3]
        why: Tips that did not go through your payslip still count as income.
        basis: guidance
        guidance: [records-employment]
      - id: EmploymentExpenseRecords
        role: CONDITIONALLY_REQUIRED
        condition: claims_job_expenses or exists(ExpenseItem)
        unless: job_expenses_flat_rate
        applies: Expenses of the job are claimed, other than at a flat rate.
        boxes: [SA102_b17, SA102_b19, SA102_b20]
        why: Work costs that you paid yourself can lower your tax, if there is a record of them.
        basis: guidance
        guidance: [records-job-expenses]

facts:
  - id: BenefitInKind
    of: [Employment]
    label: has benefits in kind
    question: Did {source} give you perks in {tax_year}, such as a company car or medical insurance?
    default: false
  - id: benefits_payrolled
    of: [Employment]
    label: has its benefits taxed through payroll
    question: Were all your perks from {source} taxed through your payslips in {tax_year}?
    default: false
  - id: received_tips
    of: [Employment]
    label: brought tips outside payroll
    question: >-
      While working for {source} in {tax_year}, did you get tips that were not on your payslips?
    default: false
  - id: claims_job_expenses
    of: [Employment]
    label: has employment expenses claimed
    question: >-
      While working for {source} in {tax_year}, did you pay costs such as travel or professional fees that
      were not paid back?
    default: false
  - id: job_expenses_flat_rate
    of: [Employment]
    label: has only flat-rate expenses claimed
    question: >-
      Are you claiming only HMRC's flat rate for your work costs at {source}, such as for a uniform or tools?
    default: false
  # This fact and CloseCompanyRecords take effect in 2025-26.
  - id: close_company_director
    of: [Employment]
    label: is a directorship of a close company
    question: >-
      Is {source} a company controlled by its directors, or by five or fewer owners, of which you were a
      director in {tax_year}?
    default: false

document_kinds:
  - id: P60
    label: P60
    help: Your employer gives you this summary of your pay and tax by 31 May, and can give you a copy.
    formats: [pdf, png, jpeg]
    window: year_end
  - id: P45
    label: P45
    help: Your employer gave you this summary of your pay and tax when you left. The page to send is Part 1A.
    formats: [pdf, png, jpeg]
    window: on_leaving
    counts_when: ended_in_year
  - id: FinalPayslipYTD
    label: last payslip of the tax year
    help: It must show your total pay and tax for the year to date.
    formats: [pdf, png, jpeg]
    window: in_year
    last_days: 35
  - id: P11D
    label: P11D
    help: Your employer gives you this list of your perks and expenses by 6 July.
    formats: [pdf, png, jpeg]
    window: year_end
  - id: PayrolledBenefitsStatement
    label: statement of payrolled benefits
    help: >-
      It lists the perks that were taxed through your pay. Your employer provides it by 1 June, sometimes on
      your last payslip.
    formats: [pdf, png, jpeg]
    window: year_end
  - id: TipsRecord
    label: record of tips
    help: A list of the dates and amounts is enough.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: own_record
    adds_up: always
  - id: EmploymentExpenseRecords
    label: records of work expenses
    plural: true
    help: Send the receipts for what you paid, and a list of your work journeys if you claim mileage.
    formats: [pdf, png, jpeg, csv, xlsx]
    window: in_year_or_after
    adds_up: always
  - id: CloseCompanyRecords
    label: record of shares and dividends
    help: >-
      Send the company's register of shareholders or its latest Companies House filing, and a note of the
      dividends it paid you, if any.
    formats: [pdf, png, jpeg]
    window: any_age
    adds_up: always
