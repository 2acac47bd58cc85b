import type { Picture } from './picture.js'

/** How much darker than the paper on each side a ruled line is, in levels of grey. */
const CONTRAST = 20

/** These are shares of the picture's longer side. No letter has so long a stroke, even in a close-up. */
const SHORTEST_RULE = 1 / 25
const THICKEST_RULE = 1 / 550

/** The pixels of a thin line, as offsets from `first` to `last`. */
type Run = readonly [first: number, last: number]

/**
 * Paints out a form's boxes, whose sides OCR reads as 1, I and brackets. The picture must be straight.
 */
export function withoutRuledLines({ width, height, data }: Picture): Picture {
  const side = Math.max(width, height)
  const reach = Math.max(2, Math.round(side * THICKEST_RULE))
  const pixels = Uint8Array.from(data)
  const ruled = new Uint8Array(pixels.length)
  const paperBy = (at: number, aside: number) => Math.min(data[at - aside] ?? 0, data[at + aside] ?? 0)
  const isThin = (at: number, aside: number) => paperBy(at, aside) - (data[at] ?? 0) > CONTRAST

  function* runs(start: number, count: number, step: number, aside: number): Iterable<Run> {
    let first = -1
    let last = -1
    for (let at = start, end = start + count * step; at < end; at += step) {
      if (isThin(at, aside)) {
        if (first < 0) first = at
        last = at
      } else if (first >= 0) {
        // Where another line crosses, there is ink but no paper beside it.
        const isCrossed = at - last <= 2 * reach * step && paperBy(last, aside) - (data[at] ?? 0) > CONTRAST
        if (isCrossed) continue
        yield [first, last]
        first = -1
      }
    }
    if (first >= 0) yield [first, last]
  }

  function paintOut([first, last]: Run, step: number, aside: number): void {
    // At least one of the four diagonal neighbours is blank paper, even at a corner.
    const diagonals = [width + 1, width - 1, 1 - width, -1 - width].map((by) => by * 2 * reach)
    const paperAt = (at: number) => Math.max(...diagonals.map((by) => data[at + by] ?? 0))
    for (let at = first; at <= last; at += step) {
      // A line's soft edges, too faint to count as one, would still read as an i.
      const edges = isThin(at, aside) ? [at - aside / reach, at + aside / reach] : []
      const paper = paperAt(at)
      for (const each of [at, ...edges]) pixels[each] = paper
    }
    // A corner has no paper on two sides, and would be left as a speck that reads as a point.
    for (const end of [first, last]) {
      const paper = paperAt(end)
      for (let y = -reach - 1; y <= reach + 1; y++) {
        for (let x = -reach - 1; x <= reach + 1; x++) pixels[end + y * width + x] = paper
      }
    }
  }

  for (let y = 0; y < height; y++) {
    for (const run of runs(y * width, width, 1, reach * width)) {
      if (run[1] - run[0] < side * SHORTEST_RULE) continue
      paintOut(run, 1, reach * width)
      ruled.fill(1, Math.max(0, run[0] - reach), run[1] + reach)
    }
  }
  const meetsRule = (at: number) => {
    for (let by = -reach; by <= reach; by++) if (ruled[at + by * width]) return true
    return false
  }
  for (let x = 0; x < width; x++) {
    for (const run of runs(x, height, width, reach)) {
      // The wall between two cells is short, but joins two rules.
      const isLong = (run[1] - run[0]) / width >= side * SHORTEST_RULE
      if (isLong || run.every(meetsRule)) paintOut(run, width, reach)
    }
  }
  return { width, height, data: pixels }
}
