import { createApiKey, listApiKeys, revokeApiKey } from '../../service/admin/api-keys.js'
import type { ApiKey } from '../../store/ledger/api-keys.js'
import { builder } from '../builder.js'
import { defineConnection, pageArgs, pageRequest } from '../connection.js'
import { definePayload, mutate } from '../payload.js'
import { ScopeType } from './caller.js'

const ApiKeyType = builder.objectRef<ApiKey>('ApiKey').implement({
  description: 'What an agent or an app signs in with. It belongs to one tenant.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Not secret. The audit names its holder `key:<id>`.' }),
    name: t.exposeString('name', { description: 'What it is for.' }),
    scope: t.expose('scope', { type: ScopeType, description: 'The most that it may do.' }),
    taxpayerId: t.exposeID('taxpayerId', {
      nullable: true,
      description: 'The one taxpayer it is tied to, if any.',
    }),
    createdBy: t.exposeString('createdBy', { description: 'Who made it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When they did.' }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it stops working. Null if it never does.',
    }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was revoked, if it was.',
    }),
  }),
})

const IssuedApiKeyType = builder.objectRef<{ key: ApiKey; token: string }>('IssuedApiKey').implement({
  description: 'A new key, with the only sight of its token.',
  fields: (t) => ({
    key: t.expose('key', { type: ApiKeyType, description: 'The key.' }),
    token: t.exposeString('token', { description: 'Send it as `Authorization: Bearer <token>`.' }),
  }),
})

const ApiKeyConnection = defineConnection('ApiKey', ApiKeyType, ({ id }) => id)

builder.queryField('apiKeys', (t) =>
  t.field({
    type: ApiKeyConnection,
    description: "The tenant's keys, revoked ones included. Needs `admin`.",
    args: pageArgs(t.arg),
    resolve: (_, args, context) => listApiKeys(context, pageRequest(args)),
  }),
)

const CreateApiKeyInput = builder.inputType('CreateApiKeyInput', {
  description: 'The key to make.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'What it is for.' }),
    scope: t.field({ type: ScopeType, required: true, description: 'The most that it may do.' }),
    taxpayerId: t.id({ description: 'Ties it to one taxpayer, as for a client portal.' }),
    expiresAt: t.field({ type: 'DateTime', description: 'When it stops working. Left out, it never does.' }),
  }),
})

const CreateApiKeyPayload = definePayload('CreateApiKey', {
  field: 'issued',
  type: IssuedApiKeyType,
  description: 'The key and its token.',
})

const RevokeApiKeyPayload = definePayload('RevokeApiKey', {
  field: 'key',
  type: ApiKeyType,
  description: 'The key.',
})

builder.mutationFields((t) => ({
  createApiKey: t.field({
    type: CreateApiKeyPayload,
    description: "Makes a key for the caller's tenant. Needs `admin`.",
    args: { input: t.arg({ type: CreateApiKeyInput, required: true, description: 'The key to make.' }) },
    resolve: (_, { input }, context) =>
      mutate(context, () =>
        createApiKey(context, {
          ...input,
          taxpayerId: input.taxpayerId ?? undefined,
          expiresAt: input.expiresAt ?? undefined,
        }),
      ),
  }),
  revokeApiKey: t.field({
    type: RevokeApiKeyPayload,
    description: 'Stops a key from working, at once and on every replica. Needs `admin`.',
    args: { id: t.arg.id({ required: true, description: "The key's id." }) },
    resolve: (_, { id }, context) => mutate(context, () => revokeApiKey(context, id)),
  }),
}))
