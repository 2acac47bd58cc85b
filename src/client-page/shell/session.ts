import { useEffect, useMemo, useState } from 'preact/hooks'
import { ApiError, isLinkFailure, type Operation, request } from '../api/client.js'
import { ChecklistDocument, type ChecklistFragment, OpenLinkDocument } from '../generated/operations.js'
import { UploadQueue } from '../uploads/queue.js'

/** What every screen of a working link is given. */
export interface Session {
  readonly checklist: ChecklistFragment
  readonly uploads: UploadQueue
  /** Runs a mutation whose result is aliased as `checklist`, and shows that result. */
  change<Variables>(
    operation: Operation<{ checklist: ChecklistFragment }, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<ChecklistFragment>
}

type Access =
  | { readonly state: 'loading' | 'expired' | 'refused' }
  | { readonly state: 'failed'; readonly message: string }
  | { readonly state: 'open'; readonly checklist: ChecklistFragment }

/** Opens the link, and keeps the checklist as the gateway last gave it. */
export function useLink() {
  const [practiceName, setPracticeName] = useState<string | null>()
  const [access, setAccess] = useState<Access>({ state: 'loading' })
  const [, showUploads] = useState<unknown>()

  const actions = useMemo(() => {
    let changes = 0
    const show = (checklist: ChecklistFragment) => {
      changes++
      setAccess({ state: 'open', checklist })
      return checklist
    }

    async function open(): Promise<void> {
      const seen = changes
      try {
        const { openLink } = await request(OpenLinkDocument, {})
        setPracticeName(openLink.practiceName)
        if (openLink.expired) return setAccess({ state: 'expired' })
        const { checklist } = await request(ChecklistDocument, {})
        // A change that finished meanwhile has given a newer list.
        if (seen === changes) show(checklist)
      } catch (error) {
        if (!(error instanceof ApiError)) throw error
        // A refresh that fails leaves the list as it was.
        const failed = (now: Access): Access =>
          now.state === 'open' ? now : { state: 'failed', message: error.message }
        setAccess(isLinkFailure(error) ? { state: 'refused' } : failed)
      }
    }

    const onFailure = (error: ApiError) => {
      if (isLinkFailure(error) || error.code === 'not-found') open()
    }
    const change: Session['change'] = (operation, variables) =>
      request(operation, variables).then(
        ({ checklist }) => show(checklist),
        (error: ApiError) => {
          onFailure(error)
          throw error
        },
      )
    return { open, change, uploads: new UploadQueue({ onChange: showUploads, onSent: show, onFailure }) }
  }, [])

  useEffect(() => {
    actions.open()
    // Staff, or a reply by mail, may have changed the list while the tab was in the background.
    const refresh = () => document.hidden || actions.open()
    document.addEventListener('visibilitychange', refresh)
    return () => document.removeEventListener('visibilitychange', refresh)
  }, [actions])

  return { practiceName, access, ...actions }
}
