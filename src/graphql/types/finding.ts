import type { Cause } from '../../coverage/report.js'
import { findingReason } from '../../coverage/wording/reasons.js'
import { builder, defineEnum } from '../builder.js'
import { documentNode } from '../nodes.js'

const CauseType = defineEnum<Cause>('FindingCause', 'Why a document was or was not counted.', {
  verified: 'Counted in full.',
  locked: 'Counted as unverified: the file needs a password.',
  unreadable: 'Counted as unverified: the file could not be read.',
  low_ocr_confidence: 'Counted as unverified: its text was read poorly.',
  low_extract_confidence: 'Counted as unverified: its figures are unsure.',
  mismatched: 'Counted as unverified: its names or references do not match the case file.',
  not_final: 'Counted as unverified: it is dated too early to be the last of the year.',
  unsure: 'Counted as unverified: it needs a person to look at it.',
  no_confidence: 'Counted as unverified: nothing says how well it was read.',
  undated: 'Counted as unverified: it cannot be placed in a year.',
  unassigned: 'Counted as unverified: it names no source, and several could use it.',
  rejected: 'Not counted: a person turned it down.',
  superseded: 'Not counted: another replaces it.',
  duplicate: 'Not counted: it is a copy of another.',
  unknown_kind: 'Not counted: the policy does not know its kind.',
  wrong_kind: 'Not counted: it is not the kind it was sent as.',
  wrong_year: 'Not counted: it is for another year.',
  outside_period: 'Not counted: it covers none of the days needed.',
  not_applicable: 'Not counted: its kind does not serve for this source.',
  unlisted_source: 'Not counted: its issuer matches no source, so there may be another.',
  other_account: 'Not counted: it is for an account that no line names.',
  not_needed: 'Not counted: no requirement takes it.',
})

builder.objectType('Finding', {
  description: 'What the report made of one document.',
  fields: (t) => ({
    document: t.field({
      type: 'Document',
      description: 'The document.',
      resolve: ({ report, finding }) => documentNode(report, finding.document),
    }),
    counted: t.boolean({ description: 'Whether it was counted.', resolve: ({ finding }) => finding.counted }),
    cause: t.field({
      type: CauseType,
      description: 'Why, for a program.',
      resolve: ({ finding }) => finding.cause,
    }),
    reason: t.string({
      description: 'Why, as a sentence.',
      resolve: ({ report, finding }) => findingReason(report.policy, finding),
    }),
    covers: t.field({
      type: ['Period'],
      description: 'For an item that must cover the whole period: the days that this document covers.',
      resolve: ({ finding }) => finding.covers,
    }),
    other: t.field({
      type: 'Document',
      nullable: true,
      description: 'The document that replaces it, or that it is a copy of.',
      resolve: ({ report, finding }) => finding.other && documentNode(report, finding.other),
    }),
  }),
})
