import { setImmediate as nextTurn } from 'node:timers/promises'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { rosterPages } from '../../store/roster-pages.js'
import { chunks } from '../../values/chunks.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'

/** A single check may wait for one batch to be decoded, which from Neo4j takes half a millisecond a case file. */
const BATCH = 20

const IDS_PER_READ = 1_000

/** How long a sweep may evaluate case files before it yields the event loop. */
const SLICE_MS = 1

/** After this long the sweep goes on, so that it has a share of the time however busy the gateway is. */
const MOST_GIVEN_MS = 2
const IDLE_TURN_MS = 0.05

export interface Swept {
  readonly taxpayerId: string
  /** This is an error if the stored data is malformed. */
  readonly caseFile: CaseFile | GatewayError
}

/** Every case file of the tenant in a year, bar archived ones: in batches, in order of taxpayer id. */
export async function* sweep(context: Context, taxYear: TaxYear): AsyncGenerator<Swept[]> {
  const { services, caller } = context
  authoriseStaff(caller, 'read')
  for await (const roster of rosterPages(services.caseFiles, caller.tenant, {
    taxYear,
    limit: IDS_PER_READ,
  })) {
    yield* sweepOver(
      context,
      taxYear,
      roster.map(({ taxpayerId }) => taxpayerId),
    )
  }
}

/** As `sweep`, for these taxpayers alone. */
export async function* sweepOver(
  { services, caller }: Context,
  taxYear: TaxYear,
  taxpayerIds: readonly string[],
): AsyncGenerator<Swept[]> {
  authoriseStaff(caller, 'read')
  for (const ids of chunks(taxpayerIds, BATCH)) {
    const loaded = await services.caseFiles.load(
      caller.tenant,
      ids.map((taxpayerId) => ({ taxpayerId, taxYear })),
    )
    yield ids.flatMap((taxpayerId, at) => {
      const caseFile = loaded[at]
      return caseFile && (caseFile instanceof GatewayError || !caseFile.archived)
        ? { taxpayerId, caseFile }
        : []
    })
    await nextTurn()
  }
}

/** Yields case files one at a time while the next batch is read. It pauses often, so that requests go first. */
export async function* oneByOne<Each>(batches: AsyncIterator<Each[]>): AsyncGenerator<Each> {
  for (let batch = await batches.next(); !batch.done; ) {
    const next = batches.next()
    // A failure is thrown by the await below. This handler is for a caller who stops before then.
    next.catch(() => {})
    let since = performance.now()
    for (const swept of batch.value) {
      yield swept
      if (performance.now() - since < SLICE_MS) continue
      await giveWay()
      since = performance.now()
    }
    batch = await next
  }
}

/** Waits for a turn of the event loop in which nothing else had work to do: a request needs several. */
async function giveWay(): Promise<void> {
  const until = performance.now() + MOST_GIVEN_MS
  let turnBegan: number
  do {
    turnBegan = performance.now()
    await nextTurn()
  } while (performance.now() - turnBegan > IDLE_TURN_MS && performance.now() < until)
}
