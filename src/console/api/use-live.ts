import { EventSourceParserStream } from 'eventsource-parser/stream'
import { useEffect, useState } from 'preact/hooks'
import {
  ActivityAddedDocument,
  CoverageChangedDocument,
  type CoverageChangedSubscriptionVariables,
} from '../generated/operations.js'
import { type Operation, post } from './client.js'
import { refreshQueries } from './use-query.js'

const RECONNECT_MS = 3_000

/** An import sends an event for each client, so events this close together share one refetch. */
const BATCH_MS = 300

/** Keeps the page's queries current while anything happens, and says whether its streams are open. */
export function useLive({ taxYear, taxpayerId }: CoverageChangedSubscriptionVariables): boolean {
  const [hearsCoverage, setHearsCoverage] = useState(false)
  const [hearsActivity, setHearsActivity] = useState(false)
  const isVisible = useVisible()

  useEffect(() => {
    // A browser gives a host six connections over HTTP/1.1, so a tab in the background must not hold one.
    if (!isVisible) return
    const unmounted = new AbortController()
    // A new policy changes coverage with no activity, and a message or an answer is activity that may change none.
    subscribeWithRetry(CoverageChangedDocument, { taxYear, taxpayerId }, setHearsCoverage, unmounted.signal)
    // Mail that is matched to no client has no year, so a page of the whole practice follows every year.
    subscribeWithRetry(
      ActivityAddedDocument,
      taxpayerId ? { taxYear, taxpayerId } : {},
      setHearsActivity,
      unmounted.signal,
    )
    return () => unmounted.abort()
  }, [taxYear, taxpayerId, isVisible])

  return hearsCoverage && hearsActivity
}

async function subscribeWithRetry(
  subscription: Operation<unknown, CoverageChangedSubscriptionVariables>,
  variables: CoverageChangedSubscriptionVariables,
  setOpen: (isOpen: boolean) => void,
  signal: AbortSignal,
): Promise<void> {
  let isScheduled = false
  const refreshSoon = () => {
    if (isScheduled) return
    isScheduled = true
    setTimeout(() => {
      isScheduled = false
      if (!signal.aborted) refreshQueries()
    }, BATCH_MS)
  }
  const follow = async () => {
    const { ok, body } = await post(subscription, variables, 'text/event-stream', signal)
    if (!ok || !body) return
    setOpen(true)
    // This refetch picks up whatever changed while the stream was closed.
    refreshSoon()
    await body
      .pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream())
      .pipeTo(new WritableStream({ write: refreshSoon }))
  }

  while (!signal.aborted) {
    // However a stream ends, the remedy is the same: show that it has, and open another.
    await Promise.allSettled([follow()])
    setOpen(false)
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS))
  }
}

function useVisible(): boolean {
  const [isVisible, setVisible] = useState(!document.hidden)
  useEffect(() => {
    const update = () => setVisible(!document.hidden)
    document.addEventListener('visibilitychange', update)
    return () => document.removeEventListener('visibilitychange', update)
  }, [])
  return isVisible
}
