import { digestOf, entryId, withIdFixed } from '../../coverage/case-file/entry-ids.js'
import type { CaseFile, Waiver } from '../../coverage/case-file/format.js'
import { badField, noSuch } from '../../coverage/casework/refusals.js'
import { evaluate } from '../../coverage/evaluate.js'
import { isGap, type Requirement, requirementId } from '../../coverage/report.js'
import type { Policy } from '../../policy/policy.js'
import type { Day } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import { overlap } from '../../values/period.js'
import type { Context } from '../context.js'
import { type CaseworkRequest, type CaseworkResult, type Maybe, signature, workOn } from './casework.js'
import { withEntry } from './patch.js'

interface NewWaiver extends CaseworkRequest {
  readonly gapId: string
  readonly ground: NonNullable<Waiver['ground']>
  readonly reason: string
  readonly by?: Maybe<string>
  readonly start?: Maybe<Day>
  readonly end?: Maybe<Day>
}

interface WaiverRequest extends CaseworkRequest {
  readonly waiverId: string
}

/** Adds a waiver, which replaces an earlier waiver or proposal for the same requirement and days. */
export function waiveRequirement(context: Context, request: NewWaiver): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'waive_requirement',
    edit: (caseFile, policy) => {
      const { old, waiver } = draftWaiver(context, policy, caseFile, request)
      return { ...caseFile, waivers: withEntry(caseFile.waivers, old, waiver) }
    },
  })
}

/** A proposal excuses nothing until staff approve it, and never alters a waiver that they gave. */
export function proposeWaiver(context: Context, request: NewWaiver): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'propose_waiver',
    openTo: 'taxpayer',
    edit: (caseFile, policy) => {
      const { old, waiver } = draftWaiver(context, policy, caseFile, request)
      if (old && !old.proposed) return caseFile
      return { ...caseFile, waivers: withEntry(caseFile.waivers, old, { ...waiver, proposed: true }) }
    },
  })
}

/** The waiver becomes the approver's. The timeline keeps who proposed it. */
export function approveWaiver(
  context: Context,
  request: WaiverRequest & { readonly by?: Maybe<string> },
): Promise<CaseworkResult> {
  const { waiverId } = request
  return workOn(context, request, {
    action: 'approve_waiver',
    edit: (caseFile) => {
      const waivers = withIdFixed(caseFile.waivers, waiverId)
      const old = waivers.find(({ id }) => id === waiverId)
      if (!old)
        throw noSuch(
          'waiver',
          waiverId,
          waivers.map((waiver) => entryId(waivers, waiver)),
        )
      if (!old.proposed) return caseFile
      const approved = { ...old, proposed: null, by: signature(context, request.by) }
      return { ...caseFile, waivers: withEntry(waivers, old, approved) }
    },
  })
}

/** Withdraws a waiver, or declines a proposal. */
export function removeWaiver(context: Context, request: WaiverRequest): Promise<CaseworkResult> {
  const { waiverId } = request
  return workOn(context, request, {
    action: 'remove_waiver',
    edit: (caseFile) => ({
      ...caseFile,
      waivers: withIdFixed(caseFile.waivers, waiverId).filter(({ id }) => id !== waiverId),
    }),
  })
}

function draftWaiver(context: Context, policy: Policy, caseFile: CaseFile, request: NewWaiver) {
  const { ground, reason, start, end } = request
  const requirement = requirementNamed(evaluate(policy, caseFile).requirements, request.gapId)
  const gapId = requirement.id
  if (!reason.trim()) throw badField('reason', 'expected a few words on why, got none')
  const { item, source, span } = requirement
  if (start || end) {
    const field = start ? 'start' : 'end'
    if (!item.wholePeriod) throw badField(field, `${gapId} is not needed day by day, so give no dates`)
    if (!overlap(span, { start: start ?? span.start, end: end ?? span.end })) {
      throw badField(field, `expected days in order, some of them from ${span.start} to ${span.end}`)
    }
  }
  const id = `W-${digestOf([gapId, start ?? null, end ?? null])}`
  return {
    old: caseFile.waivers.find((waiver) => waiver.id === id),
    waiver: {
      ...{ id, evidence: item.id, schedule: item.scheduleId, source: source?.id },
      ...{ period_start: start, period_end: end, ground, reason, by: signature(context, request.by) },
    },
  }
}

/** An id may leave out its source where only one source has the gap. Among several, a guess could excuse the wrong one. */
function requirementNamed(requirements: readonly Requirement[], gapId: string): Requirement {
  const exact = requirements.find(({ id }) => id === gapId)
  if (exact) return exact
  const ofItem = requirements.filter(({ item }) => requirementId(item.scheduleId, item.id) === gapId)
  const [only, ...others] = ofItem.some(isGap) ? ofItem.filter(isGap) : ofItem
  if (!only)
    throw noSuch(
      'requirement',
      gapId,
      requirements.map(({ id }) => id),
    )
  if (others.length === 0) return only
  const ids = [only, ...others].map(({ id }) => quote(id)).join(', ')
  throw badField('gapId', `more than one source needs ${quote(gapId)}, so name the source: ${ids}`)
}
