import { z } from 'zod'
import { clarifyGap, type GapToAskAbout } from '../../service/checks/clarify-gap.js'
import { clarificationFormat } from '../../service/json/formats.js'
import { clarificationJson } from '../../service/json/report-json.js'
import { idField, taxYearField } from '../../values/fields.js'
import { restRoute } from './rest-route.js'

const MOST_BOXES = 200

export const clarifyRequestFormat = z.object({
  gap: z
    .object({
      schedule_id: idField,
      evidence_id: idField,
      source_id: idField.nullish().describe('Chooses among several sources that have this gap.'),
      boxes: z
        .array(idField)
        .max(MOST_BOXES, `expected at most ${MOST_BOXES} boxes`)
        .nullish()
        .describe("Echoed in the answer. Left out, the requirement's own."),
    })
    .describe('Other keys, such as role, reason and citations, are accepted; the gateway uses its own.'),
  context: z.object({ tax_year: taxYearField, taxpayer_id: idField, jurisdiction: idField.nullish() }),
})

export const clarifyRoute = restRoute({
  method: 'POST',
  path: '/v1/coverage/clarify',
  operationId: 'clarify',
  summary: 'Writes the question for a gap, and records that it was asked.',
  body: clarifyRequestFormat,
  response: clarificationFormat,
  async handle({ body }, context) {
    const { clarification } = await clarifyGap(context, gapToAskAbout(body))
    return clarificationJson(clarification)
  },
})

export function gapToAskAbout({ gap, context }: z.output<typeof clarifyRequestFormat>): GapToAskAbout {
  return {
    key: { taxpayerId: context.taxpayer_id, taxYear: context.tax_year },
    gap: { scheduleId: gap.schedule_id, evidenceId: gap.evidence_id, sourceId: gap.source_id ?? undefined },
    boxIds: gap.boxes?.length ? gap.boxes : undefined,
    jurisdiction: context.jurisdiction ?? undefined,
  }
}
