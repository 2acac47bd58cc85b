import type { Path, Position } from '../../values/tree.js'
import { BASELINE } from '../folder/files.js'
import type { EvidenceItem, FormBox, Policy } from '../policy.js'

type Section = 'parameters' | 'facts' | 'document_kinds' | 'triggers' | 'schedules'

/** Where an entry is in the policy's definition, for `originOf`. */
export function pathOf(policy: Policy, section: Section, id: string): Path {
  return [section, policy.definition[section].findIndex((entry) => entry.id === id)]
}

export function pathOfItem(policy: Policy, { scheduleId, id }: EvidenceItem): Path {
  const evidence = policy.definition.schedules.find((schedule) => schedule.id === scheduleId)?.evidence ?? []
  return [
    ...pathOf(policy, 'schedules', scheduleId),
    'evidence',
    evidence.findIndex((item) => item.id === id),
  ]
}

/** Gives the file position that last set any part of the entry. */
export function originOfItem(policy: Policy, item: EvidenceItem): Position | undefined {
  return policy.originOf(pathOfItem(policy, item))
}

/** Where this year's value was set: for a dated parameter, the line of the date in force. */
export function originOfParameter(policy: Policy, id: string): Position | undefined {
  const value = policy.definition.parameters.find((parameter) => parameter.id === id)?.value
  const days = Object.keys(value ?? {}).filter((day) => day <= policy.year.start)
  return policy.originOf([...pathOf(policy, 'parameters', id), 'value', ...days.sort().slice(-1)])
}

/** Where to point a diagnostic about the part at `path`. */
export function placeOf(policy: Policy, path: Path): Position {
  return policy.originOf(path) ?? { file: BASELINE, line: 1, column: 1 }
}

/** Names an item as gaps and scenarios do: `SA102/P60`. */
export function nameOfItem({ scheduleId, id }: EvidenceItem): string {
  return `${scheduleId}/${id}`
}

/** Lists every box that the item can support, whichever of its `boxes_when` applies. */
export function everyBoxOf({ boxes, boxesWhen }: EvidenceItem): FormBox[] {
  return [...boxes, ...boxesWhen.flatMap((other) => other.boxes)]
}
