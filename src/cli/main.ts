#!/usr/bin/env node
import { run } from './program.js'

// Unless NODE_ENV says production when graphql loads, it makes slow checks for a second copy of itself.
process.env.NODE_ENV ??= 'production'

// A reader such as `head` may close the pipe early, which is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return
  process.stderr.write(
    `The output cannot be written: ${error.code === 'ENOSPC' ? 'the disk is full' : error.code}.\n`,
  )
  process.exit(1)
})
// A warning that cannot be written is no reason to stop half way through an import.
process.stderr.on('error', () => {})

process.exitCode = await run(process.argv.slice(2), {
  env: process.env,
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`${text}\n`),
  colour: process.stdout.isTTY && process.stdout.hasColors(),
  streams: () => ({ input: process.stdin, output: process.stdout }),
  stopRequested: () =>
    new Promise((resolve) => {
      process.on('SIGINT', () => resolve()).on('SIGTERM', () => resolve())
    }),
})
