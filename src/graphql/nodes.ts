import type { CaseFile, Document, Source, Waiver } from '../coverage/case-file/format.js'
import type { Citation, Clarification } from '../coverage/clarification.js'
import type { Finding, OpenQuestion, Report, Requirement } from '../coverage/report.js'
import type { Fact, SourceType } from '../policy/format/vocabulary.js'
import type { DocumentKind, EvidenceItem, FormBox, Policy, Schedule } from '../policy/policy.js'
import type { RosterEntry } from '../store/case-file-store.js'
import type { Period } from '../values/period.js'

/** The case file that a value belongs to, and the report too if the value was reached through one. */
export interface InCaseFile {
  readonly caseFile: CaseFile
  readonly report?: Report
}

/**
 * The value behind each type that several files refer to. They do so by name, which lets the
 * graph have cycles while the imports have none. Each value holds its parent, so that resolvers can
 * walk upwards. A type that never needs its parent is a plain `builder.objectRef` in its own file.
 */
export interface Nodes {
  Policy: Policy
  Schedule: { policy: Policy; schedule: Schedule }
  EvidenceItem: { policy: Policy; item: EvidenceItem }
  DocumentKind: { policy: Policy; kind: DocumentKind }
  FormBox: { policy: Policy; box: FormBox }
  Fact: Fact
  SourceType: SourceType
  Citation: Citation
  Period: Period

  Taxpayer: RosterEntry
  CaseFile: InCaseFile
  Source: InCaseFile & { source: Source }
  Document: InCaseFile & { document: Document }
  Waiver: InCaseFile & { waiver: Waiver }

  Report: Report
  /** Its reason and question speak of `focus`, such as a paper just uploaded, before any other document. */
  Requirement: { report: Report; requirement: Requirement; focus?: Document }
  Finding: { report: Report; finding: Finding }
  OpenQuestion: { report: Report; question: OpenQuestion }
  Clarification: { report: Report; requirement: Requirement; clarification: Clarification }
}

export function sourceNode(report: Report, source: Source | undefined): Nodes['Source'] | undefined {
  return source && { caseFile: report.caseFile, report, source }
}

export function documentNode(report: Report, document: Document): Nodes['Document'] {
  return { caseFile: report.caseFile, report, document }
}

export function requirementNodes(
  report: Report,
  requirements: readonly Requirement[],
): Nodes['Requirement'][] {
  return requirements.map((requirement) => ({ report, requirement }))
}

export function boxNodes(policy: Policy, boxes: readonly FormBox[]): Nodes['FormBox'][] {
  return boxes.map((box) => ({ policy, box }))
}

/** The policy's evidence items, of every schedule, that pass a test. */
export function itemNodes(policy: Policy, test: (item: EvidenceItem) => boolean): Nodes['EvidenceItem'][] {
  return policy.schedules.flatMap(({ items }) => items.filter(test).map((item) => ({ policy, item })))
}
