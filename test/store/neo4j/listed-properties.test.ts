import { expect, it } from 'vitest'
import { DOCUMENT_PROPERTIES, LINE_PROPERTIES } from '../../../src/store/neo4j/listed-properties.js'
import { readEntry } from '../../../src/store/neo4j/stored-entries.js'

it.each([
  ['documents', DOCUMENT_PROPERTIES],
  ['income', LINE_PROPERTIES],
  ['expenses', LINE_PROPERTIES],
])('the query lists every property that the reader of %s looks at', (list, listed) => {
  const lookedAt = []
  const blankNode = new Proxy({}, { get: (_, name) => void lookedAt.push(name) })
  readEntry(list, [blankNode, null, []], '2024-25')
  expect(lookedAt).toContain('source_id')
  expect(listed).toEqual(expect.arrayContaining(lookedAt))
})
