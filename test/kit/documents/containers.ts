import { strToU8, zipSync } from 'fflate'

type Files = Record<string, Uint8Array | string>

const bytesOf = (content: Uint8Array | string) => (typeof content === 'string' ? strToU8(content) : content)

export function asZip(files: Files, level: 0 | 6 = 6): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [name, bytesOf(content)])
  return zipSync(Object.fromEntries(entries), { mtime: '2025-01-01', level })
}

/** A message with these attachments. The names in `inline` are set in its text. */
export function asEml(
  files: Files,
  { inline = [] as string[], html = '<p>Here you are.</p>' } = {},
): Uint8Array {
  const parts = Object.entries(files).map(([name, content]) => [
    'Content-Type: application/octet-stream',
    `Content-Disposition: ${inline.includes(name) ? 'inline' : 'attachment'}; filename="${name}"`,
    'Content-Transfer-Encoding: base64',
    '',
    Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\r\n'),
  ])
  const body = [['Content-Type: text/html; charset=utf-8', '', html], ...parts].flatMap((part) => [
    '--part',
    ...part,
  ])
  const headers = [
    'From: Sample <sample@example.com>',
    'Subject: Papers',
    'Content-Type: multipart/mixed; boundary=part',
  ]
  return strToU8([...headers, '', ...body, '--part--', ''].join('\r\n'))
}

/** A Word document, in which each block is a paragraph or a table's rows. */
export function asDocx(...blocks: (string | string[][])[]): Uint8Array {
  const paragraph = (text: string) =>
    text === '\f' ? '<w:p><w:r><w:br w:type="page"/></w:r></w:p>' : `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`
  const row = (cells: string[]) =>
    `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`
  const body = blocks.map((block) =>
    typeof block === 'string' ? paragraph(block) : `<w:tbl>${block.map(row).join('')}</w:tbl>`,
  )
  const namespace = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main'
  return asZip({
    'word/document.xml': `<w:document xmlns:w="${namespace}"><w:body>${body.join('\n')}</w:body></w:document>`,
  })
}
