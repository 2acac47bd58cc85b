import { type OpenedLink, openLink, renewLink } from '../../service/links/open-link.js'
import { clientBuilder } from './builder.js'

const LinkType = clientBuilder.objectRef<OpenedLink>('Link').implement({
  description: 'What any link that has not been revoked may know.',
  fields: (t) => ({
    expired: t.exposeBoolean('expired', { description: 'If so, only `openLink` and `renewLink` work.' }),
    practiceName: t.exposeString('practiceName', {
      nullable: true,
      description: 'Who sent it, if they have set a name.',
    }),
  }),
})

clientBuilder.mutationFields((t) => ({
  openLink: t.field({
    type: LinkType,
    description: 'Tells staff that the page was opened. It uses nothing up.',
    resolve: (_, __, context) => openLink(context),
  }),
  renewLink: t.boolean({
    description:
      'Mails a new link to the address on file, for one that has expired. False if none can be sent.',
    resolve: (_, __, context) => renewLink(context),
  }),
}))
