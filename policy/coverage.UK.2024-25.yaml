# 6 April 2024 to 5 April 2025. The baseline is written for this year, so it adds only the dates, and
# the holiday letting boxes, which end with it.
---
deadlines:
  - { id: p60, label: Employers give out P60s, date: 2025-05-31 }
  - { id: p11d, label: Employers give out P11Ds, date: 2025-07-06 }
  - { id: second_payment_on_account, label: Second payment on account, date: 2025-07-31 }
  - { id: register, label: Tell HMRC that a return is needed, date: 2025-10-05 }
  - { id: paper_return, label: Paper return, date: 2025-10-31 }
  - id: pay_through_tax_code
    label: Online return to pay through the tax code
    date: 2025-12-30
    reminder: >-
      If we can file by {date} and you owe less than £3,000, HMRC may be able to collect it from your pay or
      pension in instalments, instead of in one sum.
    reminder_for: [Employment, Pension]
  - { id: online_return, label: Online return and payment, date: 2026-01-31, filing: true }
  - { id: amend, label: Last day to amend the return, date: 2027-01-31 }

income_types:
  - { id: UKPropertyRent, boxes: [SA105_b20, SA105_b5] }

expense_categories:
  - { id: FinanceCosts, boxes: [SA105_b44, SA105_b26, SA105_b7, SA103S_b17, SA103F_b25] }
  - { id: AgentFees, boxes: [SA105_b27, SA105_b8, SA103S_b16, SA103F_b28] }
