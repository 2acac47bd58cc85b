import { type ErrorCode, GatewayError } from '../../errors.js'
import { JOBS, type Jobs } from './jobs.js'

/** A `crash` keeps its name and stack when it is sent to the parent, so that the gateway can log where it happened. */
export type Answer = { result: unknown } | { code: ErrorCode; message: string } | { crash: Error }

// This file is the entry point of the child process, which takes one job and sends one answer.
process.once('message', async ({ job, args }: { job: keyof Jobs; args: unknown[] }) => {
  let answer: Answer
  try {
    answer = { result: await Reflect.apply(JOBS[job], undefined, args) }
  } catch (error) {
    answer = error instanceof GatewayError ? { code: error.code, message: error.message } : failure(error)
  }
  process.send?.(answer)
})

// If the gateway dies, nobody is left to enforce the time limit.
process.once('disconnect', () => process.exit())

function failure(error: unknown): Answer {
  const outOfMemory = error instanceof RangeError || /memory|allocat/i.test(String(error))
  return outOfMemory
    ? { code: 'limit-exceeded', message: 'Reading the file took too much memory.' }
    : { crash: error instanceof Error ? error : new Error(String(error)) }
}
