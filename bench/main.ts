import { cpus, totalmem } from 'node:os'
import { Argument, Command } from 'commander'
import { packagePath } from '../src/package-path.js'
import { FULL_SIZE, Harness, QUICK_SIZE } from './harness.js'
import { type Result, resultText } from './result.js'
import { evaluateRow } from './rows/evaluate.js'
import { graphRow } from './rows/graph.js'
import { largeFileRow } from './rows/large-file.js'
import { mailingRow } from './rows/mailing.js'
import { portfolioRow } from './rows/portfolio.js'
import { reportRow } from './rows/report.js'
import { startRow } from './rows/start.js'
import { sweepRow } from './rows/sweep.js'

/** The rows run in this order. Those that need no store come first, and the one that adds data comes last. */
const ROWS: Record<string, (harness: Harness) => AsyncIterable<Result>> = {
  evaluate: evaluateRow,
  large: largeFileRow,
  start: startRow,
  report: reportRow,
  graph: graphRow,
  sweep: sweepRow,
  mailing: mailingRow,
  portfolio: portfolioRow,
}

const command = new Command('npm run bench --')
  .description('Times the product beside its baselines, and fails if their answers differ.')
  .addArgument(new Argument('[rows...]', 'the rows to run (default: all)').choices(Object.keys(ROWS)))
  .option('--quick', 'tiny sizes, which show that it runs and measure nothing')
  .option('--embedded', 'leave out Postgres and Neo4j')
  .option('--cli <file>', 'the built command to measure', packagePath('dist/src/cli/main.js'))
  .parse()
const { quick, embedded, cli } = command.opts<{ quick?: true; embedded?: true; cli: string }>()

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
console.log(`${cpus().length} x ${cpus()[0]?.model}, ${memory}, Node ${process.versions.node}`)

const harness = new Harness(quick ? QUICK_SIZE : FULL_SIZE, cli, !embedded)
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => harness.close().finally(() => process.exit(1)))
}
try {
  for (const [name, row] of Object.entries(ROWS)) {
    if (command.args.length > 0 && !command.args.includes(name)) continue
    for await (const result of row(harness)) console.log(resultText(name, result))
  }
  console.log(`\nEvery answer agreed. It took ${Math.round(process.uptime())} s.`)
} finally {
  await harness.close()
}
