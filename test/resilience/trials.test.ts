import { describe, expect, it } from 'vitest'
import { besideCommands } from '../../bench/break/beside-commands.js'
import { Deployment } from '../../bench/break/deployment.js'
import { fullDisk } from '../../bench/break/full-disk.js'
import { kill } from '../../bench/break/kill.js'
import { restartStores } from '../../bench/break/restart-stores.js'
import { smallDiskNeeds } from '../../bench/break/small-disk.js'
import { soak } from '../../bench/break/soak.js'
import { canStart } from '../kit/services.js'

const QUICK = { seed: 1, quick: true }

/** A trial throws at any fault. This makes sure that it had something to lose. */
async function holds(store, trial) {
  const figures = await Deployment.during(QUICK, store, trial)
  for (const kind of ['writes', 'uploads', 'audit rows', 'events']) expect(figures[kind]).toBeGreaterThan(0)
}

describe('under load, nothing that was acknowledged is lost', { timeout: 600_000 }, () => {
  it('when the gateway is killed', () => holds('sqlite', kill))

  describe.runIf(canStart.neo4j && canStart.postgres)('on Neo4j and Postgres', () => {
    it('when the gateway is killed', () => holds('neo4j', kill))

    it('when both crash', () => holds('neo4j', restartStores))
  })

  it.skipIf(smallDiskNeeds())('when the disk is full', () => holds('sqlite', fullDisk))

  it('when commands write to the same data folder', () => holds('sqlite', besideCommands))

  it('and memory stays flat', () => holds('sqlite', soak))
})
