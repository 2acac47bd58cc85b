/** For lists that are short and mostly in order already, where the set-up of a sort costs more than a look. */
export function sorted<T>(list: readonly T[], areInOrder: (a: T, b: T) => boolean): readonly T[] {
  for (let at = 1; at < list.length; at++) {
    if (!areInOrder(list[at - 1] as T, list[at] as T))
      return list.toSorted((a, b) => (areInOrder(b, a) ? 1 : -1))
  }
  return list
}
