import { baseUrl, httpUrl, listOf, type Setting, text, wholeNumber } from './setting.js'

export const OIDC_SETTINGS = {
  oidcIssuer: {
    env: 'GATEWAY_OIDC_ISSUER',
    format: httpUrl.optional(),
    about: 'The OpenID Connect provider that staff sign in with, such as `https://accounts.google.com`.',
  },
  oidcClientId: {
    env: 'GATEWAY_OIDC_CLIENT_ID',
    format: text.optional(),
    about: 'The id under which the gateway is registered with that provider.',
  },
  oidcClientSecret: {
    env: 'GATEWAY_OIDC_CLIENT_SECRET',
    format: text.optional(),
    secret: true,
    about: 'The secret that goes with that id.',
  },
  oidcScopes: {
    env: 'GATEWAY_OIDC_SCOPES',
    format: listOf(text).default(['email', 'profile']),
    about: 'The scopes to ask the provider for, besides `openid`.',
  },
  oidcGroupsClaim: {
    env: 'GATEWAY_OIDC_GROUPS_CLAIM',
    format: text.default('groups'),
    about: "The claim that lists a person's groups.",
  },
  oidcTenantClaim: {
    env: 'GATEWAY_OIDC_TENANT_CLAIM',
    format: text.optional(),
    about: 'The claim that names their tenant. If set, the provider must always send it.',
  },
  signInGroups: {
    env: 'GATEWAY_SIGN_IN_GROUPS',
    format: listOf(text).default([]),
    about:
      'Who may sign in by OpenID Connect: groups, email addresses and `@domains`. `*` is anyone whom the provider lets in.',
  },
  staffUrl: {
    env: 'GATEWAY_STAFF_URL',
    format: baseUrl.optional(),
    about: 'Where staff reach the gateway, with any base path, if that is not `GATEWAY_PUBLIC_URL`.',
  },
  sessionHours: {
    env: 'GATEWAY_SESSION_HOURS',
    format: wholeNumber(1, 720).default(12),
    about: 'How long a sign-in lasts.',
  },
} as const satisfies Record<string, Setting>
