import { Parser } from 'htmlparser2'
import { imageSize } from 'image-size'
import PostalMime, { type Attachment } from 'postal-mime'
import { isLitter } from './litter.js'

export interface MessagePart {
  readonly name: string
  readonly bytes: Uint8Array
}

/** No paper is legible in a picture whose shorter side has fewer pixels than this. */
const SMALLEST_PICTURE = 200
/** A picture set in the text must be larger, since signatures and banners are set there too. */
const SMALLEST_INLINE_PICTURE = 400

const NOT_PAPERS = /^(text\/(calendar|(x-)?vcard)|application\/((x-)?pkcs7-signature|pgp-signature))$/

/** A message's attachments. If it has none, as an emailed receipt does not, its own text is the paper. */
export async function partsOfMessage(bytes: Uint8Array): Promise<MessagePart[]> {
  // A forwarded message comes out as a file, so that it counts towards the limit on depth.
  const { attachments, text, html } = await PostalMime.parse(bytes, { forceRfc822Attachments: true })
  const parts = papersAmong(attachments)
  if (parts.length > 0) return parts
  const body = text?.trim() || textOfHtml(html ?? '')
  return body ? [{ name: 'message.txt', bytes: Buffer.from(`${body}\n`) }] : []
}

/** Leaves out logos, signatures, invitations and whatever else a mail program adds. */
export function papersAmong(attachments: readonly Attachment[]): MessagePart[] {
  return attachments.flatMap((attachment, at) => {
    const part = { name: attachment.filename ?? `attachment-${at + 1}`, bytes: bytesOf(attachment) }
    const inline = attachment.disposition === 'inline' || attachment.related === true
    const isExtra = NOT_PAPERS.test(attachment.mimeType) || isLitter(part.name)
    return isExtra || isDecoration({ bytes: part.bytes, inline }) ? [] : [part]
  })
}

function bytesOf({ content }: Attachment): Uint8Array {
  return typeof content === 'string' ? Buffer.from(content) : new Uint8Array(content)
}

/** Whether an attachment is a logo, an icon or a banner. Phones set real photos inline too, so size decides. */
function isDecoration({ bytes, inline }: { bytes: Uint8Array; inline: boolean }): boolean {
  try {
    const { width, height } = imageSize(bytes)
    return Math.min(width, height) < (inline ? SMALLEST_INLINE_PICTURE : SMALLEST_PICTURE)
  } catch {
    // The library throws for anything that is not a picture.
    return false
  }
}

const ENDS_LINE = /^(br|p|div|tr|li|h\d|table)$/
const UNSEEN = /^(style|script|title)$/

/** Each table row becomes a line, with a wide gap between its cells. */
export function textOfHtml(html: string): string {
  let text = ''
  let unseen = false
  const parser = new Parser({
    onopentagname(name) {
      unseen = UNSEEN.test(name)
    },
    ontext(run) {
      if (!unseen) text += run.replace(/\s+/g, ' ')
    },
    onclosetag(name) {
      unseen = false
      if (ENDS_LINE.test(name)) text += '\n'
      else if (name === 'td' || name === 'th') text += '    '
    },
  })
  parser.end(html)
  return text.trim()
}
