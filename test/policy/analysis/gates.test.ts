import { describe, expect, it } from 'vitest'
import { gateFaultsOf } from '../../../src/policy/analysis/gates.js'
import { validateFolder } from '../../../src/service/policy/validate-folder.js'
import { faultsIn, itemOverlay, policyFolder, policyWith, SMALL_BASELINE } from '../../kit/policy-folder.js'
import { nextUk } from '../../kit/questionnaire.js'
import { uk } from '../../kit/reports.js'

const withGates = (gates: string) => `${SMALL_BASELINE}\nquestionnaire:\n  gates:\n${gates}\n`
const EXTRAS = '    - { id: extras, per: [Employment], question: Any extras?, facts: [perks] }'
const SECONDED = `facts: [{ id: seconded, of: [Employment], label: x, question: X?, default: false }]
${itemOverlay('id: P11D, condition: seconded')}`

async function errorsIn(files) {
  const { errors } = await validateFolder(policyFolder(files))
  return errors.map(({ file, message }) => `${file}: ${message}`)
}

describe('validating a questionnaire', () => {
  it('finds a default that could hide a paper and lies under no gate', async () => {
    expect(await errorsIn({ 'coverage.yaml': withGates(EXTRAS) })).toEqual([])
    expect(await errorsIn({ 'coverage.yaml': withGates(EXTRAS.replace('[perks]', '[]')) })).toEqual([
      'coverage.yaml: the default of perks could hide a needed paper, and no gate of the questionnaire covers it',
    ])
  })

  it("does not count a gate that is asked of the taxpayer for a job's fact", async () => {
    const misplaced = EXTRAS.replace('per: [Employment]', 'title: Extras')
    expect(await errorsIn({ 'coverage.yaml': withGates(misplaced) })).toHaveLength(1)
  })

  it('finds a name that nothing has', async () => {
    const gates = EXTRAS.replace('[perks]', '[perks, perk]')
    expect(await errorsIn({ 'coverage.yaml': withGates(gates) })).toEqual([
      'coverage.yaml: nothing is called "perk"',
    ])
  })

  it('asks nothing of a folder that has none', async () => {
    expect(await errorsIn({})).toEqual([])
  })

  it('holds an overlay to it only if the overlay speaks of the questionnaire', async () => {
    const files = (overlay: string) => ({
      'coverage.yaml': withGates(EXTRAS),
      'overrides/acme.yaml': overlay,
    })
    expect(await errorsIn(files(SECONDED))).toEqual([])
    const removal = `facts: [{ id: perks, remove: true }]\n${itemOverlay('id: P11D, remove: true')}`
    expect(await errorsIn(files(removal))).toEqual([])
    expect(
      await errorsIn(files(`${SECONDED}\nquestionnaire: { gates: [{ id: extras, help: Think. }] }`)),
    ).toEqual([expect.stringContaining('overrides/acme.yaml: the default of seconded')])
  })

  it.each([
    ['{ id: a, title: A, question: "{name}?" }', 'unknown placeholder {name}'],
    ['{ id: a, under: a }', 'earlier gate'],
    ['{ id: a, question: A? }', 'needs a title'],
    ['{ id: a, title: A, adds: [{ id: Employment, label: Job, name_question: Who? }] }', 'other_question'],
  ])('refuses to load the gate %s', async (gate, message) => {
    const faults = await faultsIn(policyWith(`questionnaire: { gates: [${gate}] }`))
    expect(faults).toEqual([expect.stringContaining(message)])
  })
})

describe.each([uk, nextUk])('the shipped questionnaire of $taxYear', (policy) => {
  const { gates } = policy.definition.questionnaire

  it("covers every default, a year file's included", () => {
    expect(gateFaultsOf([policy], () => false)).toEqual([])
  })

  it('reaches every sort of income', () => {
    const reached = gates.flatMap((gate) => [
      ...gate.income_types,
      ...gate.adds.flatMap((sort) => [sort.id, ...sort.with]),
    ])
    expect(new Set(reached)).toEqual(new Set(policy.incomeTypes.keys()))
  })
})
