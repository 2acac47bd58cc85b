import { checkDeclared } from '../../coverage/casework/refusals.js'
import { sourceIdsOf } from '../../coverage/documents/screening.js'
import { GatewayError } from '../../errors.js'
import type { Day } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import type { Context } from '../context.js'
import { type CaseworkRequest, type CaseworkResult, type Maybe, workOn } from './casework.js'
import { type FactChange, patched, patchedFacts, withEntry } from './patch.js'

interface SourceRequest extends CaseworkRequest {
  readonly sourceId: string
}

interface SourceDetails extends SourceRequest {
  readonly type?: Maybe<string>
  readonly name?: Maybe<string>
  readonly reference?: Maybe<string>
  readonly start?: Maybe<Day>
  readonly end?: Maybe<Day>
  readonly share?: Maybe<number>
  readonly facts?: Maybe<readonly FactChange[]>
}

/** Adds the source, or changes the one that has this id. */
export function setSource(context: Context, request: SourceDetails): Promise<CaseworkResult> {
  const { sourceId: id, type, name, reference, start, end, share } = request
  return workOn(context, request, {
    action: 'set_source',
    edit: (caseFile, policy) => {
      const old = caseFile.sources.find((source) => source.id === id)
      if (!old || type !== undefined) checkDeclared('type', type, policy.sourceTypes)
      const facts = patchedFacts(policy, old?.facts, request.facts)
      const source = patched(old, { id, type, name, reference, start, end, share, facts })
      return { ...caseFile, sources: withEntry(caseFile.sources, old, source) }
    },
  })
}

/** Refuses while anything names the source, so that no figure or paper goes with it unseen. */
export function removeSource(context: Context, request: SourceRequest): Promise<CaseworkResult> {
  const { sourceId } = request
  return workOn(context, request, {
    action: 'remove_source',
    edit: (caseFile) => {
      const lists = (['income', 'expenses', 'documents', 'waivers'] as const).filter((list) =>
        caseFile[list].some((entry) =>
          'doc_id' in entry ? sourceIdsOf(entry).includes(sourceId) : entry.source === sourceId,
        ),
      )
      if (lists.length > 0) {
        const message = `The source ${quote(sourceId)} still has ${lists.join(' and ')}. Move or remove those first, or give the source an end.`
        throw new GatewayError('conflict', message)
      }
      return { ...caseFile, sources: caseFile.sources.filter(({ id }) => id !== sourceId) }
    },
  })
}
