import { expect, test } from 'vitest'
import { packagePath } from '../../../src/package-path.js'
import { restorePolicy, storedPolicy } from '../../../src/policy/compile/restore.js'
import { loadPolicies } from '../../../src/policy/load.js'
import { policyFolder, SMALL_BASELINE } from '../../kit/policy-folder.js'

const shipped = (await loadPolicies(packagePath('policy'))).policyFor('', '2024-25')

test('a folder keeps its own sentences, and takes the shipped ones that it lacks', async () => {
  const baseline = `${SMALL_BASELINE.replace(/^include:.*\n/m, '')}\nrequest_templates: { sign_off: Cheers. }\n`
  const policies = await loadPolicies(policyFolder({ 'coverage.yaml': baseline }))
  const { definition } = policies.policyFor('', '2024-25')
  expect(definition.request_templates).toEqual({
    ...shipped.definition.request_templates,
    sign_off: 'Cheers.',
  })
  expect(definition.reason_templates).toEqual(shipped.definition.reason_templates)
})

test('a stored policy from before a sentence or a section existed is restored whole', () => {
  const stored = JSON.parse(JSON.stringify(storedPolicy(shipped)))
  delete stored.definition.request_templates
  delete stored.definition.question_templates.missing
  expect(restorePolicy(stored).definition).toEqual(shipped.definition)
})
