import { text } from 'node:stream/consumers'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { GatewayError } from '../../src/errors.js'
import { CoverageDocument } from '../generated/operations.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { startGateway, useGateway } from '../kit/gateway.js'
import { serveOnLoopback } from '../kit/servers/loopback.js'
import { CHECK_REQUEST } from '../kit/spec-examples.js'

const gateway = await useGateway({ env: { GATEWAY_BASE_PATH: '/coverage' } })
const CHECK = '/v1/coverage/check'
const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736'
const traceparent = `00-${TRACE_ID}-00f067aa0ba902b7-01`

describe('logs', () => {
  it('give each request a line, with its route and trace but nothing that the caller wrote', async () => {
    const { reader, tenant } = await gateway.practice(EMPLOYEE)
    await reader
      .with({ traceparent })
      .post(`${CHECK}?name=Secret`, { ...CHECK_REQUEST, taxpayer_id: 'Secret' })
    expect(
      gateway.logs
        .filter((line) => line.includes(TRACE_ID))
        .slice(-2)
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { level: 'warn', code: 'not-found', trace_id: TRACE_ID },
      { level: 'info', route: CHECK, status: 404, tenant, trace_id: TRACE_ID },
    ])
    expect(gateway.logs.join()).not.toContain('Secret')
  })

  it('hold the stack of an unexpected failure, whose message reaches neither them nor the caller', async () => {
    const { reader } = await gateway.practice(EMPLOYEE)
    const load = vi
      .spyOn(gateway.services.caseFiles, 'load')
      .mockRejectedValue(new TypeError('Sample Employee'))
    onTestFinished(() => load.mockRestore())
    const rest = await reader.post(CHECK, CHECK_REQUEST)
    const { errors } = await reader.graphql(CoverageDocument, { taxpayerId: 'T-001' })
    expect([rest.status, rest.body.type, errors?.[0]?.extensions.code]).toEqual([
      500,
      '/errors/internal',
      'internal',
    ])

    const logged = gateway.logs.find((line) => line.includes(errors?.[0]?.extensions.traceId ?? '-'))
    expect(JSON.parse(logged ?? '')).toMatchObject({
      level: 'error',
      cause: 'TypeError',
      stack: expect.any(Array),
    })
    expect(JSON.stringify([rest.body, errors, gateway.logs])).not.toContain('Sample Employee')
  })
})

describe('traces', () => {
  it('start afresh when traceparent is malformed', async () => {
    const { headers } = await gateway.anonymous
      .with({ traceparent: `00-${'0'.repeat(32)}-1-01` })
      .get('/healthz')
    expect(headers.get('x-trace-id')).toMatch(/^(?!0+$)[\da-f]{32}$/)
  })

  it("reach a collector, continuing the caller's trace, with the taxpayer, year and schedules", async () => {
    const received: string[] = []
    const collector = await serveOnLoopback(async (request, response) => {
      received.push(await text(request))
      response.end('{}')
    })
    const traced = await startGateway({ env: { OTEL_EXPORTER_OTLP_ENDPOINT: collector.url } })
    const { reader } = await traced.practice(EMPLOYEE)
    await reader.with({ traceparent }).post(CHECK, CHECK_REQUEST).finally(traced.stop)

    const [span] = JSON.parse(received[0] ?? '').resourceSpans[0].scopeSpans[0].spans
    expect(span).toMatchObject({ name: `POST ${CHECK}`, traceId: TRACE_ID, parentSpanId: '00f067aa0ba902b7' })
    expect(span.attributes).toEqual(
      expect.arrayContaining([
        { key: 'taxpayer_id', value: { stringValue: 'T-001' } },
        { key: 'tax_year', value: { stringValue: '2024-25' } },
        {
          key: 'schedule',
          value: { arrayValue: { values: [{ stringValue: 'SA102' }, { stringValue: 'SA110' }] } },
        },
      ]),
    )
    expect(received.join()).not.toMatch(/Sample Employee|Acme/)
  })
})

describe('metrics', () => {
  it('count checks and errors, under labels that no caller can choose', async () => {
    const { reader, tenant } = await gateway.practice(EMPLOYEE)
    await reader.post(CHECK, CHECK_REQUEST)
    await reader.get('/made-up')
    const { body } = await gateway.anonymous.get('/metrics')
    expect(body).toMatch(/^coverage_checks_total\{status="blocking"\} [1-9]/m)
    expect(body).toMatch(/^coverage_errors_total\{code="not-found"\} [1-9]/m)
    expect(body).toContain(`coverage_http_request_duration_seconds_count{route="${CHECK}",status="200"}`)
    expect(body).not.toMatch(new RegExp(`made-up|T-001|${tenant}`))
  })

  it('are refused to an outside address, even through an inside proxy', async () => {
    const from = async (address: string) =>
      (await gateway.anonymous.with({ 'x-forwarded-for': address }).get('/metrics')).status
    expect([await from('10.1.2.3'), await from('10.1.2.3, 192.0.2.1'), await from('unknown')]).toEqual([
      200, 403, 403,
    ])
  })
})

describe('the server', () => {
  it('answers with and without its base path', async () => {
    const { origin } = new URL(gateway.url)
    expect(gateway.url).toBe(`${origin}/coverage`)
    expect((await fetch(`${origin}/healthz`)).status).toBe(200)
    expect((await gateway.anonymous.get('')).headers.get('location')).toBe('/coverage/')
    expect((await gateway.anonymous.get('/openapi.json')).body.servers).toEqual([{ url: '/coverage' }])
  })

  it('stays live but is not ready while a store is down', async () => {
    const down = new GatewayError('store-unavailable', 'The store did not answer.')
    vi.spyOn(gateway.services, 'ping').mockRejectedValueOnce(down)
    const status = async (path: string) => (await gateway.anonymous.get(path)).status
    expect([await status('/healthz'), await status('/readyz'), await status('/readyz')]).toEqual([
      200, 503, 200,
    ])
  })

  it('says so when its port is taken', async () => {
    await expect(startGateway({ env: { PORT: new URL(gateway.url).port } })).rejects.toThrow('it is in use')
  })

  it('finishes a request in flight when it stops, and takes no more', async () => {
    const stopping = await startGateway({ env: { GATEWAY_STOP_SECONDS: '60' } })
    const { reader } = await stopping.practice(EMPLOYEE)
    const { caseFiles } = stopping.services
    const load = caseFiles.load.bind(caseFiles)
    let stopped: Promise<void> | undefined
    vi.spyOn(caseFiles, 'load').mockImplementationOnce(async (...args) => {
      stopped = stopping.stop()
      await vi.waitFor(() => expect(reader.get('/healthz')).rejects.toThrow())
      return load(...args)
    })
    expect((await reader.post(CHECK, CHECK_REQUEST)).body.overall_status).toBe('blocking')
    await stopped
  })
})
