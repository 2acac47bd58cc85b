import pino, { type DestinationStream, type Logger } from 'pino'
import { GatewayError } from '../../errors.js'
import type { Settings } from '../settings.js'
import { LogStream } from './log-stream.js'

export type Log = Logger

const standardError = new LogStream(2)
process.once('exit', () => standardError.flushSync())

/** The log is JSON lines on standard error, which leaves standard output to a command's answer. */
export function createLog({ logLevel }: Settings, destination: DestinationStream = standardError): Log {
  return pino(
    {
      level: logLevel,
      base: { service: 'coverage-gateway' },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    destination,
  )
}

/** Returns what may be logged of an error. Its message is left out, since it may quote personal data. */
export function loggable(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { code: 'internal' }
  if (error instanceof GatewayError) {
    return { code: error.code, cause: error.cause instanceof Error ? nameOf(error.cause) : undefined }
  }
  const { stack = '', message } = error
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/(?<=^ {4}at ).*/gm)
  return { code: 'internal', cause: nameOf(error), stack: frames }
}

/** Drivers and the system name a failure by a code, such as ECONNREFUSED. */
function nameOf(error: Error): string {
  return 'code' in error && typeof error.code === 'string' ? error.code : error.name
}
