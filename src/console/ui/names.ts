import type {
  DocumentNameFragment,
  RequirementFragment,
  SourceNameFragment,
} from '../generated/operations.js'
import { capitalised } from './format.js'

export function kindName({ kind }: Pick<DocumentNameFragment, 'kind'>): string {
  return kind ? capitalised(kind.label) : 'Unsorted paper'
}

/** A document is called by its file's name, or by its kind if the gateway holds no file. */
export function documentName(document: DocumentNameFragment): string {
  return document.fileName ?? kindName(document)
}

/** A listed source with no name shows the id that the practice gave it, to tell two apart. */
export function sourceName({ id, name, implied, type }: SourceNameFragment): string {
  return name ?? `Unnamed ${type?.label ?? 'source'}${implied ? '' : ` (${id})`}`
}

export function requirementName({ item, source }: RequirementFragment): string {
  return source ? `${kindName(item)}, ${sourceName(source)}` : kindName(item)
}

/** Turns a recorded caller, such as `user:sample` or `key:3f9c`, into words. */
export function actorName(who: string): string {
  if (who === 'local') return 'The practice'
  if (who === 'client' || /^(link:|mail:|expired-link$)/.test(who)) return 'The client'
  if (who === 'chase' || who === 'mailbox') return 'The gateway'
  if (who.startsWith('key:')) return 'An app'
  return who.replace(/^user:| \((local|\w+:[^)]*)\)$/g, '')
}
