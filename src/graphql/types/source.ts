import { isImpliedSourceId } from '../../coverage/case-file/implied-source.js'
import { sourceIdsOf } from '../../coverage/documents/screening.js'
import type { FactValue } from '../../policy/conditions/value.js'
import { builder } from '../builder.js'
import { policyOf, reportOf } from '../loaders.js'
import { type InCaseFile, type Nodes, requirementNodes } from '../nodes.js'

interface StatedFact {
  readonly id: string
  readonly value: FactValue
}

export const StatedFactType = builder.objectRef<StatedFact>('StatedFact').implement({
  description: 'A fact that the case file states.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its name in the policy.' }),
    value: t.expose('value', { type: 'FactValue', description: 'What is stated.' }),
  }),
})

export function statedFacts(facts: Record<string, FactValue> = {}): StatedFact[] {
  return Object.entries(facts).map(([id, value]) => ({ id, value }))
}

export function findSource(
  { caseFile, report }: InCaseFile,
  id: string | undefined,
): Nodes['Source'] | undefined {
  const named = (source: { id: string }) => source.id === id
  const source = caseFile.sources.find(named) ?? report?.sources.find(named)
  return source && { caseFile, report, source }
}

builder.objectType('Source', {
  description: 'One job, business, property, partnership, account, pension, trust or disposal.',
  fields: (t) => ({
    id: t.id({ description: 'Unique within its case file.', resolve: ({ source }) => source.id }),
    name: t.string({
      nullable: true,
      description: 'Such as the employer, or the address of the property.',
      resolve: ({ source }) => source.name,
    }),
    typeId: t.id({
      description: 'Its type as stated, such as `Employment`.',
      resolve: ({ source }) => source.type,
    }),
    type: t.field({
      type: 'SourceType',
      nullable: true,
      description: 'Null if the policy does not know the type.',
      resolve: (node, _, context) => policyOf(context, node)?.sourceTypes.get(node.source.type),
    }),
    reference: t.string({
      nullable: true,
      description: "The payer's own reference, such as an employer's PAYE reference.",
      resolve: ({ source }) => source.reference,
    }),
    share: t.float({
      nullable: true,
      description: "The taxpayer's part of it, such as 0.5. Null if it is not stated.",
      resolve: ({ source }) => source.share,
    }),
    start: t.field({
      type: 'Date',
      nullable: true,
      description: 'Its first day.',
      resolve: ({ source }) => source.start,
    }),
    end: t.field({
      type: 'Date',
      nullable: true,
      description: 'Its last day.',
      resolve: ({ source }) => source.end,
    }),
    implied: t.boolean({
      description: 'Whether it only stands in for income that names no source.',
      resolve: ({ source }) => isImpliedSourceId(source.id),
    }),
    facts: t.field({
      type: [StatedFactType],
      description: 'The facts stated of it.',
      resolve: ({ source }) => statedFacts(source.facts),
    }),
    documents: t.field({
      type: ['Document'],
      description: 'The documents that name it.',
      resolve: ({ caseFile, report, source }) =>
        caseFile.documents
          .filter((document) => sourceIdsOf(document).includes(source.id))
          .map((document) => ({ caseFile, report, document })),
    }),
    requirements: t.field({
      type: ['Requirement'],
      description: 'The evidence that is asked for it.',
      resolve: async (node, _, context) => {
        const report = await reportOf(context, node)
        return requirementNodes(
          report,
          report.requirements.filter(({ source }) => source?.id === node.source.id),
        )
      },
    }),
  }),
})
