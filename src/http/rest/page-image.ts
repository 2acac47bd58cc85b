import { z } from 'zod'
import { readPageImage } from '../../service/intake/page-images.js'
import { idField, taxYearField } from '../../values/fields.js'
import { parseInput } from '../../values/parse-input.js'
import { attachment } from '../attachment.js'
import { withoutBlanks } from '../multipart.js'
import type { Route } from '../route.js'
import { queryParameters } from './rest-route.js'

const PAGE = 'expected a page number from 1'

const pageQuery = z.object({
  doc_id: idField,
  taxpayer_id: idField,
  tax_year: taxYearField,
  page: z.coerce.number(PAGE).int(PAGE).min(1, PAGE).default(1),
})

export const pageImageRoute: Route = {
  method: 'GET',
  path: '/v1/ingest/page',
  async handle({ query }, context) {
    const given = parseInput(pageQuery, withoutBlanks(query), 'The query string')
    const key = { taxpayerId: given.taxpayer_id, taxYear: given.tax_year }
    return attachment(await readPageImage(context, key, given.doc_id, given.page))
  },
  openApi: () => ({
    operationId: 'getPageImage',
    summary: "Gives one page of a document's file as a picture that a browser can show.",
    parameters: queryParameters(pageQuery),
    responses: { 200: { description: 'The page.', content: { 'image/*': {} } } },
  }),
}
