import { type IssuedLink, issueLink } from '../../service/links/issue-link.js'
import { type LinkStatus, linkStatus, listLinks, revokeLinks } from '../../service/links/manage-links.js'
import type { ClientLink } from '../../store/ledger/client-links.js'
import { builder, defineEnum } from '../builder.js'
import { definePayload, mutate, type Payload, UserErrorType } from '../payload.js'

const StatusType = defineEnum<LinkStatus>('ClientLinkStatus', 'Whether a link still opens its page.', {
  active: 'It works, unless its client is archived.',
  expired: 'It shows nothing, and offers to mail a new link to the address on file.',
  revoked: 'It does nothing.',
})

const LinkType = builder.objectRef<ClientLink>('ClientLink').implement({
  description: "A link that opens one client's page for one year, with no account or password.",
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Not secret. The audit names its holder `link:<id>`.' }),
    taxpayerId: t.exposeID('taxpayerId', { description: 'Whose page it opens.' }),
    taxYear: t.expose('taxYear', { type: 'TaxYear', description: 'The year that it is for.' }),
    status: t.field({
      type: StatusType,
      description: 'Whether it works now.',
      resolve: (link, _, { now }) => linkStatus(link, now()),
    }),
    createdBy: t.exposeString('createdBy', { description: 'Who made it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When they did.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
    openedAt: t.expose('openedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When its page was last opened, if it has been.',
    }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When staff stopped it, if they did.',
    }),
  }),
})

export const IssuedLinkType = builder.objectRef<IssuedLink>('IssuedClientLink').implement({
  description: 'A new link, with the only sight of its URL.',
  fields: (t) => ({
    link: t.expose('link', { type: LinkType, description: 'The link.' }),
    url: t.exposeString('url', { description: 'Send it to the client alone: it is their only credential.' }),
  }),
})

builder.queryField('clientLinks', (t) =>
  t.field({
    type: [LinkType],
    description:
      "A taxpayer's links of every year, newest first, including those that no longer work. For staff.",
    args: { taxpayerId: t.arg.id({ required: true, description: 'Such as `T-001`.' }) },
    resolve: (_, { taxpayerId }, context) => listLinks(context, taxpayerId),
  }),
)

const CreatePayload = definePayload('CreateClientLink', {
  field: 'issued',
  type: IssuedLinkType,
  description: 'The link and its URL.',
})

const RevokePayload = builder.objectRef<Payload<ClientLink[]>>('RevokeClientLinksPayload').implement({
  description: 'The outcome of RevokeClientLinks.',
  fields: (t) => ({
    links: t.expose('result', {
      type: [LinkType],
      nullable: true,
      description: 'The links. Null on failure.',
    }),
    userErrors: t.expose('userErrors', { type: [UserErrorType], description: 'Empty on success.' }),
  }),
})

builder.mutationFields((t) => ({
  createClientLink: t.field({
    type: CreatePayload,
    description:
      'Makes a link to hand over yourself, such as by text. It records nothing as asked. Needs `write`.',
    args: {
      taxpayerId: t.arg.id({ required: true, description: 'Such as `T-001`.' }),
      taxYear: t.arg({ type: 'TaxYear', required: true, description: 'The year.' }),
    },
    resolve: (_, key, context) => mutate(context, () => issueLink(context, key)),
  }),
  revokeClientLinks: t.field({
    type: RevokePayload,
    description: "Stops a taxpayer's links from working, at once and on every replica. Needs `write`.",
    args: {
      taxpayerId: t.arg.id({ required: true, description: 'Such as `T-001`.' }),
      linkId: t.arg.id({ description: 'The one link to stop. Leave it out to stop them all.' }),
    },
    resolve: (_, request, context) => mutate(context, () => revokeLinks(context, request)),
  }),
}))
