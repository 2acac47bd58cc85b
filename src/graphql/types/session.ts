import { endSessions, signOut } from '../../service/sessions/sessions.js'
import { builder } from '../builder.js'

builder.mutationField('signOut', (t) =>
  t.boolean({
    description: 'Ends your own session. It is false if you did not sign in by OpenID Connect.',
    resolve: (_, __, context) => signOut(context),
  }),
)

builder.mutationField('endSessions', (t) =>
  t.int({
    description:
      'Signs a member of staff out of every browser, and counts the sessions that it ended. It needs `ADMIN`.',
    args: { who: t.arg.string({ required: true, description: 'As `Caller.who` names them.' }) },
    resolve: (_, { who }, context) => endSessions(context, who),
  }),
)
