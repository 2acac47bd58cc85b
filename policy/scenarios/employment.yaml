# SA102: jobs and directorships.
---
- name: there is no minimum pay
  case:
    income: [{ type: Employment, amount: 0.01 }]
  expect: { schedules: [SA102, SA110], blocking: [SA102/P60] }

- name: a job that ended the day before the year needs nothing
  case:
    sources: [{ id: a, type: Employment, end: 2024-04-05 }]
    income: [{ type: UKInterest, amount: 10 }]
  expect: { schedules: [SA100, SA110] }

- name: a job that ended on the year's first day needs its paper
  case:
    sources: [{ id: a, type: Employment, end: 2024-04-06 }]
  expect: { blocking: [SA102/P60] }

- name: a P60 may come with the year's last pay run
  case:
    income: [{ type: Employment, amount: 30000 }]
    documents: [{ doc_id: D1, kind: P60, date: 2025-03-28, ocr_confidence: 1 }]
  expect: { overall: ok }

- name: next year's P60 does not count
  case:
    income: [{ type: Employment, amount: 30000 }]
    documents: [{ doc_id: D1, kind: P60, date: 2026-05-20, ocr_confidence: 1 }]
  expect: { blocking: [SA102/P60] }

- name: a P60 dated May 2026 is for 2025-26
  case:
    tax_year: 2025-26
    income: [{ type: Employment, amount: 30000 }]
    documents: [{ doc_id: D1, kind: P60, date: 2026-05-20, ocr_confidence: 1 }]
  expect: { overall: ok }

- name: a P45 is taken on trust where the job has no end date
  case:
    income: [{ type: Employment, amount: 9000 }]
    documents: [{ doc_id: D1, kind: P45, date: 2024-10-04, ocr_confidence: 1 }]
  expect: { overall: ok }

- name: a last payslip stands in for a P60
  case:
    income: [{ type: Employment, amount: 30000 }]
    documents: [{ doc_id: D1, kind: FinalPayslipYTD, date: 2025-03-28, ocr_confidence: 1 }]
  expect: { overall: ok }

- name: payrolled benefits need no P11D
  case:
    sources: [{ id: a, type: Employment, facts: { BenefitInKind: true, benefits_payrolled: true } }]
  expect: { blocking: [SA102/P60] }

- name: payrolled benefits are stated apart for a student loan
  case:
    facts: { has_student_loan: true }
    sources: [{ id: a, type: Employment, facts: { BenefitInKind: true, benefits_payrolled: true } }]
  expect: { blocking: [SA102/P60, SA102/PayrolledBenefitsStatement] }

- name: a P11D dated in July is for the year before
  case:
    sources:
      - { id: a, type: Employment, facts: { BenefitInKind: true } }
      - { id: b, type: Employment, facts: { BenefitInKind: true } }
    documents:
      - { doc_id: D1, kind: P11D, source: a, date: 2025-07-06, ocr_confidence: 1 }
      - { doc_id: D2, kind: P11D, source: b, date: 2024-07-06, ocr_confidence: 1 }
  expect: { status: { SA102/P11D@a: present_verified, SA102/P11D@b: missing } }

- name: tips and work expenses need records
  case:
    sources: [{ id: a, type: Employment, facts: { received_tips: true, claims_job_expenses: true } }]
  expect: { blocking: [SA102/P60, SA102/TipsRecord, SA102/EmploymentExpenseRecords] }

- name: a close company director gives nothing more in 2024-25
  case:
    sources: [{ id: a, type: Employment, facts: { close_company_director: true } }]
  expect: { blocking: [SA102/P60] }

- name: a close company director gives their shareholding in 2025-26
  case:
    tax_year: 2025-26
    sources:
      - { id: a, type: Employment, facts: { close_company_director: true } }
      - { id: b, type: Employment }
  expect: { status: { SA102/CloseCompanyRecords@a: missing, SA102/CloseCompanyRecords@b: absent } }

- name: a payslip from June cannot show the whole year
  case:
    sources: [{ id: a, type: Employment }]
    documents: [{ doc_id: D1, kind: FinalPayslipYTD, date: 2024-06-28, ocr_confidence: 1 }]
  expect: { overall: partial, status: { SA102/P60: present_unverified } }

- name: a payslip from June is the last one of a job left in June
  case:
    sources: [{ id: a, type: Employment, end: 2024-06-30 }]
    documents: [{ doc_id: D1, kind: FinalPayslipYTD, date: 2024-06-28, ocr_confidence: 1 }]
  expect: { overall: ok }

- name: a person can vouch that an early payslip was the last
  case:
    sources: [{ id: a, type: Employment }]
    documents: [{ doc_id: D1, kind: FinalPayslipYTD, date: 2024-06-28, verified_by: reviewer-7 }]
  expect: { overall: ok }

- name: a P45 may come with the pay run after a job that ended in March
  case:
    sources: [{ id: a, type: Employment, end: 2025-03-31 }]
    documents: [{ doc_id: D1, kind: P45, date: 2025-04-28, ocr_confidence: 1 }]
  expect: { overall: ok }

- name: a P45 from the June after the year is for a job left in the next year
  case:
    sources: [{ id: a, type: Employment }]
    documents: [{ doc_id: D1, kind: P45, date: 2025-06-20, ocr_confidence: 1 }]
  expect: { blocking: [SA102/P60] }

- name: a job with no pay needs no P60, but still needs a P11D for its benefits
  case:
    sources: [{ id: a, type: Employment, facts: { BenefitInKind: true } }]
    income: [{ type: Employment, amount: 0 }]
  expect:
    includes: [SA102]
    blocking: [SA102/P11D]

- name: a penny of pay needs a P60
  case:
    income: [{ type: Employment, amount: 0 }, { type: Employment, amount: 0.01 }]
  expect:
    blocking: [SA102/P60]

- name: pay of an unknown amount needs a P60, and the amount is not asked for
  case:
    income: [{ type: Employment, amount: 0 }, { type: Employment }]
  expect:
    blocking: [SA102/P60]
    asks: false

- name: a verified P60 with repayments shows a student loan, whatever the client said
  case:
    sources: [{ id: a, type: Employment, facts: { benefits_payrolled: true } }]
    facts: { has_student_loan: false }
    documents:
      - doc_id: D1
        kind: P60
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA100_TR5-student-loan_b2: 840 }
  expect:
    status: { SA102/PayrolledBenefitsStatement: missing }

- name: a P60 with no repayments shows no student loan
  case:
    sources: [{ id: a, type: Employment, facts: { benefits_payrolled: true } }]
    facts: { has_student_loan: false }
    documents:
      - doc_id: D1
        kind: P60
        tax_year: 2024-25
        ocr_confidence: 0.99
        values: { SA100_TR5-student-loan_b2: 0 }
  expect:
    status: { SA102/PayrolledBenefitsStatement: absent }

- name: an unverified P60 shows no student loan
  case:
    sources: [{ id: a, type: Employment, facts: { benefits_payrolled: true } }]
    facts: { has_student_loan: false }
    documents:
      - doc_id: D1
        kind: P60
        tax_year: 2024-25
        ocr_confidence: 0.5
        values: { SA100_TR5-student-loan_b2: 840 }
  expect:
    status: { SA102/PayrolledBenefitsStatement: absent }

- name: last year's P60 shows no student loan
  case:
    sources: [{ id: a, type: Employment, facts: { benefits_payrolled: true } }]
    facts: { has_student_loan: false }
    documents:
      - doc_id: D1
        kind: P60
        tax_year: 2023-24
        ocr_confidence: 0.99
        values: { SA100_TR5-student-loan_b2: 840 }
  expect:
    status: { SA102/PayrolledBenefitsStatement: absent }

- name: an expense that is set against a job needs its records
  case:
    sources: [{ id: a, type: Employment }]
    expenses: [{ category: Travel, source: a, amount: 900 }]
  expect:
    blocking: [SA102/P60, SA102/EmploymentExpenseRecords]

- name: a flat rate for a job's expenses needs no records
  case:
    sources: [{ id: a, type: Employment, facts: { job_expenses_flat_rate: true } }]
    expenses: [{ category: Other, source: a, amount: 60 }]
  expect:
    blocking: [SA102/P60]

- name: a P60 for a job that is said to have paid nothing is for staff to look into
  case:
    confirmed_by: client
    income: [{ type: Employment, amount: 0 }]
    documents: [{ doc_id: D1, kind: P60, tax_year: 2024-25 }]
  expect: { overall: partial, blocking: [] }
