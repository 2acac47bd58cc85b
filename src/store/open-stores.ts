import type { CaseFileStore } from './case-file-store.js'
import { CaseFileWriter } from './changes/case-file-writer.js'
import { chooseMasterKey, type MasterKeySettings } from './encryption/choose-master-key.js'
import type { Codec } from './encryption/codec.js'
import { Keyring } from './encryption/keyring.js'
import { type Rotation, rotateKeys } from './encryption/rotate.js'
import { Ledger } from './ledger/ledger.js'
import type { Graph, GraphSettings } from './neo4j/graph.js'
import { openDatabase } from './sql/open-database.js'
import { SqlCaseFileStore } from './sql/sql-case-file-store.js'
import { TaxpayerSearch } from './taxpayer-search.js'

/** How old the search's copy of the graph's names may get before a search has them read again. */
const GRAPH_SEARCH_AGE_MS = 5 * 60_000

export interface StoreSettings extends MasterKeySettings {
  /** Without it, the ledger is a SQLite file in the data folder. */
  readonly databaseUrl?: string
  /** Without it, case files are kept beside the ledger. */
  readonly neo4j?: GraphSettings
}

export interface Stores {
  readonly caseFiles: CaseFileStore
  readonly writer: CaseFileWriter
  readonly taxpayerSearch: TaxpayerSearch
  readonly ledger: Ledger
  readonly codec: Codec
  /** This is set only when the case files are in Neo4j. */
  readonly graph?: Graph
  /** Rejects with a coded error unless every store answers. */
  ping(): Promise<void>
  /** Loads data keys that other processes have added, and applies changes that they left pending. */
  catchUp(): Promise<void>
  rotateKeys(): Promise<Rotation>
  close(): Promise<void>
}

/** Connects, migrates and unwraps the data keys. If any of that fails, nothing is left open. */
export async function openStores(settings: StoreSettings): Promise<Stores> {
  const masterKey = chooseMasterKey(settings)
  const database = await openDatabase(settings.dataDir, settings.databaseUrl)
  try {
    const codec = await Keyring.open(database, masterKey)
    const { graph, caseFiles } = settings.neo4j
      ? await (await import('./neo4j/open-graph.js')).openGraph(settings.neo4j, codec)
      : { graph: undefined, caseFiles: new SqlCaseFileStore(database, codec) }
    const ledger = new Ledger(database, codec)
    const writer = new CaseFileWriter(database, codec, caseFiles)
    return {
      caseFiles,
      writer,
      graph,
      taxpayerSearch: new TaxpayerSearch(caseFiles, ledger.feed, graph && GRAPH_SEARCH_AGE_MS),
      ledger,
      codec,
      ping: async () => void (await Promise.all([database.ping(), graph?.read('RETURN 1')])),
      catchUp: () => codec.refresh().then(() => writer.finishPending()),
      rotateKeys: () => rotateKeys(database, codec, graph),
      close: async () => void (await Promise.all([database.close(), graph?.close()])),
    }
  } catch (error) {
    await database.close()
    throw error
  }
}
