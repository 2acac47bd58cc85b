import { randomBytes } from 'node:crypto'
import { expect } from 'vitest'
import type { Stores } from '../../../src/store/open-stores.js'

export const newKey = (encoding: 'base64' | 'hex' = 'base64') => randomBytes(32).toString(encoding)
export const seal = ({ codec }: Stores) => codec.seal('a', 'name', 'Sample')
export const open = ({ codec }: Stores, sealed: string) => codec.open('a', 'name', sealed)
export const refusal = (message: RegExp, code = 'key-unavailable') => ({
  code,
  message: expect.stringMatching(message),
})
