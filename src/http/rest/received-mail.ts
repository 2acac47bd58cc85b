import { z } from 'zod'
import { downloadMail } from '../../service/mail/inbox/manage.js'
import { idField } from '../../values/fields.js'
import { parseInput } from '../../values/parse-input.js'
import { attachment } from '../attachment.js'
import type { Route } from '../route.js'
import { queryParameters } from './rest-route.js'

const mailQuery = z.object({ id: idField })

export const receivedMailRoute: Route = {
  method: 'GET',
  path: '/v1/mail/received',
  async handle({ query }, context) {
    const { id } = parseInput(mailQuery, Object.fromEntries(query), 'The query string')
    return attachment(await downloadMail(context, id))
  },
  openApi: () => ({
    operationId: 'downloadMail',
    summary: 'An email from the inbox, as it arrived.',
    parameters: queryParameters(mailQuery),
    responses: { 200: { description: 'The email.', content: { 'message/rfc822': {} } } },
  }),
}
