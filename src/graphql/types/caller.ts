import type { Caller, Scope } from '../../service/caller.js'
import { builder, defineEnum } from '../builder.js'

export const ScopeType = defineEnum<Scope>('Scope', 'What a caller may do. Each includes those before it.', {
  read: 'Read policies, case files and reports.',
  write: 'Change case files and ask questions.',
  admin: 'Manage keys and the policy.',
})

const CallerType = builder.objectRef<Caller>('Caller').implement({
  description: 'Whoever a request is served for.',
  fields: (t) => ({
    who: t.exposeString('who', {
      description: 'As the audit names them: `local`, `user:<name>` or `key:<id>`.',
    }),
    tenant: t.exposeID('tenant', { description: 'The practice whose data they see.' }),
    scopes: t.expose('scopes', { type: [ScopeType], description: 'What they may do.' }),
    sessionExpiresAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When they must sign in again. It is set for staff who signed in by OpenID Connect.',
      resolve: (caller) => (caller.kind === 'staff' ? caller.session?.expiresAt : undefined),
    }),
    taxpayerId: t.id({
      nullable: true,
      description: 'Set when they may see this taxpayer alone.',
      resolve: (caller) => (caller.kind === 'client' ? caller.taxpayerId : undefined),
    }),
  }),
})

builder.queryField('caller', (t) =>
  t.field({
    type: CallerType,
    description: 'Who the gateway takes you to be.',
    resolve: (_, __, context) => context.caller,
  }),
)
