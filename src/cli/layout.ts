const LINE_WIDTH = 100

/** Users' text must not move the cursor or start a line of its own. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}

/** A paragraph that starts after `lead`, with its later lines indented to match. */
export function wrap(text: string, lead: string): string {
  const lines: string[] = []
  for (const word of printable(text).split(' ')) {
    const longer = lines.length > 0 ? `${lines.at(-1)} ${word}` : undefined
    if (longer !== undefined && lead.length + longer.length <= LINE_WIDTH) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lead + lines.join(`\n${' '.repeat(lead.length)}`)
}

/** Lays rows out in columns, each as wide as its widest cell. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = []
  for (const row of rows)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length)
  return rows
    .map((row) =>
      row
        .map((cell, at) => printable(cell).padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}

export function asJson(answer: unknown): string {
  return JSON.stringify(answer, null, 2)
}

/** Writes a number with its noun, such as `1 day` or `2 days`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}
