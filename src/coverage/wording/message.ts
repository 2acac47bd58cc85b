import { escapeHtml } from '../../values/html.js'

interface Entry {
  readonly number: number
  readonly title: string
  readonly detail?: string
}

/** A block is a paragraph, a numbered list under a heading, or a link after the sentence that leads to it. */
export type Block =
  | string
  | { readonly heading: string; readonly entries: readonly Entry[] }
  | { readonly lead: string; readonly url: string }

/** Lines are not wrapped: that is for whatever shows the message. */
export function toPlainText(blocks: readonly Block[]): string {
  const entry = ({ number, title, detail }: Entry) => {
    const marker = `${number}. `
    return marker + title + (detail ? `\n${' '.repeat(marker.length)}${detail}` : '')
  }
  return blocks
    .flatMap((block) => {
      if (typeof block === 'string') return block
      return 'url' in block ? `${block.lead}\n${block.url}` : [block.heading, ...block.entries.map(entry)]
    })
    .join('\n\n')
}

/** Writes a fragment with no styles or images, for the body of an email. */
export function toHtml(blocks: readonly Block[]): string {
  const text = (words: string) => escapeHtml(words).replaceAll('\n', '<br>')
  const entry = ({ title, detail }: Entry) =>
    `<li><strong>${text(title)}</strong>${detail ? `<br>${text(detail)}` : ''}</li>`
  return blocks
    .flatMap((block) =>
      typeof block === 'string'
        ? `<p>${text(block)}</p>`
        : 'url' in block
          ? `<p>${text(block.lead)}<br><a href="${escapeHtml(block.url)}">${text(block.url)}</a></p>`
          : [
              `<p>${text(block.heading)}</p>`,
              `<ol start="${block.entries[0]?.number}">`,
              ...block.entries.map(entry),
              '</ol>',
            ],
    )
    .join('\n')
}
