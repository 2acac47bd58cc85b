import type { PolicyDefinition } from '../../policy/format/policy.js'
import { builder } from '../builder.js'

const ThresholdsType = builder.objectRef<PolicyDefinition>('Thresholds').implement({
  description: 'How sure a reading must be, and how far figures and dates may be apart.',
  fields: (t) => ({
    minOcrConfidence: t.float({
      description: 'A paper that was read with less confidence than this is unverified.',
      resolve: (policy) => policy.status_classifier.min_ocr_confidence,
    }),
    minExtractConfidence: t.float({
      description: 'A paper whose figures were found with less confidence than this is unverified.',
      resolve: (policy) => policy.status_classifier.min_extract_confidence,
    }),
    conflictTolerance: t.float({
      description: "Two papers' figures agree if this many pounds apart, or less.",
      resolve: (policy) => policy.conflict_rules.tolerance,
    }),
    maxHoleDays: t.int({
      description: 'Papers still cover a period if they leave a hole of no more than this many days.',
      resolve: (policy) => policy.validity.max_hole_days,
    }),
    amountTolerance: t.float({
      nullable: true,
      description:
        'Papers and a stated amount agree if this many pounds apart, or less. Null if they are not compared.',
      resolve: ({ readiness }) => readiness?.tolerance,
    }),
    amountTolerancePercent: t.float({
      nullable: true,
      description: 'They also agree if apart by this percentage of the larger, or less.',
      resolve: ({ readiness }) => readiness?.tolerance_percent,
    }),
    leastPartOfLastYear: t.float({
      nullable: true,
      description: "A client's amount that is under this part of last year's waits for staff.",
      resolve: ({ readiness }) => readiness?.least_part_of_last_year,
    }),
    legibleFrom: t.float({
      nullable: true,
      description: 'Below this OCR confidence, the client is asked for a clearer copy.',
      resolve: ({ readiness }) => readiness?.legible_from,
    }),
  }),
})

builder.objectField('Policy', 'thresholds', (t) =>
  t.expose('definition', { type: ThresholdsType, description: 'Its confidences and tolerances.' }),
)
