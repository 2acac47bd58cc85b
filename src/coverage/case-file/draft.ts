import type { CaseFile } from './format.js'

/**
 * A value that an edit has made and `parseCaseFile` has not yet checked. It has the fields and
 * types of `T`, but any field may be left out, or be null to clear it.
 */
export type Draft<T> = T extends readonly (infer Entry)[]
  ? readonly Draft<Entry>[]
  : T extends object
    ? { readonly [Field in keyof T]?: Draft<T[Field]> | null }
    : T

export type CaseFileDraft = Draft<CaseFile>
