import type { EvidenceItem } from '../../policy/policy.js'
import { cite } from '../../service/guidance/cite.js'
import { builder, defineEnum } from '../builder.js'
import { boxNodes } from '../nodes.js'
import { GuidanceType } from './citation.js'
import { RoleType } from './statuses.js'

const BasisType = defineEnum<EvidenceItem['basis']>(
  'EvidenceBasis',
  'On what authority an item is asked for.',
  {
    guidance: 'The cited guidance names this record.',
    practice: "Asking for it is accountants' practice.",
  },
)

builder.objectType('EvidenceItem', {
  description: 'A line of the policy, such as "SA102 needs a P60".',
  fields: (t) => ({
    id: t.id({ description: 'Such as `P60`. Unique within its schedule.', resolve: ({ item }) => item.id }),
    ruleId: t.id({ description: 'The name that citations give it.', resolve: ({ item }) => item.ruleId }),
    schedule: t.field({
      type: 'Schedule',
      description: 'The schedule that takes it.',
      resolve: ({ policy, item }) => {
        const schedule = policy.schedules.find(({ id }) => id === item.scheduleId)
        if (!schedule) throw new Error('An evidence item names a schedule that its policy lacks')
        return { policy, schedule }
      },
    }),
    role: t.field({ type: RoleType, description: 'How much it matters.', resolve: ({ item }) => item.role }),
    per: t.idList({
      description: 'One is needed for each source of these types. Empty when one is needed in all.',
      resolve: ({ item }) => item.per,
    }),
    condition: t.string({
      nullable: true,
      description: 'When it applies, in the condition language.',
      resolve: ({ item }) => item.condition?.text,
    }),
    unless: t.string({
      nullable: true,
      description: 'When it is not needed after all, in the condition language.',
      resolve: ({ item }) => item.unless?.text,
    }),
    applies: t.string({
      nullable: true,
      description: 'When it applies, in plain words.',
      resolve: ({ item }) => item.applies,
    }),
    kind: t.field({
      type: 'DocumentKind',
      description: 'The document that is asked for.',
      resolve: ({ policy, item }) => ({ policy, kind: item.kind }),
    }),
    alternatives: t.field({
      type: ['DocumentKind'],
      description: 'Other documents that will do.',
      resolve: ({ policy, item }) => item.alternatives.map((kind) => ({ policy, kind })),
    }),
    wholePeriod: t.boolean({
      description: 'Whether the documents must cover every day that the source existed.',
      resolve: ({ item }) => item.wholePeriod,
    }),
    boxes: t.field({
      type: ['FormBox'],
      description: 'The boxes it supports. A requirement may have others, as a holiday let does.',
      resolve: ({ policy, item }) => boxNodes(policy, item.boxes),
    }),
    why: t.string({ description: 'For the client: why it is needed.', resolve: ({ item }) => item.why }),
    basis: t.field({ type: BasisType, description: 'On what authority.', resolve: ({ item }) => item.basis }),
    guidance: t.field({
      type: [GuidanceType],
      description: "The policy's own references.",
      resolve: ({ item }) => item.guidance,
    }),
    citations: t.field({
      type: ['Citation'],
      description: "From the knowledge graph, else from search, else the policy's own.",
      resolve: ({ policy, item }, _, context) => cite(context, policy, item),
    }),
  }),
})
