/** Files give pounds. Sums and comparisons are done in whole pence, so that they are exact. */
export function toPence(pounds: number): number {
  return Math.round(pounds * 100)
}

/** Allows for the rounding error of binary fractions, as in 0.1 + 0.2. */
export function isWholePence(pounds: number): boolean {
  return Math.abs(pounds * 100 - toPence(pounds)) < 0.01
}
