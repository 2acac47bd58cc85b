import type { Readable, Writable } from 'node:stream'

/** Commands reach their process only through this interface, so that a test can stand in for the process. */
export interface Terminal {
  readonly env: NodeJS.ProcessEnv
  /** Writes a line of the answer to standard output. */
  print(text: string): void
  /** Writes a remark for the user to standard error. */
  warn(text: string): void
  readonly colour: boolean
  /** Standard input and output themselves, for a command that speaks a protocol on them. */
  streams(): { readonly input: Readable; readonly output: Writable }
  /** Resolves on Ctrl-C or SIGTERM. Once it is called, they no longer end the process. */
  stopRequested(): Promise<void>
}

/** Thrown by a command that has said all it has to say, and must exit with this code. */
export class Exit extends Error {
  constructor(readonly code: number) {
    super(`exit ${code}`)
  }
}

/** The exit code of a command that ran, and whose answer is "no". A refusal or a failure is 1. */
export const ANSWER_IS_NO = 2
