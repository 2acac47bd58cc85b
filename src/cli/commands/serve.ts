import type { Command } from 'commander'
import { localCaller } from '../../service/caller.js'
import type { Services } from '../../service/services.js'
import { dataOption, policyOption, type SettingOptions, settingsFrom } from '../options.js'
import type { Terminal } from '../terminal.js'

interface Options extends SettingOptions {
  readonly demo?: boolean
}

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
  const settings = settingsFrom(options, terminal)
  const { checkListenAddress, startServer } = await import('../../http/server.js')
  const { openServices } = await import('../../service/services.js')
  checkListenAddress(settings)

  const services = await openServices(settings)
  try {
    await prepareSamples(services, options, terminal)
    services.metrics.includeProcess()
    const server = await startServer(services)
    const stopRequested = terminal.stopRequested()
    terminal.print(
      `coverage-gateway is listening on ${server.url}\n  Console:  ${server.url}/\n  GraphiQL: ${server.url}/graphql`,
    )
    if (server.clientUrl) terminal.print(`  Clients' links alone: ${server.clientUrl}/c/`)
    await stopRequested.finally(server.stop)
  } finally {
    await services.close()
  }
}

async function prepareSamples(services: Services, { demo }: Options, terminal: Terminal): Promise<void> {
  if (!demo) {
    if (await services.ledger.demo.isMarked())
      terminal.warn('This store was begun as a demo, and holds samples.')
    return
  }
  const { createContext } = await import('../../service/context.js')
  const { loadSamples } = await import('../../service/intake/load-samples.js')
  if (await loadSamples(createContext(services, localCaller(services.settings.tenant)))) return
  terminal.warn(
    'This store has taxpayers of its own, so no samples were added. For the demo, use another --data.',
  )
}
