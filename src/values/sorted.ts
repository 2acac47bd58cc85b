/**
 * Checks the order before it sorts. Short lists are mostly in order already, and the check is cheaper than a
 * sort.
 */
export function sorted<T>(list: readonly T[], areInOrder: (a: T, b: T) => boolean): readonly T[] {
  for (let at = 1; at < list.length; at++) {
    if (!areInOrder(list[at - 1] as T, list[at] as T))
      return list.toSorted((a, b) => (areInOrder(b, a) ? 1 : -1))
  }
  return list
}
