/** Outlook and others put one of these above the message that they quote, and mark none of its lines. */
const QUOTE_FOLLOWS =
  /^(-{2,} ?Original Message ?-{2,}|_{10,}\s*\nFrom: .*|\*?From:\*? .*\n\*?(Sent|Date):\*? .*)$/im

/** This is the line above a quotation, which mail programs may wrap once. */
const ATTRIBUTION = /^On [^\n]{5,200}(\n[^\n]{0,200})?wrote:[ \t]*$/gm

/** Cuts the quoted message out of a reply. Answers that were typed between quoted lines stay, each under its line. */
export function ownWords(text: string): string {
  const whole = text.replaceAll('\r\n', '\n')
  const lines = whole.slice(0, QUOTE_FOLLOWS.exec(whole)?.index).replace(ATTRIBUTION, '').split('\n')
  const written = lines.map((line) => line.trimEnd()).filter((line) => !/^>[>\s]*$/.test(line))
  const kept: string[] = []
  let lastQuoted: string | undefined
  for (const line of written) {
    if (line.startsWith('>')) {
      lastQuoted = line
    } else if (line === '') {
      kept.push(line)
    } else {
      kept.push(...(lastQuoted ? [lastQuoted] : []), line)
      lastQuoted = undefined
    }
  }
  return kept
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}
