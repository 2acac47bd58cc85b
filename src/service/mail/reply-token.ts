import { randomBytes } from 'node:crypto'

/** A token is in lower case and short, so that it survives in the local part of an address. */
const TOKEN = /cg[0-9a-f]{24}/gi

/** This matches the token of a client's link, which a reply often quotes. */
const LINK_TOKEN = /cgl_[0-9a-f]+/gi

export function newReplyToken(): string {
  return `cg${randomBytes(12).toString('hex')}`
}

export function replyTokensIn(text: string): string[] {
  return [...new Set(text.match(TOKEN)?.map((token) => token.toLowerCase()))]
}

/** Staff who may only read must not learn a token that would let them write as the client. */
export function withoutTokens(text: string): string {
  return text.replace(LINK_TOKEN, '…').replace(TOKEN, '…')
}

/** Compares addresses without their case, or any `+tag`. */
export function isSameMailbox(one: string, other: string): boolean {
  const plain = (address: string) => address.toLowerCase().replace(/\+[^@]*@/, '@')
  return plain(one) === plain(other)
}
