import type { CaseFile } from '../../coverage/case-file/format.js'
import { quote } from '../../values/faults.js'
import { nameWords } from '../../values/names.js'
import { plainName } from './cells.js'
import { faultAt, type Row, type RowFault } from './rows.js'
import { TAXPAYER } from './tables.js'

/** Who a case file, or a client's row, says that a taxpayer is. */
export type Identity = Pick<CaseFile, 'taxpayer_id' | 'name' | 'utr' | 'ni_number'>

const IDENTIFIERS = [
  ['utr', 'UTR'],
  ['ni_number', 'NI number'],
] as const

export const isClientRow = ({ header }: Row): boolean => header.table === 'clients'

/** Drops what typing and spreadsheets change in an id: case, spaces and leading zeros. */
export const looseId = (id: string): string =>
  id
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/(?<!\d)0+(?=\d)/g, '')

/** Lists each identifier as a key that tells a UTR from an NI number. */
export const identifiersOf = (who: Partial<Identity>): string[] =>
  IDENTIFIERS.flatMap(([field]) => (who[field] ? `${field} ${plainName(who[field])}` : []))

const named = ({ taxpayer_id, name }: Identity) => (name ? `${name} (${taxpayer_id})` : taxpayer_id)

function namesDiffer(one?: string, other?: string): boolean {
  const sorted = (name: string) => nameWords(name, []).split(' ').sort().join(' ')
  return one !== undefined && other !== undefined && sorted(one) !== sorted(other)
}

/** The clients that are stored or listed so far, against which each next row is checked. */
export class KnownClients {
  readonly #spellings = new Map<string, Set<string>>()
  readonly #identities = new Map<string, Identity[]>()
  readonly #owners = new Map<string, Identity>()
  readonly #confirmedIds: ReadonlySet<string>

  constructor(stored: Iterable<Identity>, confirmedIds: readonly string[]) {
    this.#confirmedIds = new Set(confirmedIds.map(looseId))
    for (const identity of stored) this.#add(identity)
  }

  /** Gives the row under its client's own id, with a fault if it may be about someone else. */
  identify<Each extends Row>(row: Each): Each {
    const written = row.taxpayerId
    if (!written) return row
    const given: Identity = { ...(isClientRow(row) && row.entry), taxpayer_id: written }
    const isConfirmed = this.#confirmedIds.has(looseId(written))
    const refused = (taxpayerId: string | undefined, faults: RowFault[], needsConfirmation?: boolean) => ({
      ...row,
      taxpayerId,
      faults: [...row.faults, ...faults],
      needsConfirmation,
    })

    const spellings = this.#identities.has(written) ? [] : [...(this.#spellings.get(looseId(written)) ?? [])]
    const [alike, second] = spellings
    const other = this.#identities.get(alike ?? '')?.findLast(({ name }) => name)
    const isAnother = namesDiffer(other?.name, given.name)
    if (other && isAnother && !isConfirmed) {
      const message = `${quote(written)} is nearly the id of ${named(other)}. Correct it, or confirm that it is a new client's`
      return refused(written, [faultAt(row, TAXPAYER, message)], true)
    }
    if (second && !isAnother) {
      const message = `${quote(written)} could be ${spellings.map((id) => quote(id)).join(' or ')}`
      return refused(undefined, [faultAt(row, TAXPAYER, message)])
    }

    const identity = { ...given, taxpayer_id: isAnother ? written : (alike ?? written) }
    const doubts = isConfirmed ? [] : this.#doubts(identity).map((message) => faultAt(row, TAXPAYER, message))
    if (doubts.length > 0) return refused(identity.taxpayer_id, doubts, true)
    if (isClientRow(row) || !this.#identities.has(identity.taxpayer_id)) this.#add(identity)
    return { ...row, taxpayerId: identity.taxpayer_id }
  }

  /** A name alone may be corrected, and so may an identifier. When both change, it is another person. */
  #doubts(given: Identity): string[] {
    const own = this.#identities.get(given.taxpayer_id) ?? []
    const isNewName =
      own.some(({ name }) => name) && own.every(({ name }) => !name || namesDiffer(name, given.name))
    const held = new Set(own.flatMap(identifiersOf))
    return IDENTIFIERS.flatMap(([field, label]) => {
      const [key] = identifiersOf({ [field]: given[field] })
      if (!key || held.has(key)) return []
      const owner = this.#owners.get(key)
      if (owner)
        return `this ${label} belongs to ${named(owner)}. Use that id, or confirm that both are meant`
      const holder = own.findLast(({ name }) => name)
      return holder && isNewName && own.some((each) => each[field])
        ? `this id belongs to ${named(holder)}, who has another ${label}. Give ${given.name} a new id, or confirm that they are one person`
        : []
    })
  }

  #add(identity: Identity): void {
    const id = identity.taxpayer_id
    this.#spellings.set(looseId(id), (this.#spellings.get(looseId(id)) ?? new Set<string>()).add(id))
    if (!this.#identities.get(id)?.push(identity)) this.#identities.set(id, [identity])
    for (const key of identifiersOf(identity)) this.#owners.set(key, identity)
  }
}
