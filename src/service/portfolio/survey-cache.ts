import { LRUCache } from 'lru-cache'
import { KeyedMutex } from '../../store/changes/keyed-mutex.js'
import type { Survey } from './survey.js'

/** Nobody may ask for an older survey, so one that has lain unused for this long is dropped. */
export const OLDEST_SURVEY_SECONDS = 3_600

/** Over all tenants. A survey of more is answered, and not kept. */
const MOST_TAXPAYERS_KEPT = 200_000

/** The latest survey of each tenant and year, and whose turn it is to take the next. */
export class SurveyCache {
  readonly #surveys = new LRUCache<string, Survey>({
    maxSize: MOST_TAXPAYERS_KEPT,
    sizeCalculation: ({ summaries, failures }) => 1 + summaries.length + failures.length,
    ttl: OLDEST_SURVEY_SECONDS * 1_000,
    ttlAutopurge: true,
  })
  readonly #mutex = new KeyedMutex()

  get(key: string): Survey | undefined {
    return this.#surveys.get(key)
  }

  /** An update of an old survey never displaces a newer one. */
  set(key: string, survey: Survey): void {
    const kept = this.get(key)
    if (!kept || kept.readAt <= survey.readAt) this.#surveys.set(key, survey)
  }

  /** Runs `work` after all that was given before it for this key. An outage ahead fails it too. */
  runExclusive<T>(key: string, work: () => Promise<T>): Promise<T> {
    return this.#mutex.runExclusive([key], work)
  }
}
