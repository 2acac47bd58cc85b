import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { storedPolicy } from '../../src/policy/compile/restore.js'
import { FORM_BOXES, readPolicyFiles } from '../../src/policy/folder/files.js'
import { PolicyFolder } from '../../src/policy/folder/folder.js'
import { FolderPolicies, loadPolicy } from '../../src/policy/load.js'
import { findPrecompiled, precompile, precompiledFiles } from '../../src/policy/precompiled.js'
import { ocrOverlay, policyFolder, SMALL_BASELINE, save } from '../kit/policy-folder.js'

async function precompiled() {
  const dir = policyFolder({ 'overrides/acme.yaml': ocrOverlay(0.9), 'flags/sharp.yaml': ocrOverlay(0.95) })
  const into = join(dir, '.precompiled')
  await precompile(dir, into)
  return {
    dir,
    into,
    find: (selection = {}) => findPrecompiled({ dir, taxYear: '2024-25', ...selection }, into),
  }
}

describe('a precompiled policy', () => {
  it.each(['2024-25', '2025-26'])(
    'is what its files give for %s, to a tenant with no overlay',
    async (taxYear) => {
      const { dir, find } = await precompiled()
      const found = await find({ taxYear, tenant: 'birch' })
      expect(found && storedPolicy(found)).toEqual(storedPolicy(await loadPolicy({ dir, taxYear })))
    },
  )

  it('is not used for an overlay, a flag, another year or an edited file', async () => {
    const { dir, find } = await precompiled()
    for (const selection of [{ tenant: 'acme' }, { flags: ['sharp'] }, { taxYear: '2030-31' }]) {
      expect(await find(selection)).toBeUndefined()
    }
    save(dir, { 'coverage.yaml': SMALL_BASELINE.replace('0.82', '0.83') })
    expect(await find()).toBeUndefined()
  })
})

it('precompiled files keep their positions, and stand in only for files that are unchanged', async () => {
  const { dir, into } = await precompiled()
  const before = await precompiledFiles(into)
  const policyNow = async () => new FolderPolicies(new PolicyFolder(await readPolicyFiles(dir), before))

  const unchanged = await policyNow()
  expect(unchanged.folder.parsed.get('coverage.yaml')).toBe(before.parsed.get('coverage.yaml'))
  const { hash, definition } = unchanged.policyFor('', '2024-25')
  expect(definition).toBe(before.definitions.get(hash))
  expect(unchanged.folder.registry).toBe(before.registry)
  expect(unchanged.policyFor('', '2024-25').originOf(['version'])).toMatchObject({
    file: 'coverage.yaml',
    line: 3,
  })

  save(dir, { 'coverage.yaml': SMALL_BASELINE.replace('0.82', '0.83') })
  expect((await policyNow()).policyFor('', '2024-25').definition.status_classifier.min_ocr_confidence).toBe(
    0.83,
  )

  const boxes = `${before.registry.text}2024-25,SA102_b99,SA102,,99,A sample box,false,\n`
  save(dir, { [FORM_BOXES]: boxes })
  expect((await policyNow()).policyFor('', '2024-25').boxes.get('SA102_b99')?.label).toBe('A sample box')
})
