import { type OpenedLink, openLink } from '../../service/links/open-link.js'
import { clientBuilder } from './builder.js'

const LinkType = clientBuilder.objectRef<OpenedLink>('Link').implement({
  description: 'What any link that has not been revoked may know.',
  fields: (t) => ({
    expired: t.exposeBoolean('expired', { description: 'If so, nothing else is given.' }),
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
}))
