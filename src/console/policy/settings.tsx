import type { PolicyOverviewQuery } from '../generated/operations.js'
import { count, day, money, number } from '../ui/format.js'
import { Card } from '../ui/page.js'

export function Settings({ policy, policyStatus: { flags } }: PolicyOverviewQuery) {
  return (
    <>
      <div class="halves">
        <Card title="Thresholds">
          <Pairs
            pairs={policy.parameters.map(({ label, value }) => [
              label,
              value === null ? 'None' : number(value),
            ])}
          />
        </Card>
        <Card title="Dates">
          <Pairs pairs={policy.deadlines.map(({ label, date }) => [label, day(date)])} />
        </Card>
      </div>
      <Card title="Confidence and tolerance">
        <Pairs pairs={thresholdPairs(policy.thresholds)} />
      </Card>
      <Card title="Made from">
        <dl class="padded facts">
          <dt>Files, in order</dt>
          <dd>{policy.sourceFiles.join(', ')}</dd>
          <dt>Feature flags</dt>
          <dd>{flags.join(', ') || 'None'}</dd>
          <dt>Hash</dt>
          <dd>
            <code>{policy.hash}</code>
          </dd>
        </dl>
      </Card>
    </>
  )
}

function thresholdPairs(limits: PolicyOverviewQuery['policy']['thresholds']): [string, string][] {
  const share = (fraction: number) => `${number(fraction * 100)}%`
  const pairs: [label: string, value: number | null, format: (value: number) => string][] = [
    ["A paper's text is trusted from a confidence of", limits.minOcrConfidence, share],
    ["A paper's figures are trusted from a confidence of", limits.minExtractConfidence, share],
    ['The client is asked for a clearer copy below a confidence of', limits.legibleFrom, share],
    ['Two papers agree if their figures differ by at most', limits.conflictTolerance, money],
    ['Papers and a stated amount agree if they differ by at most', limits.amountTolerance, money],
    [
      'They also agree if they differ by at most this part of the larger',
      limits.amountTolerancePercent,
      (value) => `${number(value)}%`,
    ],
    [
      "Staff check a client's amount that is under this part of last year's",
      limits.leastPartOfLastYear,
      share,
    ],
    [
      'Papers cover a period if no hole in it is longer than',
      limits.maxHoleDays,
      (days) => count(days, 'day'),
    ],
  ]
  return pairs.flatMap(([label, value, format]) => (value === null ? [] : [[label, format(value)]]))
}

function Pairs({ pairs }: { pairs: [label: string, value: string][] }) {
  return (
    <dl class="rows pairs">
      {pairs.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}
