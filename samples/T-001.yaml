# Blocking. The P60 was read too poorly to rely on, and nothing shows the rent.
# To reach ok: upload a record of the rent, then verify DOC-123 or upload a clearer P60.
---
taxpayer_id: T-001
tax_year: 2024-25
name: Sample Taxpayer
sources:
  - { id: acme, type: Employment, name: Acme Ltd, reference: 123/AB456, start: 2021-03-01 }
  - { id: flat, type: PropertyAsset, name: 12 Mill Lane, facts: { has_letting_agent: true } }
income:
  - { type: Employment, source: acme, amount: 42000 }
  - { type: UKPropertyRent, source: flat, amount: 12000 }
documents:
  - { doc_id: DOC-123, kind: P60, source: acme, date: 2025-05-20, ocr_confidence: 0.81, pages: [2] }
