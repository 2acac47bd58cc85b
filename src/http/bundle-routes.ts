import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { IncomingMessage } from 'node:http'
import { GatewayError } from '../errors.js'
import { packagePath } from '../package-path.js'
import { quote } from '../values/faults.js'
import type { Reply, Route } from './route.js'

/** The policy allows no inline code, no markup made from strings, and nothing from any other origin. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ')

const ASSET_TYPES = new Map([
  ['js', 'text/javascript; charset=utf-8'],
  ['css', 'text/css; charset=utf-8'],
  ['txt', 'text/plain; charset=utf-8'],
  ['svg', 'image/svg+xml'],
  ['woff2', 'font/woff2'],
])

/** A web page that the build has bundled into `dist/<folder>`. */
interface Bundle {
  readonly folder: string
  /** What a message calls it, as the start of a sentence. */
  readonly name: string
  /** The path of the page, and the path that its other files are under. */
  readonly page: string
  readonly assets: string
}

/** These routes are open because the files hold no data. The page asks for that with its user's rights. */
export function bundleRoutes(bundle: Bundle): Route[] {
  return [
    {
      method: 'GET',
      path: bundle.page,
      open: true,
      handle: ({ request }) => builtFile(request, bundle, 'index.html', 'text/html; charset=utf-8'),
    },
    {
      method: 'GET',
      path: `${bundle.assets}/{file}`,
      open: true,
      handle({ request, params: { file = '' } }) {
        const type = ASSET_TYPES.get(/^[\w-]+\.(\w+)$/.exec(file)?.[1] ?? '')
        if (!type) throw new GatewayError('not-found', `${bundle.name} has no file ${quote(file)}.`)
        return builtFile(request, bundle, file, type)
      },
    },
  ]
}

async function builtFile(
  request: IncomingMessage,
  bundle: Bundle,
  file: string,
  type: string,
): Promise<Reply> {
  const body = await readFile(packagePath('dist', bundle.folder, file)).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT' && error.code !== 'ENAMETOOLONG') throw error
      throw new GatewayError(
        'not-found',
        `${bundle.name} has no file ${quote(file)}. npm run build makes its files.`,
      )
    },
  )
  const etag = `"${createHash('sha256').update(body).digest('base64url')}"`
  const headers = {
    etag,
    'cache-control': 'no-cache',
    'content-security-policy': CONTENT_SECURITY_POLICY,
  }
  // Node sends no body with a 304. A proxy that compresses may have marked the tag as weak.
  return { status: request.headers['if-none-match']?.includes(etag) ? 304 : 200, type, body, headers }
}
