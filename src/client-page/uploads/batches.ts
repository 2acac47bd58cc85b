/** Each photo takes seconds to read, and the client hears nothing until its whole batch has been read. */
const MOST_PHOTOS = 6

export function sizeOf(files: readonly File[]): number {
  return files.reduce((sum, { size }) => sum + size, 0)
}

/** Photos that were chosen together may be the pages of one paper, so they go together. Any other file goes alone. */
export function batchesOf(files: readonly File[], largestBytes: number): File[][] {
  const batches: File[][] = []
  for (const file of files) {
    const last = batches.at(-1)
    const joined = [...(last ?? []), file]
    const fits = joined.length <= MOST_PHOTOS && sizeOf(joined) <= largestBytes
    if (last && fits && joined.every(({ type }) => type.startsWith('image/'))) last.push(file)
    else batches.push([file])
  }
  return batches
}
