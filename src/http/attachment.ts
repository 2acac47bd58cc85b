import type { Reply } from './route.js'

/** Replies with a file that a browser saves and never runs, whatever its name or content. */
export function attachment(file: { name: string; mediaType: string; bytes: Uint8Array }): Reply {
  const plain = file.name.replace(/[^\w .()-]/g, '_')
  // RFC 8187 keeps fewer characters bare than encodeURIComponent does.
  const exact = encodeURIComponent(file.name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  )
  return {
    type: file.mediaType,
    body: file.bytes,
    headers: {
      'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${exact}`,
      'content-security-policy': "default-src 'none'; sandbox",
    },
  }
}
