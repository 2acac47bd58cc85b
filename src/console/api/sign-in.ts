/** The view is kept in the tab and not in a URL, since it may name a client. */
const VIEW = 'coverage:view-before-sign-in'

let wasSignedIn = false

/**
 * Leaves the console if an answer says where to sign in. A tab whose session has ended waits for a click,
 * because the provider would sign it straight back in, and so undo a sign-out in another tab.
 */
export function followSignIn({ ok, headers }: Response): boolean {
  wasSignedIn ||= ok
  const signIn = headers.get('x-sign-in')
  if (!signIn) return false
  sessionStorage.setItem(VIEW, location.hash)
  location.replace(wasSignedIn ? new URL('signed-out', signIn) : signIn)
  return true
}

/** Returns to the view that this tab showed before it left to sign in. */
export function restoreView(): void {
  const view = sessionStorage.getItem(VIEW)
  sessionStorage.removeItem(VIEW)
  if (view && !location.hash) history.replaceState(null, '', view)
}
