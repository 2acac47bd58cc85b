# SA107, for income from a trust or from the estate of someone who has died. A legacy of capital is not
# income.
---
triggers:
  - id: SA107
    description: The taxpayer had income from a trust, a settlement or an estate.
    per: [Trust]
    unless: had_no_income

schedules:
  - id: SA107
    title: Trusts etc
    guidance: [trusts-pages]
    evidence:
      - id: R185
        role: REQUIRED
        boxes: [SA107_b1, SA107_b3, SA107_b4, SA107_b5, SA107_b16, SA107_b17, SA107_b18]
        why: It shows the income paid to you and the tax already paid on it, some of which you may get back.
        guidance: [trusts-pages]

facts:
  - id: received_estate_income
    label: received income from an estate
    question: >-
      Did you get income in {tax_year} from the estate of someone who has died? An inheritance itself does not
      count.
    default: false
    implies_source: Trust

document_kinds:
  - id: R185
    label: statement of trust or estate income (form R185)
    help: Ask the trustees or executors for it. A letter from them with the same figures will do.
    formats: [pdf, png, jpeg]
    window: year_end
