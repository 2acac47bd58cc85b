import { request as httpRequest } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import type { Services } from '../services.js'
import { checkTarget } from './target.js'

export interface Outcome {
  readonly accepted: boolean
  /** This is shown to the tenant's admin. It holds nothing of the response but its status. */
  readonly text: string
}

/** One attempt. It never rejects, follows no redirect, and ends within the timeout, look-up included. */
export async function post(
  { settings, resolveHost }: Services,
  url: URL,
  { headers, body }: { headers: Record<string, string>; body: string },
): Promise<Outcome> {
  const seconds = settings.webhookTimeoutSeconds
  const signal = AbortSignal.timeout(seconds * 1000)
  return new Promise((resolve) => {
    const fail = (text: string) => resolve({ accepted: false, text })
    const broken = ({ code }: NodeJS.ErrnoException) =>
      fail(`Could not be reached (${code ?? 'no reason given'}).`)
    signal.addEventListener('abort', () => fail(`No answer within ${seconds} s.`))

    const send = (addresses: readonly string[]) =>
      (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'coverage-gateway' },
        lookup: pinnedTo(addresses),
        // A pooled connection could be one that was opened to an address which is no longer checked.
        agent: false,
        signal,
      })
        .on('response', (response) => {
          resolve(outcomeOf(response.statusCode ?? 0))
          response.destroy()
        })
        .on('error', broken)
        .end(body)

    checkTarget(url, { resolveHost, allowed: settings.webhookNetworks })
      .then((target) =>
        target.refusal === undefined ? send(target.addresses) : fail(`Not sent: ${target.refusal}.`),
      )
      .catch(broken)
  })
}

function outcomeOf(status: number): Outcome {
  const note = status >= 300 && status < 400 ? ' Redirects are not followed.' : ''
  return { accepted: status >= 200 && status < 300, text: `HTTP ${status}.${note}` }
}

function pinnedTo(addresses: readonly string[]): LookupFunction {
  const found = addresses.map((address) => ({ address, family: isIP(address) }))
  const [first = ''] = addresses
  // The callback is deferred, because a socket that failed in the same tick would have no error listener
  // yet.
  return (_, { all }, done) => setImmediate(() => (all ? done(null, found) : done(null, first, isIP(first))))
}
