import { useEffect, useState } from 'preact/hooks'

/**
 * A view's address, `#/2024-25/clients/T-001?key=value`. It is in the fragment, so it holds under any
 * base path, and a name that is searched for reaches no access log.
 */
export interface Route {
  readonly path: readonly string[]
  readonly params: Params
}

export type Params = Readonly<Record<string, string | undefined>>

export function href(path: readonly string[], params: Params = {}): string {
  const query = new URLSearchParams()
  for (const [key, value] of Object.entries(params)) if (value) query.set(key, value)
  return `#/${path.map(encodeURIComponent).join('/')}${query.size > 0 ? `?${query}` : ''}`
}

/** Navigates without adding to the history, as typing in a search box should. */
export function redirect(to: string): void {
  history.replaceState(null, '', to)
  // The event is dispatched here, because the browser's own would come late enough to lose a keystroke.
  dispatchEvent(new HashChangeEvent('hashchange'))
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash)
  useEffect(() => {
    const update = () => setHash(location.hash)
    update()
    addEventListener('hashchange', update)
    return () => removeEventListener('hashchange', update)
  }, [])
  const [, path = '', query] = /^#([^?]*)(.*)$/.exec(hash) ?? []
  return {
    path: path.split('/').filter(Boolean).map(decoded),
    params: Object.fromEntries(new URLSearchParams(query)),
  }
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
