import { randomUUID } from 'node:crypto'
import type { Settings } from '../settings.js'

/** A span records one request in a trace. It may hold a taxpayer's id, and no other personal data. */
export interface Span {
  readonly traceId: string
  annotate(attributes: Record<string, string | number | string[]>): void
  fail(code: string): void
  /** The span is named at its end, because the name includes the route, which is not known at the start. */
  end(name: string): void
}

export interface Tracer {
  /** Continues the trace of a W3C `traceparent` header, if it is a valid one. */
  start(name: string, traceparent?: string): Span
  close(): Promise<void>
}

interface Parent {
  readonly traceId: string
  readonly spanId: string
  readonly traceFlags: number
}

/** With no collector, requests still get trace ids, and OpenTelemetry is never loaded. */
export async function openTracer({ otlpEndpoint }: Settings): Promise<Tracer> {
  if (!otlpEndpoint) {
    return {
      start: (_, traceparent) => unrecordedSpan(parentOf(traceparent)?.traceId),
      close: async () => {},
    }
  }
  const { exportSpansTo } = await import('./otlp.js')
  const exporter = exportSpansTo(otlpEndpoint)
  return { start: (name, traceparent) => exporter.start(name, parentOf(traceparent)), close: exporter.close }
}

export function unrecordedSpan(traceId: string = randomUUID().replaceAll('-', '')): Span {
  return { traceId, annotate: ignore, fail: ignore, end: ignore }
}

function ignore(): void {}

const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-([\da-f]{2})(?:-|$)/

function parentOf(traceparent = ''): Parent | undefined {
  const [, traceId, spanId, flags] = TRACEPARENT.exec(traceparent) ?? []
  return traceId && spanId && flags ? { traceId, spanId, traceFlags: Number.parseInt(flags, 16) } : undefined
}
