import { expect, test } from 'vitest'
import { loadPolicies } from '../../../src/policy/load.js'
import { faultsIn, itemOverlay, policyFolder, policyWith, SMALL_BASELINE } from '../../kit/policy-folder.js'

const fact = (fields: string) => `facts: [{ label: x, ${fields} }]`

test('faults of schema, names, conditions and wording come at once, and once for all years', async () => {
  const baseline = SMALL_BASELINE.replace('role: REQUIRED', 'role: REQUIRD')
    .replace('[Payslip]', '[Payslp]')
    .replace('condition: perks', 'condition: not  perk')
    .replace('{source}', '{sorce}')
    .replace('title: Employment', 'title: Employment\n    titel: Jobs')
  expect(await faultsIn(loadPolicies(policyFolder({ 'coverage.yaml': baseline })))).toEqual([
    'coverage.yaml:18:76: facts[perks].question: unknown placeholder {sorce}. This text may use: {source} {tax_year}. Did you mean "source"?',
    'coverage.yaml:30:5: schedules[SA102].titel: no such field. Did you mean "title"?',
    'coverage.yaml:33:15: schedules[SA102].evidence[P60].role: expected one of REQUIRED, CONDITIONALLY_REQUIRED, OPTIONAL, got "REQUIRD". Did you mean "REQUIRED"?',
    'coverage.yaml:34:35: schedules[SA102].evidence[P60].acceptable_alternatives[0]: unknown document kind "Payslp". Did you mean "Payslip"?',
    'coverage.yaml:40:25: schedules[SA102].evidence[P11D].condition: unknown name "perk". Did you mean "perks"?',
  ])
})

test('syntax errors in several files come at once', async () => {
  const dir = policyFolder({ 'wording.yaml': 'a: [', 'coverage.UK.2024-25.yaml': 'a: 1\na: 2' })
  const faults = await faultsIn(loadPolicies(dir))
  expect(faults.map((fault) => fault.split(':')[0])).toEqual(['coverage.UK.2024-25.yaml', 'wording.yaml'])
})

test('a fault in a folded condition is placed on its own line', async () => {
  const overlay = 'triggers:\n  - id: SA102\n    when: >-\n      perks\n      and nope\n'
  expect(await faultsIn(policyWith(overlay))).toEqual([expect.stringMatching(/^overrides\/acme.yaml:5:11: /)])
})

test.each([
  [itemOverlay('id: P60, boxes: [SA102_b2]'), 'unknown 2024-25 box "SA102_b2". Did you mean "SA102_b1"?'],
  [itemOverlay('id: P60, boxes: []'), 'expected at least one box'],
  [itemOverlay('id: P60, boxes: [SA102_b1, SA102_b1]'), '"SA102_b1" is listed twice'],
  [itemOverlay('id: P60, boxes_when: [{ when: perks, boxes: [x] }]'), 'boxes_when[0].boxes[0]: unknown'],
  [itemOverlay('id: P60, guidance: [note]'), 'unknown guidance "note". Did you mean "notes"?'],
  [itemOverlay('id: P11D, per: [Employmnt]'), 'unknown source type "Employmnt"'],
  [itemOverlay('id: P11D, per: []'), '"perks" is a fact of Employment'],
  [itemOverlay('id: P60, condition: perks'), 'a REQUIRED item has no condition'],
  [itemOverlay('id: P11D, condition: null'), 'a CONDITIONALLY_REQUIRED item needs a condition'],
  [itemOverlay('id: P11D, condition: 3'), 'expected a condition, as text, got 3'],
  [itemOverlay('id: P60, acceptable_alternatives: [P60]'), 'an item is no alternative to itself'],
  [itemOverlay('id: P45, role: OPTIONAL, boxes: [SA102_b1], why: x'), 'unknown document kind "P45"'],
  ['triggers: [{ id: SA102, remove: true }]', 'the schedule "SA102" has no entry under triggers'],
  ['triggers: [{ id: SA105, description: x }]', 'unknown schedule "SA105"'],
  ['triggers: [{ description: x }]', 'triggers[1].id: expected a name, got nothing'],
  ['document_kinds: [{ id: P60, window: yearend }]', 'unknown window "yearend"'],
  ['document_kinds: [{ id: P60, counts_when: 1 + 1 }]', 'expected true or false'],
  ['validity: { windows: [{ id: year_end, to: start }] }', 'the window ends before it starts'],
  ['conflict_rules: { ranks: { P61: 1 } }', 'unknown document kind "P61"'],
  ['conflict_rules: { ranks: 3 }', 'expected a mapping, got 3'],
  ['status_classifier: { min_ocr_confidence: 82 }', 'expected a number from 0 to 1, got 82'],
  ['source_types: [{ id: Employment, usual_income: Pay }]', 'unknown income type "Pay"'],
  ['income_types: [{ id: Employment, source_type: Job }]', 'unknown source type "Job"'],
  ['expense_categories: [{ id: Travel, label: x, source_types: [Job] }]', 'unknown source type "Job"'],
  ['parameters: [{ id: cap, label: x, value: { 2025-04-06: 1 } }]', 'no value is in force on 2024-04-06'],
  ['parameters: [{ id: amount, label: x, value: 1 }]', '"amount" is already used by the condition language'],
  ['parameters: [{ id: floor, value: lots }]', 'expected a number, or dates with numbers, got "lots"'],
  [fact('id: floor, question: x, type: number'), '"floor" is already used by a parameter'],
  [fact('id: perks, default: no'), `expected a default of the fact's type, boolean, got "no"`],
  [fact('id: abroad'), 'a fact that is not derived needs a question'],
  [fact('id: loop, derive: not loop'), '"loop" is derived from itself'],
  [fact('id: sure, derive: 1 < 2, default: true'), 'a derived fact takes no default'],
  [fact('id: sure, derive: 1 < 2, type: text'), 'a derived fact is yes/no'],
  [fact('id: perks, implies_source: Employment'), 'only a yes/no fact of the taxpayer can imply a source'],
  [fact('id: perks, ask_when: perk'), 'unknown name "perk"'],
  [fact('id: sure, derive: 1 < 2, ask_when: 1 < 2'), 'a derived fact is never asked'],
  [fact('id: perks, shown_by: { boxes: [SA102_b99] }'), 'SA102_b99'],
  [fact('id: perks, shown_by: { boxes: [SA102_b1], kinds: [P61] }'), 'unknown document kind "P61"'],
  [
    fact('id: sure, derive: 1 < 2, shown_by: { boxes: [SA102_b1] }'),
    'only a yes/no fact that is not derived',
  ],
  [
    'deadlines: [{ id: ours, label: x, date: 2025-11-30, reminder: "By {day}" }]',
    'This text may use: {date}',
  ],
  ['deadlines: [{ id: ours, label: x, date: 2025-11-30, reminder_for: [Job] }]', 'unknown source type "Job"'],
  ['question_templates: { missing: "Send {documnt}" }', 'Did you mean "document"?'],
  ['reason_templates: { waived: "By {who}" }', 'This text may use: none'],
  ['question_templates: { missing: "Send {document" }', 'a brace has no partner'],
  ['locale: en_GB', 'expected a locale such as en-GB, got "en_GB"'],
  ['year_starts: April', 'expected a month and day such as 04-06'],
  ['version: 1.10', 'version: expected text, got 1.1'],
])('the one fault in %s is one diagnostic', async (overlay, message) => {
  expect(await faultsIn(policyWith(overlay))).toEqual([expect.stringContaining(message)])
})
