import type { ComponentChildren } from 'preact'
import { useState } from 'preact/hooks'
import type { MessageKind, MessageWordsFragment } from '../generated/operations.js'
import { href } from '../shell/location.js'
import { Button } from '../ui/button.js'

export const KINDS: Record<MessageKind, string> = {
  REQUEST: 'Request',
  REMINDER: 'Reminder',
  THANKS: 'Thanks',
  LINK: 'New link',
}

/** A list is of one client when these are given, and of the whole practice when they are not. */
export interface Whose {
  taxpayerId?: string
  taxYear?: string
}

/** Shows an email as plain text, so that nothing in it can act as markup. */
export function Words({ subject, text }: MessageWordsFragment) {
  return (
    <div class="email">
      <strong>{subject}</strong>
      <p>{text}</p>
    </div>
  )
}

export function ClientName({
  taxpayerId,
  taxYear,
  clientName,
}: Record<'taxpayerId' | 'taxYear' | 'clientName', string | null>) {
  if (!taxpayerId || !taxYear) return null
  return (
    <span>
      <a href={href([taxYear, 'clients', taxpayerId, 'mail'])}>{clientName ?? taxpayerId}</a>{' '}
      <small class="muted">{taxYear}</small>
    </span>
  )
}

type PageInfo = { hasNextPage: boolean; endCursor: string | null }

/** Keeps the place in a list that runs newest first. It gives the cursor, and a function that renders the buttons. */
export function usePaging(): [string | undefined, (pageInfo: PageInfo) => ComponentChildren] {
  const [after, setAfter] = useState<string>()
  const buttons = ({ hasNextPage, endCursor }: PageInfo) =>
    (after || hasNextPage) && (
      <div>
        <div class="cluster">
          {after && <Button onClick={() => setAfter(undefined)}>Newest</Button>}
          {hasNextPage && <Button onClick={() => setAfter(endCursor ?? undefined)}>Older</Button>}
        </div>
      </div>
    )
  return [after, buttons]
}
