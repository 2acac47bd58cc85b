import type { CaseFile } from '../../coverage/case-file/format.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { UploadedFile } from '../ledger/files.js'

/** What an edit gives: the new case file, and whatever else its caller needs to know of it. */
export interface Edited<Result, File = CaseFile> {
  readonly caseFile: File
  readonly result: Result
}

export interface Change<Result = undefined> {
  readonly key: CaseFileKey
  /** The name that the timeline gives the change, such as `verify_document`. */
  readonly action: string
  /** This must be pure: it leaves `current` as it is, and refuses by throwing a `GatewayError`. */
  apply(current: CaseFile | undefined): Edited<Result>
  /** Set where `apply` ignores what was there, so that it may replace a case file that cannot be read. */
  readonly replaces?: boolean
  /** This file is stored with the change, and only if the change is accepted. */
  readonly file?: UploadedFile
  /** Set where a document that the change removes takes its stored file with it. */
  readonly erasesFiles?: boolean
  /** A caller's second change to this case file with the same `key` does nothing, and must have the same `request`. */
  readonly idempotency?: { readonly key: string; readonly request: unknown }
}

/** The edit ran, and `caseFile` is as it stands afterwards. */
export interface Applied<Result> extends Edited<Result> {
  readonly outcome: 'created' | 'changed' | 'unchanged'
}

/** The idempotency key was seen before, so the edit did not run and has no result. */
interface Repeated {
  readonly caseFile: CaseFile
  readonly outcome: 'repeated'
  readonly result?: undefined
}

export type Changed<Result = undefined> = Applied<Result> | Repeated

export interface Author {
  readonly tenant: string
  readonly who: string
  readonly at: string
  readonly traceId?: string
}
