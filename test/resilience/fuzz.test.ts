import { expect, test } from 'vitest'
import { fuzz, INPUTS } from '../../bench/break/fuzz/fuzz.js'

test.each(Object.keys(INPUTS))(
  'damaged input (%s) is accepted or refused, with no crash or hang',
  { timeout: 600_000 },
  async (target) => {
    const { accepted, refused } = await fuzz(target, { seed: 1, quick: true })
    expect(accepted).toBeGreaterThan(0)
    expect(refused).toBeGreaterThan(0)
  },
)
