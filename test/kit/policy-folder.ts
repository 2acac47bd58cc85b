import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { packagePath } from '../../src/package-path.js'
import { PolicyError, printDiagnostic } from '../../src/policy/diagnostic.js'
import { loadPolicy } from '../../src/policy/load.js'
import type { Policy } from '../../src/policy/policy.js'

export type Files = Record<string, string | Uint8Array>

/** Tests name its lines, so add to the end. */
export const SMALL_BASELINE = `include: [wording.yaml]
tax_years: [2024-25, 2025-26]
version: '1'
jurisdiction: UK
locale: en-GB
currency: GBP
year_starts: 04-06
status_classifier: { min_ocr_confidence: 0.82, min_extract_confidence: 0.85 }
conflict_rules: { tolerance: 1, ranks: { P60: 2 } }
validity:
  max_hole_days: 7
  windows: [{ id: year_end, from: end - 35 days, to: end + 60 days }]
parameters:
  - { id: floor, label: Least pay, value: { 2020-04-06: 100, 2025-04-06: 200 } }
source_types: [{ id: Employment, label: job, unnamed: your employer, preposition: from }]
income_types: [{ id: Employment, label: pay, source_type: Employment }]
facts:
  - { id: perks, of: [Employment], label: has perks, question: 'Perks from {source}?', default: false }
document_kinds:
  - { id: P60, label: P60, formats: [pdf], window: year_end }
  - { id: P11D, label: P11D, formats: [pdf], window: year_end }
  - { id: Payslip, label: payslip, formats: [pdf], window: year_end }
guidance:
  - { id: notes, doc_id: Notes, title: Notes, url: 'https://example.com/notes', locator: p1, summary: Pay. }
triggers:
  - { id: SA102, description: A job., per: [Employment], unless: sum(IncomeItem) < floor }
schedules:
  - id: SA102
    title: Employment
    evidence:
      - id: P60
        role: REQUIRED
        acceptable_alternatives: [Payslip]
        boxes: [SA102_b1]
        why: It shows your pay.
        guidance: [notes]
      - id: P11D
        role: CONDITIONALLY_REQUIRED
        condition: perks
        boxes: [SA102_b9]
        why: It shows your perks.
        guidance: [notes]
`

export const SMALL_REGISTRY = `tax_year,id,form,page,box,label,confirmed,source
2024-25,SA102_b1,SA102,E1,1,Pay,true,
2024-25,SA102_b9,SA102,E1,9,Cars,true,
2025-26,SA102_b1,SA102,E1,1,Pay,true,
2025-26,SA102_b9,SA102,E1,9,Cars and vans,false,
`

/** A folder that holds a one-schedule policy with `files` over it, and is gone when the test ends. */
export function policyFolder(files: Files = {}): string {
  const dir = mkdtempSync(join(tmpdir(), 'policy-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  save(dir, smallPolicy(files))
  return dir
}

export function smallPolicy(files: Files = {}): Files {
  const wording = readFileSync(packagePath('policy', 'wording.yaml'))
  return {
    'coverage.yaml': SMALL_BASELINE,
    'form-boxes.csv': SMALL_REGISTRY,
    'wording.yaml': wording,
    ...files,
  }
}

/** Saves as careful editors do: to another name, then over the file. */
export function save(dir: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(dir, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(`${path}.tmp`, content)
    renameSync(`${path}.tmp`, path)
  }
}

/** The small policy as the tenant `acme` has it, given its overlay. */
export function policyWith(overlay: string, taxYear = '2024-25'): Promise<Policy> {
  return loadPolicy({ dir: policyFolder({ 'overrides/acme.yaml': overlay }), tenant: 'acme', taxYear })
}

/** As `policyWith`, over a copy of the shipped policy. */
export function shippedPolicyWith(overlay: string): Promise<Policy> {
  const dir = policyFolder({ 'overrides/acme.yaml': overlay })
  cpSync(packagePath('policy'), dir, { recursive: true })
  return loadPolicy({ dir, tenant: 'acme', taxYear: '2024-25' })
}

/** The diagnostics with which a load fails, as printed. None if it succeeds. */
export async function faultsIn(loading: Promise<unknown>): Promise<string[]> {
  try {
    await loading
    return []
  } catch (error) {
    if (error instanceof PolicyError) return error.diagnostics.map(printDiagnostic)
    throw error
  }
}

/** An overlay that changes one evidence item of SA102. */
export function itemOverlay(fields: string): string {
  return `schedules: [{ id: SA102, evidence: [{ ${fields} }] }]`
}

export function ocrOverlay(confidence: number): string {
  return `status_classifier: { min_ocr_confidence: ${confidence} }`
}
