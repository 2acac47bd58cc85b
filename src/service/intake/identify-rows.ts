import { setImmediate } from 'node:timers/promises'
import { GatewayError } from '../../errors.js'
import {
  type Identity,
  identifiersOf,
  isClientRow,
  KnownClients,
  looseId,
} from '../../intake/import/identities.js'
import type { RosterEntry } from '../../store/case-file-store.js'
import { rosterPages } from '../../store/roster-pages.js'
import { chunks } from '../../values/chunks.js'
import { quote } from '../../values/faults.js'
import type { Context } from '../context.js'
import { type PlacedRow, placeOf } from './read-import-files.js'

const IDS_PER_READ = 1_000
const CASE_FILES_PER_READ = 200

interface Identified {
  readonly rows: PlacedRow[]
  readonly notes: string[]
  /** The latest name of each client, by id. */
  readonly names: ReadonlyMap<string, string>
}

/** Decides whose each row is, given the practice's clients in every year and those that the import lists. */
export async function identifyRows(
  context: Context,
  written: readonly PlacedRow[],
  confirmedIds: readonly string[],
): Promise<Identified> {
  const stored = await storedIdentities(context, written)
  const known = new KnownClients(stored, confirmedIds)
  // Clients' own rows go first, since they say how each id is spelt.
  const clients = new Map(written.filter(isClientRow).map((row) => [row, known.identify(row)]))
  const rows = written.map((row) => clients.get(row) ?? known.identify(row))

  const listed = [
    ...stored,
    ...[...clients.values()].flatMap(({ taxpayerId, entry, needsConfirmation }): Identity[] =>
      taxpayerId && !needsConfirmation ? [{ ...entry, taxpayer_id: taxpayerId }] : [],
    ),
  ]
  const listedIds = new Set(listed.map(({ taxpayer_id }) => taxpayer_id))
  for (const { taxpayerId } of clients.values()) listedIds.add(taxpayerId ?? '')
  const notes = new Map<string, string>()
  for (const [at, row] of rows.entries()) {
    const id = written[at]?.taxpayerId
    if (!id || !row.taxpayerId || notes.has(id)) continue
    if (id !== row.taxpayerId) {
      notes.set(
        id,
        `${placeOf(row)}: ${quote(id)} was read as the client ${quote(row.taxpayerId)}, here and below.`,
      )
    } else if (clients.size > 0 && !listedIds.has(id)) {
      notes.set(
        id,
        `${placeOf(row)}: ${quote(id)} is not among the clients. Unless it is mistyped, it is a new one with no name.`,
      )
    }
  }
  const names = new Map(
    listed.flatMap(({ taxpayer_id, name }) => (name ? [[taxpayer_id, name] as const] : [])),
  )
  // A doubted row's name is not its client's, but it is better than none.
  for (const { taxpayerId, entry } of clients.values()) {
    if (taxpayerId && !names.has(taxpayerId) && typeof entry.name === 'string')
      names.set(taxpayerId, entry.name)
  }
  return { rows, notes: [...notes.values()], names }
}

/** Identifiers are sealed, so every case file is read to find an owner, but only if the import brings a new one. */
async function storedIdentities(context: Context, rows: readonly PlacedRow[]): Promise<Identity[]> {
  const ids = new Set(rows.map(({ taxpayerId = '' }) => looseId(taxpayerId)))
  const mentioned: RosterEntry[] = []
  const others: RosterEntry[] = []
  for await (const page of rosterPages(context.services.caseFiles, context.caller.tenant, {
    limit: IDS_PER_READ,
  })) {
    for (const entry of page) (ids.has(looseId(entry.taxpayerId)) ? mentioned : others).push(entry)
  }
  const identities = await identitiesOf(context, mentioned)
  const held = new Set(identities.flatMap(identifiersOf))
  const bringsNew = rows.some(({ entry }) => identifiersOf(entry).some((key) => !held.has(key)))
  return bringsNew ? [...identities, ...(await identitiesOf(context, others))] : identities
}

async function identitiesOf(
  { services, caller }: Context,
  roster: readonly RosterEntry[],
): Promise<Identity[]> {
  const keys = roster.flatMap(({ taxpayerId, taxYears }) =>
    taxYears.map((taxYear) => ({ taxpayerId, taxYear })),
  )
  const identities: Identity[] = []
  for (const run of chunks(keys, CASE_FILES_PER_READ)) {
    const loaded = await services.caseFiles.load(caller.tenant, run)
    for (const [at, { taxpayerId }] of run.entries()) {
      const found = loaded[at]
      const { name, utr, ni_number }: Partial<Identity> = !found || found instanceof GatewayError ? {} : found
      identities.push({ taxpayer_id: taxpayerId, name, utr, ni_number })
    }
    await setImmediate()
  }
  return identities
}
