import { GraphQLError, type GraphQLNamedType, getNamedType, isInputObjectType } from 'graphql'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { CompiledOperations } from '../../src/graphql/compiled-operations.js'
import { PLUGINS } from '../../src/graphql/plugins.js'
import { buildSchema } from '../../src/graphql/schema.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60 } from '../kit/case-files.js'
import type { Client } from '../kit/client.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const { reader } = await gateway.demo()
const fastPath = vi.spyOn(CompiledOperations.prototype, 'run')
const traceparent = '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01'

async function send(client: Client, request: object) {
  const { status, headers, body } = await client.with({ traceparent }).post('/graphql', request)
  return { status, type: headers.get('content-type'), body }
}

async function compile(request: object): Promise<void> {
  for (let runs = 0; runs < 4; runs++) await send(reader, request)
  expect(fastPath.mock.results.at(-1)?.value).toBeInstanceOf(Promise)
}

const QUERY = `query Check($id: ID!, $year: TaxYear! = "2024/25", $first: Int, $full: Boolean = true) {
  coverage(taxpayerId: $id, taxYear: $year) { overallStatus gaps @include(if: $full) { ...Gap } }
  taxpayers(first: $first) { nodes { id } }
}
fragment Gap on Requirement { __typename id status missingPeriods { start } question { cause text } }`

describe('a query that repeats', () => {
  it('is dropped once 500 others have been compiled, however small', async () => {
    const nth = (at: number) => ({ query: `{ n${at}: __typename }` })
    await compile(nth(0))
    for (let at = 1; at <= 500; at++) await Promise.all([1, 2, 3].map(() => send(reader, nth(at))))
    await send(reader, nth(0))
    expect(fastPath.mock.results.at(-1)?.value).toBeUndefined()
  })

  it.each<[string, object, string?]>([
    ['defaults', { variables: { id: 'T-001' } }],
    ['every variable', { variables: { id: 'T-012', year: '2025-26', first: 2, full: false } }],
    ['a failing field', { variables: { id: 'T-404' } }],
    ['a failure that reaches the root', { variables: { id: 'T-001', first: 0 } }],
    ['a missing variable', { variables: {} }],
    ['a null variable', { variables: { id: 'T-001', year: null } }],
    ['a malformed variable', { variables: { id: 'T-001', year: 'soon' } }],
    ['variables that are no mapping', { variables: [] }],
    ['an unknown parameter', { variables: { id: 'T-001' }, other: 1 }],
    ['an unknown operation', { variables: { id: 'T-001' }, operationName: 'Other' }],
    ['a client of plain JSON', { variables: { id: 'T-001' } }, 'application/json, text/plain, */*'],
    ['a newer client', { variables: { id: 'T-404' } }, 'application/graphql-response+json, application/json'],
    [
      'a client that lists it second',
      { variables: { id: 'T-001' } },
      'application/json, application/graphql-response+json',
    ],
  ])('is answered as it first was, given %s', async (name, request, accept = '*/*') => {
    const query = `# ${name}\n${QUERY}`
    const first = await send(reader.with({ accept }), { query, ...request })
    await compile({ query, variables: { id: 'T-002' } })
    expect(await send(reader.with({ accept }), { query, ...request })).toEqual(first)
  })

  it("is never answered from a stale case file, or from another tenant's", async () => {
    const request = { query: '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { overallStatus } }' }
    await compile(request)
    const practice = await gateway.practice(EMPLOYEE)
    const check = async () => (await send(practice.reader, request)).body.data.coverage.overallStatus
    expect(await check()).toBe('BLOCKING')
    await practice.seed(EMPLOYEE_WITH_P60)
    expect(await check()).toBe('OK')
    expect((await send((await gateway.practice()).reader, request)).body.data.coverage).toBeNull()
  })

  it('passes through a plugin that is added later, before and after it is compiled', async () => {
    let refusing = false
    const callers: string[] = []
    PLUGINS.push({
      beforeExecute({ contextValue }) {
        if (refusing) throw new GraphQLError('Not now.')
        callers.push(contextValue.caller.who)
      },
      onResult: (_, result) => ({ ...result, extensions: { seen: true } }),
    })
    onTestFinished(() => void PLUGINS.pop())

    const request = { query: '{ plugged: __typename }' }
    for (let runs = 0; runs < 6; runs++) {
      expect((await send(reader, request)).body.extensions).toEqual({ seen: true })
    }
    expect(fastPath.mock.results.at(-1)?.value).toBeInstanceOf(Promise)
    expect(callers).toEqual(Array(6).fill('user:sample-reader'))

    refusing = true
    expect((await send(reader, request)).body.errors[0].message).toBe('Not now.')
  })

  it('is still refused when its variables make it too costly', async () => {
    const query = `query ($n: Int!) { taxpayers(first: $n) { nodes { caseFile(taxYear: "2024-25") {
      documents(first: $n) { nodes { requirements { findings { counted reason } } } } } } } }`
    await compile({ query, variables: { n: 1 } })
    const { body } = await send(reader, { query, variables: { n: 500 } })
    expect(body.errors[0].extensions.code).toBe('limit-exceeded')
  })
})

describe('the schema', () => {
  it('has no recursive input type, which would kill the process while compiling', () => {
    const reachesItself = (type: GraphQLNamedType, path: GraphQLNamedType[]): boolean =>
      isInputObjectType(type) &&
      (path.includes(type) ||
        Object.values(type.getFields()).some((field) =>
          reachesItself(getNamedType(field.type), [...path, type]),
        ))
    const types = Object.values(buildSchema().getTypeMap())
    expect(types.filter((type) => reachesItself(type, []))).toEqual([])
  })
})
