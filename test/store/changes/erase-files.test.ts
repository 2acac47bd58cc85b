import { describe, expect, it, vi } from 'vitest'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { GatewayError } from '../../../src/errors.js'
import type { Change } from '../../../src/store/changes/change.js'
import { fileHash } from '../../../src/store/ledger/files.js'
import { has, newTenant, sharedNeo4j } from '../../kit/services.js'
import { ENGINES, placeForTest } from '../../kit/stores.js'

const bytes = Buffer.from('A statement that spans two tax years')
const hash = fileHash(bytes)

function changeTo(taxYear: string, documents: object[]): Change {
  const apply = () => ({
    caseFile: parseCaseFile({ taxpayer_id: 'T-001', tax_year: taxYear, documents }),
    result: undefined,
  })
  return { key: { taxpayerId: 'T-001', taxYear }, action: 'test', apply }
}

const upload = (taxYear: string): Change => ({
  ...changeTo(taxYear, [{ doc_id: 'DOC-1', kind: 'BankStatements', file_hash: hash }]),
  file: { bytes, pages: [] },
})
const removal = (taxYear: string): Change => ({ ...changeTo(taxYear, []), erasesFiles: true })

describe.runIf(has.neo4j).each(ENGINES)("a removed document's file, with the ledger on %s", (engine) => {
  async function stores() {
    const [place, tenant] = [await placeForTest(engine), newTenant()]
    const { writer, caseFiles, ledger, catchUp } = await place.open({ neo4j: await sharedNeo4j() })
    const write = (change: Change) =>
      writer.write({ tenant, who: 'local', at: new Date().toISOString() }, [change])
    return {
      write,
      async leavePending(change: Change) {
        vi.spyOn(caseFiles, 'save').mockRejectedValueOnce(new GatewayError('kg-query-failed', 'Down.'))
        await expect(write(change)).rejects.toThrow('The change is recorded')
      },
      async fileInTheEnd() {
        await catchUp()
        return ledger.files.bytes(tenant, 'T-001', hash)
      },
    }
  }

  it('is kept for an upload to another year that the graph does not have yet', async () => {
    const { write, leavePending, fileInTheEnd } = await stores()
    await write(upload('2024-25'))
    await leavePending(upload('2025-26'))
    await write(removal('2024-25'))
    expect(await fileInTheEnd()).toEqual(bytes)
  })

  it('is erased though the graph has yet to hear of its removal from another year', async () => {
    const { write, leavePending, fileInTheEnd } = await stores()
    await write(upload('2024-25'))
    await write(upload('2025-26'))
    await leavePending(removal('2025-26'))
    await write(removal('2024-25'))
    expect(await fileInTheEnd()).toBeUndefined()
  })
})
