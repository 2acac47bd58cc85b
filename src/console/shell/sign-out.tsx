import { gatewayUrl, request } from '../api/client.js'
import { useAction } from '../api/use-action.js'
import { SignOutDocument } from '../generated/operations.js'

export function SignOut() {
  const { run, error } = useAction()
  const signOut = async () => {
    await request(SignOutDocument, {})
    location.replace(gatewayUrl('/auth/signed-out'))
  }
  return (
    <>
      <button type="button" class="button" onClick={() => run(signOut)}>
        Sign out
      </button>
      {error && <span role="alert">You are still signed in. {error.message}</span>}
    </>
  )
}
