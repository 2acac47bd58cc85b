import { SearchX } from 'lucide-preact'
import { useQuery } from '../api/use-query.js'
import { type EvidenceRuleFragment, type Role, ScheduleRulesDocument } from '../generated/operations.js'
import { href } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { capitalised } from '../ui/format.js'
import { GraphiqlLink } from '../ui/graphiql-link.js'
import { Loaded } from '../ui/loaded.js'
import { Card, Empty } from '../ui/page.js'
import { Boxes, References } from '../ui/references.js'
import { Condition } from './condition.js'

const ROLES: Record<Role, string> = {
  REQUIRED: 'Required',
  CONDITIONALLY_REQUIRED: 'Required if it applies',
  OPTIONAL: 'Optional',
}

const anyOf = new Intl.ListFormat('en-GB', { type: 'disjunction' })

export function Schedules({
  schedules,
  chosen,
}: {
  schedules: { id: string; title: string }[]
  chosen?: string
}) {
  const { taxYear } = useSession()
  const variables = { taxYear, id: chosen ?? schedules[0]?.id ?? '' }
  const query = useQuery(ScheduleRulesDocument, variables)
  return (
    <div class="policy">
      <nav aria-label="Schedules">
        {schedules.map(({ id, title }) => (
          <a
            key={id}
            href={href([taxYear, 'policy', 'schedules', id])}
            aria-current={id === variables.id && 'page'}
          >
            <b>{id}</b> <span>{title}</span>
          </a>
        ))}
      </nav>
      <Loaded query={query}>
        {({ policy: { schedule, sourceTypes } }) =>
          schedule ? (
            <>
              <Card
                tag={schedule.id}
                title={schedule.title}
                aside={<GraphiqlLink operation={ScheduleRulesDocument} variables={variables} />}
              >
                <dl class="padded facts">
                  <dt>Needed when</dt>
                  <dd>
                    {schedule.trigger.description}
                    <Condition lead="If" condition={schedule.neededWhen} />
                    <Condition lead="Unless" condition={schedule.neededUnless} />
                  </dd>
                  <References citations={schedule.guidance} />
                </dl>
              </Card>
              <Card title="Evidence">
                <ul class="rows">
                  {schedule.items.map((item) => (
                    <EvidenceRule
                      key={item.id}
                      item={item}
                      per={sourceTypes.filter(({ id }) => item.per.includes(id)).map(({ label }) => label)}
                    />
                  ))}
                </ul>
              </Card>
            </>
          ) : (
            <Empty icon={SearchX} title={`The ${taxYear} policy has no schedule ${variables.id}`} />
          )
        }
      </Loaded>
    </div>
  )
}

function EvidenceRule({ item, per }: { item: EvidenceRuleFragment; per: string[] }) {
  const { kind, role, applies, alternatives, boxes, citations, origin } = item
  return (
    <li class="rule">
      <div class="cluster">
        <h3>{capitalised(kind.label)}</h3>
        <span class={`badge ${role === 'OPTIONAL' ? 'plain' : 'accent'}`}>{ROLES[role]}</span>
        {origin && (
          <small class="muted origin spare">
            {origin.file}:{origin.line}
          </small>
        )}
      </div>
      <p class="muted">{item.why}</p>
      <dl class="facts">
        {(item.neededWhen || item.neededUnless) && (
          <>
            <dt>Applies when</dt>
            <dd>
              {applies}
              <Condition lead="If" condition={item.neededWhen} />
              <Condition lead="Unless" condition={item.neededUnless} />
            </dd>
          </>
        )}
        <dt>How many</dt>
        <dd>
          {per.length > 0 ? `For each ${anyOf.format(per)}` : 'Once, for the taxpayer'}
          {item.wholePeriod && ', covering the whole period'}
        </dd>
        {alternatives.length > 0 && (
          <>
            <dt>Or instead</dt>
            <dd>{capitalised(anyOf.format(alternatives.map(({ label }) => label)))}</dd>
          </>
        )}
        <References boxes={boxes} citations={[]} />
        {item.conditionalBoxes.length > 0 && (
          <>
            <dt>Boxes instead</dt>
            <dd>
              {item.conditionalBoxes.map(({ when, boxes: instead }, at) => (
                <div key={when.text}>
                  <Condition lead={at === 0 ? 'If' : 'Otherwise, if'} condition={when} />
                  <Boxes boxes={instead} />
                </div>
              ))}
            </dd>
          </>
        )}
        <References citations={citations} />
      </dl>
    </li>
  )
}
