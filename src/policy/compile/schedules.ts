import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import type { Path } from '../../values/tree.js'
import type { Guidance } from '../format/policy.js'
import type { EvidenceItemDefinition, TriggerDefinition } from '../format/schedules.js'
import type { DocumentKind, EvidenceItem, FormBox, Schedule, Trigger } from '../policy.js'
import { byId, type Context, conditionAt } from './context.js'

interface ScheduleContext extends Context {
  readonly kinds: ReadonlyMap<string, DocumentKind>
  readonly boxes: ReadonlyMap<string, FormBox>
  readonly guidance: ReadonlyMap<string, Guidance>
}

export function compileSchedules(context: ScheduleContext): Schedule[] {
  const { definition, guidance, findings } = context
  const declared = byId(definition.schedules)
  const triggers = new Map(
    definition.triggers.map((trigger, at) => {
      findings.lookUp(['triggers', at, 'id'], trigger.id, 'schedule', declared)
      return [trigger.id, compileTrigger(['triggers', at], trigger, context)]
    }),
  )
  const spareTriggers = [...triggers.keys()].filter((id) => !declared.has(id))

  const schedules = definition.schedules.flatMap((schedule, at): Schedule | [] => {
    const { id, title, evidence } = schedule
    const path = ['schedules', at]
    const trigger = triggers.get(id)
    const inheritedPer = trigger?.per ?? [...context.sourceTypes.keys()]
    const items = evidence.flatMap(
      (item, index) => compileItem([...path, 'evidence', index], item, id, inheritedPer, context) ?? [],
    )
    const cited = findings.lookUpAll([...path, 'guidance'], schedule.guidance, 'guidance', guidance)
    if (trigger) return { id, title, trigger, items, guidance: cited }
    findings.add([...path, 'id'], `the schedule ${quote(id)} has no entry under triggers`, {
      suggestion: suggest(id, spareTriggers),
    })
    return []
  })
  return schedules.sort((a, b) => (a.id < b.id ? -1 : 1))
}

function compileTrigger(path: Path, trigger: TriggerDefinition, context: Context): Trigger {
  const per = knownTypes([...path, 'per'], trigger.per, context)
  return {
    description: trigger.description,
    per,
    when: conditionAt([...path, 'when'], trigger.when, per, context),
    unless: conditionAt([...path, 'unless'], trigger.unless, per, context),
    onlyWithEvidence: trigger.only_with_evidence,
  }
}

function compileItem(
  path: Path,
  item: EvidenceItemDefinition,
  scheduleId: string,
  inheritedPer: readonly string[],
  context: ScheduleContext,
): EvidenceItem | undefined {
  const { definition, taxYear, kinds, guidance, findings } = context
  checkItem(path, item, context)
  const per = item.per ? knownTypes([...path, 'per'], item.per, context) : inheritedPer
  const boxesAt = (at: Path, ids: string[]) => findings.lookUpAll(at, ids, `${taxYear} box`, context.boxes)
  const kind = findings.lookUp([...path, 'id'], item.id, 'document kind', kinds)
  const alternativesPath = [...path, 'acceptable_alternatives']
  const compiled = {
    id: item.id,
    scheduleId,
    ruleId: `${definition.jurisdiction}.${scheduleId}.${item.id}`,
    role: item.role,
    per,
    condition: conditionAt([...path, 'condition'], item.condition, per, context),
    unless: conditionAt([...path, 'unless'], item.unless, per, context),
    applies: item.applies,
    askFirst: compileAskFirst([...path, 'ask_first'], item, per, context),
    alternatives: findings.lookUpAll(alternativesPath, item.acceptable_alternatives, 'document kind', kinds),
    wholePeriod: item.whole_period,
    perAccount: item.per_account,
    boxes: boxesAt([...path, 'boxes'], item.boxes),
    boxesWhen: item.boxes_when.flatMap((choice, at) => {
      const when = conditionAt([...path, 'boxes_when', at, 'when'], choice.when, per, context)
      const boxes = boxesAt([...path, 'boxes_when', at, 'boxes'], choice.boxes)
      return when ? { when, boxes } : []
    }),
    why: item.why,
    basis: item.basis,
    guidance: findings.lookUpAll([...path, 'guidance'], item.guidance, 'guidance', guidance),
  }
  return kind && { kind, ...compiled }
}

/** An overlay may drop the alternative that is named here, and the item's own kind is then asked for first. */
function compileAskFirst(
  path: Path,
  { ask_first }: EvidenceItemDefinition,
  per: readonly string[],
  context: ScheduleContext,
): EvidenceItem['askFirst'] {
  if (!ask_first) return undefined
  context.findings.lookUp([...path, 'kind'], ask_first.kind, 'document kind', context.kinds)
  const when = conditionAt([...path, 'when'], ask_first.when, per, context)
  return when && { kindId: ask_first.kind, when }
}

function checkItem(path: Path, item: EvidenceItemDefinition, { findings }: Context): void {
  if (item.role === 'REQUIRED' && item.condition !== undefined) {
    const message =
      'a REQUIRED item has no condition. Make it CONDITIONALLY_REQUIRED, or write "condition: null"'
    findings.add([...path, 'role'], message)
  }
  if (item.role === 'CONDITIONALLY_REQUIRED' && item.condition === undefined) {
    findings.add([...path, 'role'], 'a CONDITIONALLY_REQUIRED item needs a condition')
  }
  const own = item.acceptable_alternatives.indexOf(item.id)
  if (own >= 0) findings.add([...path, 'acceptable_alternatives', own], 'an item is no alternative to itself')
}

/** With a misspelt type, conditions are checked as if for any source, so that one slip is one finding. */
function knownTypes(
  path: Path,
  per: readonly string[],
  { sourceTypes, findings }: Context,
): readonly string[] {
  const known = findings.lookUpAll(path, per, 'source type', sourceTypes)
  return known.length === per.length ? per : [...sourceTypes.keys()]
}
