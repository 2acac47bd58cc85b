import type { Command } from 'commander'
import { GatewayError } from '../../errors.js'
import { localCaller } from '../../service/caller.js'
import type { Services } from '../../service/services.js'
import { dataOption, policyOption, type SettingOptions, settingsFrom } from '../options.js'
import type { Terminal } from '../terminal.js'

interface Options extends SettingOptions {
  readonly demo?: boolean
}

/** The demo prints a link for this sample, who has both papers to send and questions to answer. */
const SAMPLE = { taxpayerId: 'T-001', taxYear: '2024-25' } as const

export function serveCommand(program: Command, terminal: Terminal): void {
  program
    .command('serve')
    .description('serve GraphQL and REST until stopped')
    .option('--port <number>', 'the port to listen on (default: 8000)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .addOption(dataOption())
    .addOption(policyOption())
    .option('--demo', 'put sample taxpayers in the store, if it has no others')
    .action((options: Options) => serve(options, terminal))
}

async function serve(options: Options, terminal: Terminal): Promise<void> {
  const given = settingsFrom(options, terminal)
  if (options.demo && (given.smtpUrl || given.imapUrl))
    terminal.warn('The demo neither sends nor reads mail.')
  const settings = options.demo ? { ...given, smtpUrl: undefined, imapUrl: undefined } : given
  const { checkListenAddress, startServer } = await import('../../http/server.js')
  const { openServices } = await import('../../service/services.js')
  checkListenAddress(settings)

  const services = await openServices(settings)
  try {
    const hasSamples = await prepareSamples(services, options, terminal)
    services.metrics.includeProcess()
    const server = await startServer(services)
    const stopRequested = terminal.stopRequested()
    terminal.print(
      `coverage-gateway is listening on ${server.url}\n  Console:  ${server.url}/\n  GraphiQL: ${server.url}/graphql`,
    )
    if (server.clientUrl) terminal.print(`  Clients' links alone: ${server.clientUrl}/c/`)
    try {
      if (hasSamples) await printSampleLink(services, terminal)
      await stopRequested
    } finally {
      await server.stop()
    }
  } finally {
    await services.close()
  }
}

/** Returns whether the demo's samples are in the store. */
async function prepareSamples(services: Services, { demo }: Options, terminal: Terminal): Promise<boolean> {
  if (!demo) {
    if (await services.ledger.demo.isMarked())
      terminal.warn('This store was begun as a demo, and holds samples.')
    return false
  }
  const { createContext } = await import('../../service/context.js')
  const { loadSamples } = await import('../../service/intake/load-samples.js')
  if (await loadSamples(createContext(services, localCaller(services.settings.tenant)))) return true
  terminal.warn(
    'This store has taxpayers of its own, so no samples were added. For the demo, use another --data.',
  )
  return false
}

async function printSampleLink(services: Services, terminal: Terminal): Promise<void> {
  const { createContext } = await import('../../service/context.js')
  const { issueLink } = await import('../../service/links/issue-link.js')
  try {
    const { url } = await issueLink(createContext(services, localCaller(services.settings.tenant)), SAMPLE)
    terminal.print(`  A client's page: ${url}`)
  } catch (error) {
    // The demo's user may have archived the sample, which is no reason not to serve.
    if (!(error instanceof GatewayError)) throw error
    terminal.warn(`There is no link to a sample client's page. ${error.message}`)
  }
}
