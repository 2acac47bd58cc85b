import { expect, test, vi } from 'vitest'
import { memoize } from '../../src/values/memoize.js'

test('a value is computed once, until so many others have come that it is forgotten', () => {
  const compute = vi.fn((key) => key * 2)
  const double = memoize(compute)
  expect([double(0), double(0), double(1)]).toEqual([0, 0, 2])
  expect(compute).toHaveBeenCalledTimes(2)

  for (let key = 2; key <= 20_000; key++) double(key)
  compute.mockClear()
  expect(double(1)).toBe(2)
  expect(compute).toHaveBeenCalledOnce()
})
