/** This is far more than the days, or the templates, that one process meets in ordinary use. */
const MOST_CACHED = 10_000

/** Caches the results of a slow, pure function of one argument. A full cache is emptied. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined) {
      if (known.size >= MOST_CACHED) known.clear()
      value = compute(key)
      known.set(key, value)
    }
    return value
  }
}
