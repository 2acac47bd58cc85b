import { Argument, Command, InvalidArgumentError, Option } from 'commander'
import { besideCommands } from './beside-commands.js'
import { Deployment } from './deployment.js'
import { fullDisk } from './full-disk.js'
import { fuzz } from './fuzz/fuzz.js'
import { kill } from './kill.js'
import { restartStores } from './restart-stores.js'
import { soak } from './soak.js'
import type { Figures, Plan, StoreName } from './trial.js'

const onSite = (store: StoreName, trial: (deployment: Deployment) => Promise<Figures>) => (plan: Plan) =>
  Deployment.during(plan, store, trial)

const TRIALS = {
  kill: onSite('sqlite', kill),
  'kill-neo4j': onSite('neo4j', kill),
  'restart-stores': onSite('neo4j', restartStores),
  'full-disk': onSite('sqlite', fullDisk),
  'beside-commands': onSite('sqlite', besideCommands),
  soak: onSite('sqlite', soak),
  'soak-neo4j': onSite('neo4j', soak),
  'fuzz-conditions': (plan: Plan) => fuzz('conditions', plan),
  'fuzz-policy': (plan: Plan) => fuzz('policy', plan),
  'fuzz-case-files': (plan: Plan) => fuzz('case-files', plan),
  'fuzz-csv': (plan: Plan) => fuzz('csv', plan),
  'fuzz-xlsx': (plan: Plan) => fuzz('xlsx', plan),
  'fuzz-tables': (plan: Plan) => fuzz('tables', plan),
  'fuzz-invoices': (plan: Plan) => fuzz('invoices', plan),
  'fuzz-docx': (plan: Plan) => fuzz('docx', plan),
  'fuzz-pdf-forms': (plan: Plan) => fuzz('pdf-forms', plan),
  'fuzz-containers': (plan: Plan) => fuzz('containers', plan),
  'fuzz-photos': (plan: Plan) => fuzz('photos', plan),
}

type TrialName = keyof typeof TRIALS

function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Expected a whole number.')
}

async function runTrials(names: readonly TrialName[], plan: Plan): Promise<void> {
  for (const name of names.length > 0 ? names : (Object.keys(TRIALS) as TrialName[])) {
    const started = performance.now()
    try {
      const figures = Object.entries(await TRIALS[name](plan)).map(([what, figure]) => `  ${what}: ${figure}`)
      const seconds = Math.round((performance.now() - started) / 1000)
      console.log([`${name}: held (${seconds} s)`, ...figures].join('\n'))
    } catch (error) {
      console.log(`${name}: BROKE, with --seed ${plan.seed}\n`, error)
      process.exitCode = 1
    }
  }
}

// A signal calls `exit`, whose handlers stop the servers and unmount the small disk.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

await new Command('npm run break --')
  .description('Tries to break the gateway, on stores and servers of its own. See docs/resilience.md.')
  .addArgument(new Argument('[trials...]', 'all of them, if none is named').choices(Object.keys(TRIALS)))
  .addOption(new Option('--seed <number>', 'for all that is chosen').argParser(wholeNumber).default(1))
  .option('--quick', "at the test suite's size", false)
  .action(runTrials)
  .parseAsync()
