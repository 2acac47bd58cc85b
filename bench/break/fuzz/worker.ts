import { rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { GatewayError } from '../../../src/errors.js'
import { SeededRandom } from '../../random.js'
import type { Target } from './target.js'

const TARGETS = {
  conditions: async () => (await import('./conditions.js')).conditions(),
  policy: async () => (await import('./policy.js')).policy(),
  'case-files': async (dataDir: string) => (await import('./imports.js')).caseFiles(dataDir),
  csv: async (dataDir: string) => (await import('./imports.js')).csv(dataDir),
  xlsx: async (dataDir: string) => (await import('./imports.js')).xlsx(dataDir),
  tables: async () => (await import('./papers.js')).tables(),
  invoices: async () => (await import('./papers.js')).invoices(),
  docx: async () => (await import('./papers.js')).docx(),
  'pdf-forms': async () => (await import('./papers.js')).pdfForms(),
  containers: async () => (await import('./papers.js')).containers(),
  photos: async () => (await import('./papers.js')).photos(),
} satisfies Record<string, (dataDir: string) => Promise<Target>>

export interface Job {
  readonly target: keyof typeof TARGETS
  readonly seed: number
  /** The numbers of the inputs to try: `from`, up to but not `to`. */
  readonly from: number
  readonly to: number
  /** An input is kept here until it has been accepted or refused. */
  readonly folder: string
}

export type Progress = { trying: string } | { outcome: 'accepted' | 'refused' } | { fault: string }

const job: Job = JSON.parse(process.argv[2] as string)
const tell = (progress: Progress) => new Promise((sent) => process.send?.(progress, sent))

const target = await TARGETS[job.target](join(job.folder, 'data'))
for (let nth = job.from; nth < job.to; nth++) {
  const input = target.make(new SeededRandom(job.seed, nth))
  const path = join(job.folder, `${nth}-${basename(input.name)}`)
  writeFileSync(path, input.content)
  await tell({ trying: path })
  const progress = await feed(() => target.feed(input, path))
  if ('outcome' in progress) rmSync(path)
  await tell(progress)
}
process.exit()

async function feed(work: () => boolean | Promise<boolean>): Promise<Progress> {
  try {
    return { outcome: (await work()) ? 'accepted' : 'refused' }
  } catch (error) {
    const isRefusal = error instanceof GatewayError && error.code !== 'internal'
    return isRefusal ? { outcome: 'refused' } : { fault: String((error as Error).stack).slice(0, 1_000) }
  }
}
