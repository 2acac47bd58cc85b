/** Returns how long `work` took, in milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const began = performance.now()
  await work()
  return performance.now() - began
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? Number.NaN
}

/** The median figure of each side. They take turns, so that a machine that slows down slows them all. */
export async function interleavedMedians<Side extends string>(
  rounds: number,
  sides: Record<Side, () => Promise<number>>,
): Promise<Record<Side, number>> {
  const runs = Object.entries<() => Promise<number>>(sides).map(([name, measure]) => ({
    name,
    measure,
    figures: [] as number[],
  }))
  for (let round = 0; round < rounds; round++) {
    for (const { measure, figures } of runs) figures.push(await measure())
  }
  const medians = runs.map(({ name, figures }) => [name, percentile(figures, 0.5)])
  return Object.fromEntries(medians)
}

/** Runs `work` from this many callers at once, for as long as it says that there is more. */
export async function concurrently(callers: number, work: () => Promise<boolean>): Promise<void> {
  const caller = async () => {
    while (await work());
  }
  await Promise.all(Array.from({ length: callers }, caller))
}
