import { LRUCache } from 'lru-cache'
import { KeyedMutex } from '../../store/changes/keyed-mutex.js'
import type { Survey } from './survey.js'

/** Nobody may ask for an older survey, so one that has lain unused for this long is dropped. */
export const OLDEST_SURVEY_SECONDS = 3_600

/** The limit is over all tenants. A larger survey is returned to its caller but not cached. */
const MOST_TAXPAYERS_KEPT = 200_000

/** Caches the latest survey of each tenant and year, and lets one caller at a time take the next. */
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

  /** Runs `work` after earlier tasks for this key. If one of those fails with an outage, so does this one. */
  runExclusive<T>(key: string, work: () => Promise<T>): Promise<T> {
    return this.#mutex.runExclusive([key], work)
  }
}
