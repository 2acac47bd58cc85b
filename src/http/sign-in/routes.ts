import { GatewayError } from '../../errors.js'
import type { Services } from '../../service/services.js'
import { recordFailure } from '../../service/telemetry/failure.js'
import type { Exchange, Reply, Route } from '../route.js'
import type { SignInFlow } from './flow.js'

/** The pages through which staff sign in by OpenID Connect. Its library is loaded when one is first asked for. */
export function signInRoutes(services: Services): Route[] {
  let loaded: Promise<SignInFlow> | undefined
  const page = (path: string, step: (flow: SignInFlow, exchange: Exchange) => Promise<Reply>): Route => ({
    method: 'GET',
    path,
    open: true,
    async handle(exchange) {
      if (services.settings.auth !== 'oidc') {
        throw new GatewayError('not-configured', 'Signing in here needs GATEWAY_AUTH=oidc.')
      }
      loaded ??= import('./flow.js').then(({ SignInFlow }) => new SignInFlow(services))
      const flow = await loaded
      return step(flow, exchange).catch((error) =>
        flow.failed(recordFailure({ services, span: exchange.span }, error)),
      )
    },
  })
  return [
    page('/auth/sign-in', (flow) => flow.begin()),
    page('/auth/callback', (flow, exchange) => flow.finish(exchange)),
    page('/auth/signed-out', (flow) => flow.signedOut()),
  ]
}
