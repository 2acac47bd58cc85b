import { z } from 'zod'
import { DEFAULT_TENANT, tenantField } from '../../values/tenant.js'
import { addressRange, headerName, listOf, type Setting, text } from './setting.js'

export const IDENTITY_SETTINGS = {
  auth: {
    env: 'GATEWAY_AUTH',
    format: z.enum(['local', 'proxy', 'oidc']).default('local'),
    about:
      '`local` needs no sign-in and stays on loopback. `proxy` takes identity from a trusted proxy. `oidc` signs staff in by OpenID Connect.',
  },
  trustedProxies: {
    env: 'GATEWAY_TRUSTED_PROXIES',
    format: listOf(addressRange).default([]),
    about: 'The addresses or ranges whose identity headers are believed. With none, only API keys get in.',
  },
  proxySecret: {
    env: 'GATEWAY_PROXY_SECRET',
    format: text.min(16, 'expected at least 16 characters').optional(),
    secret: true,
    about: 'If set, the proxy must send it too.',
  },
  proxySecretHeader: {
    env: 'GATEWAY_PROXY_SECRET_HEADER',
    format: headerName.default('x-proxy-secret'),
    about: 'The header that carries that secret.',
  },
  userHeader: {
    env: 'GATEWAY_USER_HEADER',
    format: headerName.default('x-authenticated-user'),
    about: 'The header that names the signed-in person.',
  },
  groupsHeader: {
    env: 'GATEWAY_GROUPS_HEADER',
    format: headerName.default('x-authenticated-groups'),
    about: 'The header that lists their groups, split on commas or pipes.',
  },
  tenantHeader: {
    env: 'GATEWAY_TENANT_HEADER',
    format: headerName.optional(),
    about: 'The header that names their tenant. If set, the proxy must always send it.',
  },
  tenant: {
    env: 'GATEWAY_TENANT',
    format: tenantField.default(DEFAULT_TENANT),
    about: 'The tenant of local callers and commands, and of staff where no header or claim names one.',
  },
  apiKey: {
    env: 'GATEWAY_API_KEY',
    format: text.optional(),
    secret: true,
    about: "The API key that the `mcp` command acts with. Without it, the agent is the tenant's admin.",
  },
  readGroups: {
    env: 'GATEWAY_READ_GROUPS',
    format: listOf(text).default(['*']),
    about: 'The groups that have the scope `read`. `*` is anyone who is signed in.',
  },
  writeGroups: {
    env: 'GATEWAY_WRITE_GROUPS',
    format: listOf(text).default(['*']),
    about: 'The groups that have `write`, which includes `read`.',
  },
  adminGroups: {
    env: 'GATEWAY_ADMIN_GROUPS',
    format: listOf(text).default(['admin']),
    about: 'The groups that have `admin`, which includes both.',
  },
} as const satisfies Record<string, Setting>
