import { escapeHtml } from '../../values/html.js'
import type { Reply } from '../route.js'

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; style-src 'self'; font-src 'self'; img-src 'self'; frame-ancestors 'none'",
}

interface Notice {
  readonly status: number
  readonly title: string
  readonly text: string
  readonly providerSignOut?: URL
}

/** A page under /auth for someone who is not signed in. It always offers a way back in. */
export function noticePage({ status, title, text, providerSignOut }: Notice): Reply {
  const leave = providerSignOut
    ? `<a class="button" href="${escapeHtml(providerSignOut.href)}">Sign out of your work account too</a>`
    : ''
  const body = `<!doctype html>
<html lang="en-GB">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeHtml(title)} · Coverage</title>
    <link rel="icon" href="../console/icon.svg" />
    <link rel="stylesheet" href="../console/styles.css" />
  </head>
  <body>
    <main>
      <h1>${escapeHtml(title)}</h1>
      <p>${escapeHtml(text)}</p>
      <p><a class="button primary" href="sign-in">Sign in again</a> ${leave}</p>
    </main>
  </body>
</html>`
  return { status, type: 'text/html; charset=utf-8', body, headers: HEADERS }
}
