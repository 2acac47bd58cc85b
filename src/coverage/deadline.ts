import type { Deadline } from '../policy/format/policy.js'
import type { Policy } from '../policy/policy.js'
import { type Day, daysBetween } from '../values/day.js'

export interface Countdown {
  readonly deadline: Deadline
  /** 0 on the day itself, and negative once it has passed. */
  readonly daysLeft: number
}

/** To the deadline that clients are chased against, if the policy marks one. */
export function countdown(policy: Policy, today: Day): Countdown | undefined {
  const deadline = policy.definition.deadlines.find(({ filing }) => filing)
  return deadline && { deadline, daysLeft: daysBetween(today, deadline.date) }
}

/** Gives the practice's own last day for clients' papers, if its overlay sets one. */
export function cutOff(policy: Policy): Deadline | undefined {
  return policy.definition.deadlines.find(({ cut_off }) => cut_off)
}
