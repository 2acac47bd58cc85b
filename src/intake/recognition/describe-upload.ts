import type { CaseFile, Document, Source } from '../../coverage/case-file/format.js'
import { isTooEarly } from '../../coverage/documents/placement.js'
import { evaluate } from '../../coverage/evaluate.js'
import type { DocumentKind, Policy } from '../../policy/policy.js'
import { type FileFormat, isListed, MEDIA_TYPES } from '../file-type.js'
import { type Doubt, PROBLEM_OF_DOUBT, READING_DOUBTS, type Reading } from './reading.js'
import { isAnotherTaxpayers, whose } from './whose.js'

/** A file that has been read, with what its sender said of it. */
export interface Upload {
  readonly kind: DocumentKind
  readonly sourceId?: string
  readonly hash: string
  readonly name?: string
  readonly format: FileFormat
  readonly reading: Reading
}

export interface Described {
  readonly document: Omit<Document, 'doc_id'>
  /** Worst first. */
  readonly doubts: readonly Doubt[]
}

/** Sets a reading beside the case file: whose paper it is, and all that is in doubt. */
export function describeUpload(policy: Policy, caseFile: CaseFile, upload: Upload): Described {
  const { kind, reading, format } = upload
  const { marks, fields } = reading
  const { kinds = [], name_filler: filler = [] } = policy.definition.reading ?? {}
  const rules = kinds.find(({ id }) => id === kind.id)
  const candidates = candidatesFor(policy, caseFile, upload)
  const { source, doubt } =
    marks && rules?.names_source
      ? whose({ marks, namesSource: rules.names_source, filler, candidates, claimed: upload.sourceId })
      : { source: upload.sourceId, doubt: undefined }

  const found = new Set([...reading.doubts, doubt])
  if (!isListed(kind.formats, format)) found.add('other_format')
  if (marks && isAnotherTaxpayers(marks, caseFile.ni_number)) found.add('other_taxpayer')
  const owner = candidates.find(({ id }) => (source ? id === source : candidates.length === 1))
  const lastDay = owner?.end && owner.end < policy.year.end ? owner.end : policy.year.end
  if (fields.tax_year === policy.taxYear && isTooEarly(fields, kind, lastDay)) found.add('not_final')
  const doubts = READING_DOUBTS.filter((each) => found.has(each))

  const document = {
    kind: kind.id,
    source,
    ...fields,
    problem: doubts.map((each) => PROBLEM_OF_DOUBT[each]).find(Boolean),
    file_hash: upload.hash,
    file_name: upload.name,
    media_type: MEDIA_TYPES[format],
  }
  return { document, doubts }
}

/** The sources that need this kind of document, and the one that the sender named. */
function candidatesFor(policy: Policy, caseFile: CaseFile, { kind, sourceId }: Upload): Source[] {
  const needing = evaluate(policy, caseFile)
    .requirements.filter(({ item }) => item.kind === kind || item.alternatives.includes(kind))
    .flatMap(({ source }) => source ?? [])
  const all = [...needing, ...caseFile.sources.filter(({ id }) => id === sourceId)]
  return [...new Map(all.map((source) => [source.id, source])).values()]
}
