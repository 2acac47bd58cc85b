import type { Day } from '../../values/day.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Codec } from '../encryption/codec.js'
import type { Database } from '../sql/database.js'

export const WEEKDAYS = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
] as const
export type Weekday = (typeof WEEKDAYS)[number]

export interface ChaseSettings {
  readonly enabled: boolean
  /** In these years the chase sends the first request too. In others it only follows up what staff sent. */
  readonly firstRequestYears: readonly TaxYear[]
  /** The days to wait before each reminder in turn. The last number repeats. */
  readonly intervalDays: readonly number[]
  readonly mostReminders: number
  readonly stopAtCutOff: boolean
  readonly weekdays: readonly Weekday[]
  /** Working hours run from `startHour` up to `endHour`, in UK time. */
  readonly startHour: number
  readonly endHour: number
  readonly closedDays: readonly Day[]
}

export interface Practice {
  /** The name that clients see. */
  readonly name?: string
  readonly replyTo?: string
  readonly chase: ChaseSettings
}

const DEFAULT_CHASE: ChaseSettings = {
  enabled: false,
  firstRequestYears: [],
  intervalDays: [14, 10, 7],
  mostReminders: 4,
  stopAtCutOff: false,
  weekdays: WEEKDAYS.slice(1, 6),
  startHour: 9,
  endHour: 17,
  closedDays: [],
}

interface Row {
  tenant_id: string
  settings: string
}

const FIELD = 'practices.settings'

/** `practices`: each tenant's own settings. They are sealed, since a sole practitioner's name is personal. */
export class Practices {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  /** A tenant that has set nothing has the defaults. */
  async get(tenant: string): Promise<Practice> {
    const row = await this.#rows().where('tenant_id', '=', tenant).executeTakeFirst()
    return row ? this.#open(row) : { chase: DEFAULT_CHASE }
  }

  /** Returns, by tenant, the practices that have set anything. */
  async all(): Promise<Map<string, Practice>> {
    const practices = new Map<string, Practice>()
    for (const row of await this.#rows().execute()) practices.set(row.tenant_id, await this.#open(row))
    return practices
  }

  /** Applies `edit` to the latest settings, one caller at a time. If it throws, nothing is stored. */
  update(tenant: string, edit: (current: Practice) => Practice): Promise<Practice> {
    return this.#database.transaction(async (transaction) => {
      await transaction.lock(`practice/${tenant}`)
      const practice = edit(await new Practices(transaction, this.#codec).get(tenant))
      const settings = this.#codec.seal(tenant, FIELD, JSON.stringify(practice))
      await transaction
        .tables<{ practices: Row }>()
        .insertInto('practices')
        .values({ tenant_id: tenant, settings })
        .onConflict((conflict) => conflict.column('tenant_id').doUpdateSet({ settings }))
        .execute()
      return practice
    })
  }

  async #open(row: Row): Promise<Practice> {
    return JSON.parse((await this.#codec.openBytes(row.tenant_id, FIELD, row.settings)).toString())
  }

  #rows() {
    return this.#database.tables<{ practices: Row }>().selectFrom('practices').selectAll()
  }
}
