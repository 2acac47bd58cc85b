import { useEffect, useState } from 'preact/hooks'
import type { WaiverGround } from '../generated/operations.js'

export type Route =
  | { readonly screen: 'list' }
  | { readonly screen: 'answers' }
  | { readonly screen: 'question' | 'add-source' | 'query'; readonly id: string }
  | { readonly screen: 'excuse'; readonly id: string; readonly ground: WaiverGround }

const currentRoute = (): Route => history.state ?? { screen: 'list' }

/** The route is kept in the history entry, and not in the URL, whose fragment must go on holding the token. */
export function go(route: Route): void {
  history.pushState(route, '')
  dispatchEvent(new PopStateEvent('popstate'))
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute)
  useEffect(() => {
    const follow = () => setRoute(currentRoute())
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [])
  return route
}
