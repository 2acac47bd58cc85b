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

/** These routes are open because the files hold no data. The page asks /graphql with its user's rights. */
export const consoleRoutes: readonly Route[] = [
  {
    method: 'GET',
    path: '/',
    open: true,
    handle: ({ request }) => builtFile(request, 'index.html', 'text/html; charset=utf-8'),
  },
  {
    method: 'GET',
    path: '/console/{file}',
    open: true,
    handle({ request, params: { file = '' } }) {
      const type = ASSET_TYPES.get(/^[\w-]+\.(\w+)$/.exec(file)?.[1] ?? '')
      if (!type) throw new GatewayError('not-found', `The console has no file ${quote(file)}.`)
      return builtFile(request, file, type)
    },
  },
]

async function builtFile(request: IncomingMessage, name: string, type: string): Promise<Reply> {
  const body = await readFile(packagePath('dist', 'console', name)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT' && error.code !== 'ENAMETOOLONG') throw error
    throw new GatewayError(
      'not-found',
      `The console has no file ${quote(name)}. npm run build makes its files.`,
    )
  })
  const etag = `"${createHash('sha256').update(body).digest('base64url')}"`
  const headers = {
    etag,
    'cache-control': 'no-cache',
    'content-security-policy': CONTENT_SECURITY_POLICY,
    'referrer-policy': 'no-referrer',
  }
  // Node sends no body with a 304. A proxy that compresses may have marked the tag as weak.
  return { status: request.headers['if-none-match']?.includes(etag) ? 304 : 200, type, body, headers }
}
