/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** For `answerQuestion`. */
export type AnswerQuestionInput = {
  /** By the question's cause: the fact's value, the year's total in pounds, a source's id, the name that was meant, the last day (or false), or an income type. */
  answer: boolean | number | string;
  /** Set by staff or an agent who pass on the client's own words. They are then checked as the client's are. */
  fromClient?: boolean | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** An open question's id. */
  questionId: string | number;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `approveWaiver`. */
export type ApproveWaiverInput = {
  /** A name to record beside the caller, such as the person behind an API key. */
  by?: string | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
  /** The waiver's id. */
  waiverId: string | number;
};

/** Whom to ask. */
export type AskClientInput = {
  /** The year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** What was assumed. */
export type AssumptionCause =
  /** An amount that nobody stated is what the verified papers give for the year. */
  | 'AMOUNT_FROM_PAPERS'
  /** An expense that names no source belongs to the only one that fits. */
  | 'EXPENSE_SOURCE'
  /** A fact has the policy's default. */
  | 'FACT_DEFAULT'
  /** Income that names no source has one of its own. */
  | 'IMPLIED_SOURCE'
  /** A kind that serves only in some cases serves in this one. */
  | 'KIND_APPLIES'
  /** A source outside the year needs nothing. */
  | 'OUTSIDE_YEAR'
  /** A source with no income recorded has its usual income. */
  | 'USUAL_INCOME'
  /** A waiver matches no requirement, and so excuses nothing. */
  | 'WAIVER_UNUSED'
  /** A document that states no period covers all of it. */
  | 'WHOLE_PERIOD';

/** How far a figure can be relied on. */
export type BoxStatus =
  /** No amount: verified documents of equal rank disagree. */
  | 'CONFLICTING'
  /** Verified documents give it, but a discrepancy about it is open. */
  | 'DISPUTED'
  /** No amount: a figure covers other sources too, or days outside the year. */
  | 'NEEDS_APPORTIONING'
  /** No amount: the documents may tell of the same money twice. */
  | 'OVERLAPPING'
  /** The sum so far: days are missing, or a document that would add to it is unverified or unread. */
  | 'PARTIAL'
  /** Verified documents give it, and that evidence is complete. */
  | 'SUPPORTED';

/** A figure that a document gives for a form box. */
export type DocumentValueInput = {
  /** The figure. */
  amount: number;
  /** Such as `SA102_b1`. */
  boxId: string | number;
  /** The page that it is on. */
  page?: number | null | undefined;
};

/** What is held for a requirement. Worst first. */
export type EvidenceStatus =
  /** Verified documents of equal rank disagree on a figure. */
  | 'CONFLICTING'
  /** Nothing counts, or part of the period is not covered. */
  | 'MISSING'
  /** It is met, but only with a document that is in doubt. */
  | 'PRESENT_UNVERIFIED'
  /** Verified documents alone meet it. */
  | 'PRESENT_VERIFIED';

/** The values that a fact can take. */
export type FactType =
  /** True or false. */
  | 'BOOLEAN'
  /** A number. */
  | 'NUMBER'
  /** Text. */
  | 'TEXT';

/** Why a document was or was not counted. */
export type FindingCause =
  /** Not counted: it is a copy of another. */
  | 'DUPLICATE'
  /** Counted as unverified: the file needs a password. */
  | 'LOCKED'
  /** Counted as unverified: its figures are unsure. */
  | 'LOW_EXTRACT_CONFIDENCE'
  /** Counted as unverified: its text was read poorly. */
  | 'LOW_OCR_CONFIDENCE'
  /** Counted as unverified: its names or references do not match the case file. */
  | 'MISMATCHED'
  /** Not counted: its kind does not serve for this source. */
  | 'NOT_APPLICABLE'
  /** Counted as unverified: it is dated too early to be the last of the year. */
  | 'NOT_FINAL'
  /** Not counted: no requirement takes it. */
  | 'NOT_NEEDED'
  /** Counted as unverified: nothing says how well it was read. */
  | 'NO_CONFIDENCE'
  /** Not counted: it is for an account that no line names. */
  | 'OTHER_ACCOUNT'
  /** Not counted: it covers none of the days needed. */
  | 'OUTSIDE_PERIOD'
  /** Not counted: a person turned it down. */
  | 'REJECTED'
  /** Not counted: another replaces it. */
  | 'SUPERSEDED'
  /** Counted as unverified: it names no source, and several could use it. */
  | 'UNASSIGNED'
  /** Counted as unverified: it cannot be placed in a year. */
  | 'UNDATED'
  /** Not counted: the policy does not know its kind. */
  | 'UNKNOWN_KIND'
  /** Not counted: its issuer matches no source, so there may be another. */
  | 'UNLISTED_SOURCE'
  /** Counted as unverified: the file could not be read. */
  | 'UNREADABLE'
  /** Counted as unverified: it needs a person to look at it. */
  | 'UNSURE'
  /** Counted in full. */
  | 'VERIFIED'
  /** Not counted: it is not the kind it was sent as. */
  | 'WRONG_KIND'
  /** Not counted: it is for another year. */
  | 'WRONG_YEAR';

/** The files to import. */
export type ImportRecordsInput = {
  /** Gives the same answer, and stores nothing. */
  dryRun?: boolean;
  /** CSV and XLSX files, in any order. */
  files: Array<File | { name?: string; base64: string }>;
  /** For rows that give none. */
  taxYear?: string | null | undefined;
};

/** What is not known. */
export type OpenQuestionCause =
  /** The amount of some income or expense. */
  | 'AMOUNT_UNKNOWN'
  /** Whether a source has ended, and when. */
  | 'END_UNKNOWN'
  /** Which source an expense belongs to. */
  | 'EXPENSE_SOURCE_UNKNOWN'
  /** A fact that has no default. */
  | 'FACT_UNKNOWN'
  /** What is meant by a type or name that the policy does not know. */
  | 'NAME_UNKNOWN'
  /** Anything at all: the case file is empty. */
  | 'NOTHING_KNOWN';

/** How ready a return or a schedule is. */
export type OverallStatus =
  /** Something that is needed is missing or conflicting. */
  | 'BLOCKING'
  /** All that is needed is verified or waived. */
  | 'OK'
  /** Nothing blocks, but something needed is unverified, or a question is open. */
  | 'PARTIAL';

/** How a part of a policy differs. */
export type PolicyChangeType =
  /** Only the second policy has it. */
  | 'ADDED'
  /** Both have it, and one field differs. */
  | 'CHANGED'
  /** Only the first policy has it. */
  | 'REMOVED';

/** A taxpayer must pass every part that is given. */
export type PortfolioFilter = {
  /** Has a gap to chase in this item, such as `SA102/P60`. */
  gap?: string | number | null | undefined;
  /** Has something to be asked, and was asked nothing in this many days. With `gap`, nothing about that item. */
  notAskedInDays?: number | null | undefined;
  /** In any of these groups. */
  readiness?: Array<ReadinessGroup> | null | undefined;
  /** Needs this schedule, such as `SA105`. */
  schedule?: string | number | null | undefined;
  /** Words that are each in the id, name, UTR or NI number, whatever the case or accents. */
  search?: string | null | undefined;
  /** Any of these. With `schedule`, it is that schedule's status. */
  status?: Array<OverallStatus> | null | undefined;
  /** Has, or has not, a proposed waiver for staff to decide. */
  waiverProposed?: boolean | null | undefined;
};

/** Whose turn it is, for a filter. */
export type ReadinessGroup =
  /** Nothing is left for anyone. */
  | 'READY'
  /** The client has a task. */
  | 'WAITING_ON_CLIENT'
  /** The practice has a task. */
  | 'WAITING_ON_STAFF';

/** For `rejectDocument`. */
export type RejectDocumentInput = {
  /** A name to record beside the caller, such as the person behind an API key. */
  by?: string | null | undefined;
  /** The document's id. */
  documentId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** Words for the client, which the next request uses. */
  message?: string | null | undefined;
  /** A private note of why. The client never sees it. */
  reason: string;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `removeDocument`. */
export type RemoveDocumentInput = {
  /** The document's id. */
  documentId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `removeWaiver`. */
export type RemoveWaiverInput = {
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
  /** The waiver's id. */
  waiverId: string | number;
};

/** For `reopenDocument`. */
export type ReopenDocumentInput = {
  /** The document's id. */
  documentId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `reviewDocument`. */
export type ReviewDocumentInput = {
  /** The account or loan that it is for, where a source has several. */
  account?: string | null | undefined;
  /** A name to record beside the caller, such as the person behind an API key. */
  by?: string | null | undefined;
  /** When it was issued. */
  date?: string | null | undefined;
  /** The document's id. */
  documentId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** Who it says that it is from. */
  issuer?: string | null | undefined;
  /** Such as `P60`. Needed for an unsorted paper. */
  kind?: string | number | null | undefined;
  /** The last day that it covers. */
  periodEnd?: string | null | undefined;
  /** The first day that it covers. */
  periodStart?: string | null | undefined;
  /** The document that this one replaces, as a corrected P60 does. */
  replacesId?: string | number | null | undefined;
  /** The sources that it is for. */
  sourceIds?: Array<string | number> | null | undefined;
  /** The year it says it is for. */
  statedTaxYear?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
  /** All its figures, in place of those it had. */
  values?: Array<DocumentValueInput> | null | undefined;
};

/** How much an evidence item matters. */
export type Role =
  /** Needed when its condition holds. */
  | 'CONDITIONALLY_REQUIRED'
  /** Useful, but never lowers a status. */
  | 'OPTIONAL'
  /** Needed whenever its schedule is. */
  | 'REQUIRED';

/** Whether a schedule is needed. */
export type ScheduleOutcome =
  /** It is not. */
  | 'NOT_REQUIRED'
  /** It is. */
  | 'REQUIRED'
  /** It turns on an open question. */
  | 'UNDECIDED';

/** What a caller may do. Each includes those before it. */
export type Scope =
  /** Manage keys and the policy. */
  | 'ADMIN'
  /** Read policies, case files and reports. */
  | 'READ'
  /** Change case files and ask questions. */
  | 'WRITE';

/** A file, and what it is said to be. */
export type UploadDocumentInput = {
  /** A PDF, photo, export, e-invoice, ZIP or message. */
  file: File | { name?: string; base64: string };
  /** A document kind, such as `P60`. It is a hint, which the content can overrule. */
  kind?: string | number | null | undefined;
  /** Files that are sent with it. Photos that continue one another become one document. */
  moreFiles?: Array<File | { name?: string; base64: string }> | null | undefined;
  /** Says that the photos, or the pages of a file, are all one paper. */
  onePaper?: boolean | null | undefined;
  /** Opens a locked PDF. It is not stored. */
  password?: string | null | undefined;
  /** Left out, it is told from the names on the document. */
  sourceId?: string | number | null | undefined;
  /** The year of the case file. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `waiveRequirement`. */
export type WaiveRequirementInput = {
  /** A name to record beside the caller, such as the person behind an API key. */
  by?: string | null | undefined;
  /** The last day excused, where only some are. */
  end?: string | null | undefined;
  /** A requirement's id, such as `SA102/P60@acme`. */
  gapId: string | number;
  /** The ground for it. */
  ground: WaiverGround;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** In your own words. */
  reason: string;
  /** The first day excused, where only some are. */
  start?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** Why a requirement is excused. */
export type WaiverGround =
  /** The paper exists, but cannot be had. */
  | 'CANNOT_BE_OBTAINED'
  /** There is no such paper for this taxpayer. */
  | 'DOES_NOT_APPLY';

export type CoverageChangedSubscriptionVariables = Exact<{
  taxYear: string;
  taxpayerId?: string | number | null | undefined;
}>;


export type CoverageChangedSubscription = { coverageChanged: { id: string } };

export type ImportTemplatesQueryVariables = Exact<{ [key: string]: never; }>;


export type ImportTemplatesQuery = { importTemplates: Array<{ name: string, downloadEndpoint: string }> };

export type ImportRecordsMutationVariables = Exact<{
  input: ImportRecordsInput;
}>;


export type ImportRecordsMutation = { payload: { result: { dryRun: boolean, added: number, updated: number, unchanged: number, refused: number, heldBack: number, newCaseFiles: number, notes: Array<string>, rows: Array<{ file: string, sheet: string | null, row: number, faults: Array<{ cell: string | null, column: string | null, message: string }> }> } | null, userErrors: Array<{ code: string, message: string }> } };

export type ImportResultFragment = { dryRun: boolean, added: number, updated: number, unchanged: number, refused: number, heldBack: number, newCaseFiles: number, notes: Array<string>, rows: Array<{ file: string, sheet: string | null, row: number, faults: Array<{ cell: string | null, column: string | null, message: string }> }> };

export type PolicyOverviewQueryVariables = Exact<{
  taxYear: string;
}>;


export type PolicyOverviewQuery = { policyStatus: { loadedAt: string, flags: Array<string>, errors: Array<{ text: string }> }, policy: { version: string, hash: string, sourceFiles: Array<string>, schedules: Array<{ id: string, title: string }>, parameters: Array<{ id: string, label: string, value: number | null }>, deadlines: Array<{ id: string, label: string, date: string }> } };

export type ScheduleRulesQueryVariables = Exact<{
  taxYear: string;
  id: string | number;
}>;


export type ScheduleRulesQuery = { policy: { sourceTypes: Array<{ id: string, label: string }>, schedule: { id: string, title: string, trigger: { description: string, when: string | null, unless: string | null }, guidance: Array<{ docId: string, title: string, locator: string, url: string }>, items: Array<{ id: string, role: Role, per: Array<string>, applies: string | null, condition: string | null, wholePeriod: boolean, why: string, kind: { label: string }, alternatives: Array<{ label: string }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, origin: { file: string, line: number } | null }> } | null } };

export type EvidenceRuleFragment = { id: string, role: Role, per: Array<string>, applies: string | null, condition: string | null, wholePeriod: boolean, why: string, kind: { label: string }, alternatives: Array<{ label: string }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, origin: { file: string, line: number } | null };

export type PolicyChangesQueryVariables = Exact<{
  from: string;
  to: string;
}>;


export type PolicyChangesQuery = { policyDiff: Array<{ change: PolicyChangeType, area: string, id: string, field: string | null, before: string | null, after: string | null }> };

export type PortfolioQueryVariables = Exact<{
  taxYear: string;
  maxAgeSeconds?: number | null | undefined;
}>;


export type PortfolioQuery = { portfolio: { daysLeft: number | null, failureCount: number, deadline: { date: string, label: string } | null, counts: { total: number, blocking: number, partial: number, ok: number }, schedules: Array<{ schedule: { id: string, title: string } }>, gaps: Array<{ id: string, taxpayerCount: number, item: { kind: { label: string }, schedule: { id: string } } }>, proposing: { totalCount: number }, failures: Array<{ taxpayerId: string, message: string }> } };

export type FilingDatesQueryVariables = Exact<{ [key: string]: never; }>;


export type FilingDatesQuery = { policies: Array<{ taxYear: string, deadlines: Array<{ date: string, filing: boolean }> }> };

export type ClientsQueryVariables = Exact<{
  taxYear: string;
  filter: PortfolioFilter;
  after?: string | null | undefined;
}>;


export type ClientsQuery = { portfolio: { clients: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ taxpayerId: string, name: string | null, overallStatus: OverallStatus, schedulesRequired: Array<string>, openQuestionCount: number, lastAskedAt: string | null, waiverProposed: boolean, gapItems: Array<{ status: EvidenceStatus, item: { kind: { label: string } } }> }> } } };

export type ClientFragment = { taxpayerId: string, name: string | null, overallStatus: OverallStatus, schedulesRequired: Array<string>, openQuestionCount: number, lastAskedAt: string | null, waiverProposed: boolean, gapItems: Array<{ status: EvidenceStatus, item: { kind: { label: string } } }> };

export type DocumentToReviewQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
  documentId: string | number;
}>;


export type DocumentToReviewQuery = { policy: { documentKinds: Array<{ id: string, label: string }> }, taxpayer: { caseFile: { document: { kindId: string, date: string | null, taxYear: string | null, issuer: string | null, account: string | null, pages: Array<number>, verifiedBy: string | null, rejectedBy: string | null, rejectionReason: string | null, rejectionMessage: string | null, downloadEndpoint: string | null, pageTexts: Array<string> | null, id: string, fileName: string | null, pageImages: Array<{ page: number, endpoint: string }>, supersedes: { id: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, values: Array<{ boxId: string, amount: number, page: number | null, box: { label: string } | null }>, kind: { label: string } | null } | null } | null } | null };

export type ReviewedDocumentFragment = { kindId: string, date: string | null, taxYear: string | null, issuer: string | null, account: string | null, pages: Array<number>, verifiedBy: string | null, rejectedBy: string | null, rejectionReason: string | null, rejectionMessage: string | null, downloadEndpoint: string | null, pageTexts: Array<string> | null, id: string, fileName: string | null, pageImages: Array<{ page: number, endpoint: string }>, supersedes: { id: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, values: Array<{ boxId: string, amount: number, page: number | null, box: { label: string } | null }>, kind: { label: string } | null };

export type KindToReviewQueryVariables = Exact<{
  taxYear: string;
  kindId: string | number;
}>;


export type KindToReviewQuery = { policy: { documentKind: { items: Array<{ per: Array<string>, wholePeriod: boolean, schedule: { id: string }, boxes: Array<{ id: string, label: string }> }> } | null } };

export type ReviewDocumentMutationVariables = Exact<{
  input: ReviewDocumentInput;
}>;


export type ReviewDocumentMutation = { payload: { review: { lacking: Array<string> } | null, userErrors: Array<{ code: string, message: string }> } };

export type RejectDocumentMutationVariables = Exact<{
  input: RejectDocumentInput;
}>;


export type RejectDocumentMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ReopenDocumentMutationVariables = Exact<{
  input: ReopenDocumentInput;
}>;


export type ReopenDocumentMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type RemoveDocumentMutationVariables = Exact<{
  input: RemoveDocumentInput;
}>;


export type RemoveDocumentMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { caller: { who: string, tenant: string, scopes: Array<Scope>, sessionExpiresAt: string | null }, policies: Array<{ taxYear: string }> };

export type SignOutMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutMutation = { signOut: boolean };

export type YearsInUseQueryVariables = Exact<{ [key: string]: never; }>;


export type YearsInUseQuery = { taxpayers: { nodes: Array<{ taxYears: Array<string> }> } };

export type UploadDocumentMutationVariables = Exact<{
  input: UploadDocumentInput;
}>;


export type UploadDocumentMutation = { payload: { upload: { duplicate: boolean, document: { id: string } } | null, userErrors: Array<{ code: string, message: string }> } };

export type WaiveRequirementMutationVariables = Exact<{
  input: WaiveRequirementInput;
}>;


export type WaiveRequirementMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ApproveWaiverMutationVariables = Exact<{
  input: ApproveWaiverInput;
}>;


export type ApproveWaiverMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type RemoveWaiverMutationVariables = Exact<{
  input: RemoveWaiverInput;
}>;


export type RemoveWaiverMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type AnswerQuestionMutationVariables = Exact<{
  input: AnswerQuestionInput;
}>;


export type AnswerQuestionMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type AskClientMutationVariables = Exact<{
  input: AskClientInput;
}>;


export type AskClientMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type HistoryQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type HistoryQuery = { taxpayer: { caseFile: { timeline: { pageInfo: { hasNextPage: boolean }, nodes: Array<{ id: string, action: string, by: string, at: string, edits: Array<{ path: Array<string>, from: string | null, to: string | null }> }> } } | null } | null };

export type ChangeFragment = { id: string, action: string, by: string, at: string, edits: Array<{ path: Array<string>, from: string | null, to: string | null }> };

export type CoverageQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type CoverageQuery = { coverage: { overallStatus: OverallStatus, evidencePackEndpoint: string, caseFile: { name: string | null, archived: boolean }, policy: { period: { start: string, end: string } }, sources: Array<{ typeId: string, id: string, name: string | null, implied: boolean, type: { label: string } | null }>, gaps: Array<{ id: string, askedAt: Array<string> }>, schedules: Array<{ status: OverallStatus, schedule: { id: string, title: string }, items: Array<{ requirements: Array<{ id: string, status: EvidenceStatus, waived: boolean, reason: string | null, item: { role: Role, why: string, applies: string | null, wholePeriod: boolean, kind: { id: string, label: string }, alternatives: Array<{ id: string }> }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, period: { start: string, end: string }, missingPeriods: Array<{ start: string, end: string }>, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, id: string, fileName: string | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, waivers: Array<{ id: string, ground: WaiverGround | null, reason: string | null, by: string | null, proposed: boolean, start: string | null, end: string | null }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, question: { text: string, options: Array<{ formats: Array<string>, kind: { id: string, label: string } }> } | null }> }> }>, decisions: Array<{ outcome: ScheduleOutcome, reason: string, schedule: { id: string, title: string, trigger: { description: string } }, grounds: Array<{ source: { id: string, name: string | null } | null, clauses: Array<{ text: string, figures: string | null, result: boolean | null }> }> }>, openQuestions: Array<{ id: string, cause: OpenQuestionCause, text: string, suggestion: string | null, askedAt: Array<string>, fact: { type: FactType } | null, choices: Array<{ value: string, label: string }> }>, assumptions: Array<{ cause: AssumptionCause, text: string }>, request: { subject: string, text: string, html: string } | null, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, id: string, fileName: string | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, boxValues: Array<{ status: BoxStatus, amount: number | null, schedule: { id: string }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, box: { id: string, number: string, label: string, confirmed: boolean }, figures: Array<{ page: number | null, amount: number, used: boolean, document: { id: string, fileName: string | null, kind: { label: string } | null } }> }> } | null };

export type ReportFragment = { overallStatus: OverallStatus, evidencePackEndpoint: string, caseFile: { name: string | null, archived: boolean }, policy: { period: { start: string, end: string } }, sources: Array<{ typeId: string, id: string, name: string | null, implied: boolean, type: { label: string } | null }>, gaps: Array<{ id: string, askedAt: Array<string> }>, schedules: Array<{ status: OverallStatus, schedule: { id: string, title: string }, items: Array<{ requirements: Array<{ id: string, status: EvidenceStatus, waived: boolean, reason: string | null, item: { role: Role, why: string, applies: string | null, wholePeriod: boolean, kind: { id: string, label: string }, alternatives: Array<{ id: string }> }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, period: { start: string, end: string }, missingPeriods: Array<{ start: string, end: string }>, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, id: string, fileName: string | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, waivers: Array<{ id: string, ground: WaiverGround | null, reason: string | null, by: string | null, proposed: boolean, start: string | null, end: string | null }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, question: { text: string, options: Array<{ formats: Array<string>, kind: { id: string, label: string } }> } | null }> }> }>, decisions: Array<{ outcome: ScheduleOutcome, reason: string, schedule: { id: string, title: string, trigger: { description: string } }, grounds: Array<{ source: { id: string, name: string | null } | null, clauses: Array<{ text: string, figures: string | null, result: boolean | null }> }> }>, openQuestions: Array<{ id: string, cause: OpenQuestionCause, text: string, suggestion: string | null, askedAt: Array<string>, fact: { type: FactType } | null, choices: Array<{ value: string, label: string }> }>, assumptions: Array<{ cause: AssumptionCause, text: string }>, request: { subject: string, text: string, html: string } | null, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, id: string, fileName: string | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, boxValues: Array<{ status: BoxStatus, amount: number | null, schedule: { id: string }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, box: { id: string, number: string, label: string, confirmed: boolean }, figures: Array<{ page: number | null, amount: number, used: boolean, document: { id: string, fileName: string | null, kind: { label: string } | null } }> }> };

export type RequirementFragment = { id: string, status: EvidenceStatus, waived: boolean, reason: string | null, item: { role: Role, why: string, applies: string | null, wholePeriod: boolean, kind: { id: string, label: string }, alternatives: Array<{ id: string }> }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, period: { start: string, end: string }, missingPeriods: Array<{ start: string, end: string }>, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, id: string, fileName: string | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, waivers: Array<{ id: string, ground: WaiverGround | null, reason: string | null, by: string | null, proposed: boolean, start: string | null, end: string | null }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, question: { text: string, options: Array<{ formats: Array<string>, kind: { id: string, label: string } }> } | null };

export type FindingFragment = { cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, id: string, fileName: string | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } };

export type OpenQuestionFragment = { id: string, cause: OpenQuestionCause, text: string, suggestion: string | null, askedAt: Array<string>, fact: { type: FactType } | null, choices: Array<{ value: string, label: string }> };

export type DocumentNameFragment = { id: string, fileName: string | null, kind: { label: string } | null };

export type SourceNameFragment = { id: string, name: string | null, implied: boolean, type: { label: string } | null };

export type BoxFragment = { id: string, number: string, label: string, confirmed: boolean };

export type CitationFragment = { docId: string, title: string | null, locator: string | null, url: string | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const ImportResultFragmentDoc = new TypedDocumentString(`
    fragment ImportResult on ImportResult {
  dryRun
  added
  updated
  unchanged
  refused
  heldBack
  newCaseFiles
  notes
  rows(outcomes: [REFUSED], first: 100) {
    file
    sheet
    row
    faults {
      cell
      column
      message
    }
  }
}
    `, {"fragmentName":"ImportResult"}) as unknown as TypedDocumentString<ImportResultFragment, unknown>;
export const BoxFragmentDoc = new TypedDocumentString(`
    fragment Box on FormBox {
  id
  number
  label
  confirmed
}
    `, {"fragmentName":"Box"}) as unknown as TypedDocumentString<BoxFragment, unknown>;
export const CitationFragmentDoc = new TypedDocumentString(`
    fragment Citation on Citation {
  docId
  title
  locator
  url
}
    `, {"fragmentName":"Citation"}) as unknown as TypedDocumentString<CitationFragment, unknown>;
export const EvidenceRuleFragmentDoc = new TypedDocumentString(`
    fragment EvidenceRule on EvidenceItem {
  id
  role
  per
  applies
  condition
  wholePeriod
  why
  kind {
    label
  }
  alternatives {
    label
  }
  boxes {
    ...Box
  }
  citations {
    ...Citation
  }
  origin {
    file
    line
  }
}
    fragment Box on FormBox {
  id
  number
  label
  confirmed
}
fragment Citation on Citation {
  docId
  title
  locator
  url
}`, {"fragmentName":"EvidenceRule"}) as unknown as TypedDocumentString<EvidenceRuleFragment, unknown>;
export const ClientFragmentDoc = new TypedDocumentString(`
    fragment Client on PortfolioClient {
  taxpayerId
  name
  overallStatus
  schedulesRequired
  openQuestionCount
  lastAskedAt
  waiverProposed
  gapItems {
    status
    item {
      kind {
        label
      }
    }
  }
}
    `, {"fragmentName":"Client"}) as unknown as TypedDocumentString<ClientFragment, unknown>;
export const DocumentNameFragmentDoc = new TypedDocumentString(`
    fragment DocumentName on Document {
  id
  fileName
  kind {
    label
  }
}
    `, {"fragmentName":"DocumentName"}) as unknown as TypedDocumentString<DocumentNameFragment, unknown>;
export const SourceNameFragmentDoc = new TypedDocumentString(`
    fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}
    `, {"fragmentName":"SourceName"}) as unknown as TypedDocumentString<SourceNameFragment, unknown>;
export const ReviewedDocumentFragmentDoc = new TypedDocumentString(`
    fragment ReviewedDocument on Document {
  ...DocumentName
  kindId
  date
  taxYear
  issuer
  account
  pages
  verifiedBy
  rejectedBy
  rejectionReason
  rejectionMessage
  downloadEndpoint
  pageTexts
  pageImages {
    page
    endpoint
  }
  supersedes {
    id
  }
  sources {
    ...SourceName
  }
  periods {
    start
    end
  }
  values {
    boxId
    amount
    page
    box {
      label
    }
  }
}
    fragment DocumentName on Document {
  id
  fileName
  kind {
    label
  }
}
fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}`, {"fragmentName":"ReviewedDocument"}) as unknown as TypedDocumentString<ReviewedDocumentFragment, unknown>;
export const ChangeFragmentDoc = new TypedDocumentString(`
    fragment Change on TimelineEntry {
  id
  action
  by
  at
  edits {
    path
    from
    to
  }
}
    `, {"fragmentName":"Change"}) as unknown as TypedDocumentString<ChangeFragment, unknown>;
export const FindingFragmentDoc = new TypedDocumentString(`
    fragment Finding on Finding {
  cause
  counted
  reason: plainReason
  covers {
    start
    end
  }
  document {
    ...DocumentName
    kindId
    sources {
      ...SourceName
    }
    periods {
      start
      end
    }
  }
}
    fragment DocumentName on Document {
  id
  fileName
  kind {
    label
  }
}
fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}`, {"fragmentName":"Finding"}) as unknown as TypedDocumentString<FindingFragment, unknown>;
export const RequirementFragmentDoc = new TypedDocumentString(`
    fragment Requirement on Requirement {
  id
  status
  waived
  reason: plainReason
  item {
    role
    why
    applies
    wholePeriod
    kind {
      id
      label
    }
    alternatives {
      id
    }
  }
  source {
    ...SourceName
  }
  period {
    start
    end
  }
  missingPeriods {
    start
    end
  }
  findings {
    ...Finding
  }
  waivers {
    id
    ground
    reason
    by
    proposed
    start
    end
  }
  boxes {
    ...Box
  }
  citations {
    ...Citation
  }
  question {
    text
    options {
      formats
      kind {
        id
        label
      }
    }
  }
}
    fragment Finding on Finding {
  cause
  counted
  reason: plainReason
  covers {
    start
    end
  }
  document {
    ...DocumentName
    kindId
    sources {
      ...SourceName
    }
    periods {
      start
      end
    }
  }
}
fragment DocumentName on Document {
  id
  fileName
  kind {
    label
  }
}
fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}
fragment Box on FormBox {
  id
  number
  label
  confirmed
}
fragment Citation on Citation {
  docId
  title
  locator
  url
}`, {"fragmentName":"Requirement"}) as unknown as TypedDocumentString<RequirementFragment, unknown>;
export const OpenQuestionFragmentDoc = new TypedDocumentString(`
    fragment OpenQuestion on OpenQuestion {
  id
  cause
  text
  suggestion
  askedAt
  fact {
    type
  }
  choices {
    value
    label
  }
}
    `, {"fragmentName":"OpenQuestion"}) as unknown as TypedDocumentString<OpenQuestionFragment, unknown>;
export const ReportFragmentDoc = new TypedDocumentString(`
    fragment Report on Report {
  overallStatus
  evidencePackEndpoint
  caseFile {
    name
    archived
  }
  policy {
    period {
      start
      end
    }
  }
  sources {
    ...SourceName
    typeId
  }
  gaps {
    id
    askedAt
  }
  schedules {
    schedule {
      id
      title
    }
    status
    items {
      requirements {
        ...Requirement
      }
    }
  }
  decisions {
    schedule {
      id
      title
      trigger {
        description
      }
    }
    outcome
    reason
    grounds {
      source {
        id
        name
      }
      clauses {
        text
        figures
        result
      }
    }
  }
  openQuestions {
    ...OpenQuestion
  }
  assumptions {
    cause
    text
  }
  request {
    subject
    text
    html
  }
  findings {
    ...Finding
  }
  boxValues {
    schedule {
      id
    }
    source {
      ...SourceName
    }
    box {
      ...Box
    }
    status
    amount
    figures {
      document {
        ...DocumentName
      }
      page
      amount
      used
    }
  }
}
    fragment Requirement on Requirement {
  id
  status
  waived
  reason: plainReason
  item {
    role
    why
    applies
    wholePeriod
    kind {
      id
      label
    }
    alternatives {
      id
    }
  }
  source {
    ...SourceName
  }
  period {
    start
    end
  }
  missingPeriods {
    start
    end
  }
  findings {
    ...Finding
  }
  waivers {
    id
    ground
    reason
    by
    proposed
    start
    end
  }
  boxes {
    ...Box
  }
  citations {
    ...Citation
  }
  question {
    text
    options {
      formats
      kind {
        id
        label
      }
    }
  }
}
fragment Finding on Finding {
  cause
  counted
  reason: plainReason
  covers {
    start
    end
  }
  document {
    ...DocumentName
    kindId
    sources {
      ...SourceName
    }
    periods {
      start
      end
    }
  }
}
fragment OpenQuestion on OpenQuestion {
  id
  cause
  text
  suggestion
  askedAt
  fact {
    type
  }
  choices {
    value
    label
  }
}
fragment DocumentName on Document {
  id
  fileName
  kind {
    label
  }
}
fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}
fragment Box on FormBox {
  id
  number
  label
  confirmed
}
fragment Citation on Citation {
  docId
  title
  locator
  url
}`, {"fragmentName":"Report"}) as unknown as TypedDocumentString<ReportFragment, unknown>;
export const CoverageChangedDocument = new TypedDocumentString(`
    subscription CoverageChanged($taxYear: TaxYear!, $taxpayerId: ID) {
  coverageChanged(taxYear: $taxYear, taxpayerId: $taxpayerId) {
    id
  }
}
    `) as unknown as TypedDocumentString<CoverageChangedSubscription, CoverageChangedSubscriptionVariables>;
export const ImportTemplatesDocument = new TypedDocumentString(`
    query ImportTemplates {
  importTemplates {
    name
    downloadEndpoint
  }
}
    `) as unknown as TypedDocumentString<ImportTemplatesQuery, ImportTemplatesQueryVariables>;
export const ImportRecordsDocument = new TypedDocumentString(`
    mutation ImportRecords($input: ImportRecordsInput!) {
  payload: importRecords(input: $input) {
    result {
      ...ImportResult
    }
    userErrors {
      code
      message
    }
  }
}
    fragment ImportResult on ImportResult {
  dryRun
  added
  updated
  unchanged
  refused
  heldBack
  newCaseFiles
  notes
  rows(outcomes: [REFUSED], first: 100) {
    file
    sheet
    row
    faults {
      cell
      column
      message
    }
  }
}`) as unknown as TypedDocumentString<ImportRecordsMutation, ImportRecordsMutationVariables>;
export const PolicyOverviewDocument = new TypedDocumentString(`
    query PolicyOverview($taxYear: TaxYear!) {
  policyStatus {
    loadedAt
    flags
    errors {
      text
    }
  }
  policy(taxYear: $taxYear) {
    version
    hash
    sourceFiles
    schedules {
      id
      title
    }
    parameters {
      id
      label
      value
    }
    deadlines {
      id
      label
      date
    }
  }
}
    `) as unknown as TypedDocumentString<PolicyOverviewQuery, PolicyOverviewQueryVariables>;
export const ScheduleRulesDocument = new TypedDocumentString(`
    query ScheduleRules($taxYear: TaxYear!, $id: ID!) {
  policy(taxYear: $taxYear) {
    sourceTypes {
      id
      label
    }
    schedule(id: $id) {
      id
      title
      trigger {
        description
        when
        unless
      }
      guidance {
        docId
        title
        locator
        url
      }
      items {
        ...EvidenceRule
      }
    }
  }
}
    fragment EvidenceRule on EvidenceItem {
  id
  role
  per
  applies
  condition
  wholePeriod
  why
  kind {
    label
  }
  alternatives {
    label
  }
  boxes {
    ...Box
  }
  citations {
    ...Citation
  }
  origin {
    file
    line
  }
}
fragment Box on FormBox {
  id
  number
  label
  confirmed
}
fragment Citation on Citation {
  docId
  title
  locator
  url
}`) as unknown as TypedDocumentString<ScheduleRulesQuery, ScheduleRulesQueryVariables>;
export const PolicyChangesDocument = new TypedDocumentString(`
    query PolicyChanges($from: TaxYear!, $to: TaxYear!) {
  policyDiff(from: {taxYear: $from}, to: {taxYear: $to}) {
    change
    area
    id
    field
    before
    after
  }
}
    `) as unknown as TypedDocumentString<PolicyChangesQuery, PolicyChangesQueryVariables>;
export const PortfolioDocument = new TypedDocumentString(`
    query Portfolio($taxYear: TaxYear!, $maxAgeSeconds: Int = 300) {
  portfolio(taxYear: $taxYear, maxAgeSeconds: $maxAgeSeconds) {
    daysLeft
    deadline {
      date
      label
    }
    counts {
      total
      blocking
      partial
      ok
    }
    schedules {
      schedule {
        id
        title
      }
    }
    gaps {
      id
      taxpayerCount
      item {
        kind {
          label
        }
        schedule {
          id
        }
      }
    }
    proposing: clients(filter: {waiverProposed: true}, first: 1) {
      totalCount
    }
    failureCount
    failures {
      taxpayerId
      message
    }
  }
}
    `) as unknown as TypedDocumentString<PortfolioQuery, PortfolioQueryVariables>;
export const FilingDatesDocument = new TypedDocumentString(`
    query FilingDates {
  policies {
    taxYear
    deadlines {
      date
      filing
    }
  }
}
    `) as unknown as TypedDocumentString<FilingDatesQuery, FilingDatesQueryVariables>;
export const ClientsDocument = new TypedDocumentString(`
    query Clients($taxYear: TaxYear!, $filter: PortfolioFilter!, $after: String) {
  portfolio(taxYear: $taxYear, maxAgeSeconds: 300) {
    clients(filter: $filter, first: 50, after: $after) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...Client
      }
    }
  }
}
    fragment Client on PortfolioClient {
  taxpayerId
  name
  overallStatus
  schedulesRequired
  openQuestionCount
  lastAskedAt
  waiverProposed
  gapItems {
    status
    item {
      kind {
        label
      }
    }
  }
}`) as unknown as TypedDocumentString<ClientsQuery, ClientsQueryVariables>;
export const DocumentToReviewDocument = new TypedDocumentString(`
    query DocumentToReview($taxpayerId: ID!, $taxYear: TaxYear!, $documentId: ID!) {
  policy(taxYear: $taxYear) {
    documentKinds {
      id
      label
    }
  }
  taxpayer(id: $taxpayerId) {
    caseFile(taxYear: $taxYear) {
      document(id: $documentId) {
        ...ReviewedDocument
      }
    }
  }
}
    fragment ReviewedDocument on Document {
  ...DocumentName
  kindId
  date
  taxYear
  issuer
  account
  pages
  verifiedBy
  rejectedBy
  rejectionReason
  rejectionMessage
  downloadEndpoint
  pageTexts
  pageImages {
    page
    endpoint
  }
  supersedes {
    id
  }
  sources {
    ...SourceName
  }
  periods {
    start
    end
  }
  values {
    boxId
    amount
    page
    box {
      label
    }
  }
}
fragment DocumentName on Document {
  id
  fileName
  kind {
    label
  }
}
fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}`) as unknown as TypedDocumentString<DocumentToReviewQuery, DocumentToReviewQueryVariables>;
export const KindToReviewDocument = new TypedDocumentString(`
    query KindToReview($taxYear: TaxYear!, $kindId: ID!) {
  policy(taxYear: $taxYear) {
    documentKind(id: $kindId) {
      items {
        per
        wholePeriod
        schedule {
          id
        }
        boxes {
          id
          label
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<KindToReviewQuery, KindToReviewQueryVariables>;
export const ReviewDocumentDocument = new TypedDocumentString(`
    mutation ReviewDocument($input: ReviewDocumentInput!) {
  payload: reviewDocument(input: $input) {
    review {
      lacking
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ReviewDocumentMutation, ReviewDocumentMutationVariables>;
export const RejectDocumentDocument = new TypedDocumentString(`
    mutation RejectDocument($input: RejectDocumentInput!) {
  payload: rejectDocument(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RejectDocumentMutation, RejectDocumentMutationVariables>;
export const ReopenDocumentDocument = new TypedDocumentString(`
    mutation ReopenDocument($input: ReopenDocumentInput!) {
  payload: reopenDocument(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ReopenDocumentMutation, ReopenDocumentMutationVariables>;
export const RemoveDocumentDocument = new TypedDocumentString(`
    mutation RemoveDocument($input: RemoveDocumentInput!) {
  payload: removeDocument(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RemoveDocumentMutation, RemoveDocumentMutationVariables>;
export const SessionDocument = new TypedDocumentString(`
    query Session {
  caller {
    who
    tenant
    scopes
    sessionExpiresAt
  }
  policies {
    taxYear
  }
}
    `) as unknown as TypedDocumentString<SessionQuery, SessionQueryVariables>;
export const SignOutDocument = new TypedDocumentString(`
    mutation SignOut {
  signOut
}
    `) as unknown as TypedDocumentString<SignOutMutation, SignOutMutationVariables>;
export const YearsInUseDocument = new TypedDocumentString(`
    query YearsInUse {
  taxpayers(first: 100) {
    nodes {
      taxYears
    }
  }
}
    `) as unknown as TypedDocumentString<YearsInUseQuery, YearsInUseQueryVariables>;
export const UploadDocumentDocument = new TypedDocumentString(`
    mutation UploadDocument($input: UploadDocumentInput!) {
  payload: uploadDocument(input: $input) {
    upload {
      duplicate
      document {
        id
      }
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<UploadDocumentMutation, UploadDocumentMutationVariables>;
export const WaiveRequirementDocument = new TypedDocumentString(`
    mutation WaiveRequirement($input: WaiveRequirementInput!) {
  payload: waiveRequirement(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<WaiveRequirementMutation, WaiveRequirementMutationVariables>;
export const ApproveWaiverDocument = new TypedDocumentString(`
    mutation ApproveWaiver($input: ApproveWaiverInput!) {
  payload: approveWaiver(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ApproveWaiverMutation, ApproveWaiverMutationVariables>;
export const RemoveWaiverDocument = new TypedDocumentString(`
    mutation RemoveWaiver($input: RemoveWaiverInput!) {
  payload: removeWaiver(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RemoveWaiverMutation, RemoveWaiverMutationVariables>;
export const AnswerQuestionDocument = new TypedDocumentString(`
    mutation AnswerQuestion($input: AnswerQuestionInput!) {
  payload: answerQuestion(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AnswerQuestionMutation, AnswerQuestionMutationVariables>;
export const AskClientDocument = new TypedDocumentString(`
    mutation AskClient($input: AskClientInput!) {
  payload: askClient(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AskClientMutation, AskClientMutationVariables>;
export const HistoryDocument = new TypedDocumentString(`
    query History($taxpayerId: ID!, $taxYear: TaxYear!) {
  taxpayer(id: $taxpayerId) {
    caseFile(taxYear: $taxYear) {
      timeline(first: 50) {
        pageInfo {
          hasNextPage
        }
        nodes {
          ...Change
        }
      }
    }
  }
}
    fragment Change on TimelineEntry {
  id
  action
  by
  at
  edits {
    path
    from
    to
  }
}`) as unknown as TypedDocumentString<HistoryQuery, HistoryQueryVariables>;
export const CoverageDocument = new TypedDocumentString(`
    query Coverage($taxpayerId: ID!, $taxYear: TaxYear!) {
  coverage(taxpayerId: $taxpayerId, taxYear: $taxYear) {
    ...Report
  }
}
    fragment Report on Report {
  overallStatus
  evidencePackEndpoint
  caseFile {
    name
    archived
  }
  policy {
    period {
      start
      end
    }
  }
  sources {
    ...SourceName
    typeId
  }
  gaps {
    id
    askedAt
  }
  schedules {
    schedule {
      id
      title
    }
    status
    items {
      requirements {
        ...Requirement
      }
    }
  }
  decisions {
    schedule {
      id
      title
      trigger {
        description
      }
    }
    outcome
    reason
    grounds {
      source {
        id
        name
      }
      clauses {
        text
        figures
        result
      }
    }
  }
  openQuestions {
    ...OpenQuestion
  }
  assumptions {
    cause
    text
  }
  request {
    subject
    text
    html
  }
  findings {
    ...Finding
  }
  boxValues {
    schedule {
      id
    }
    source {
      ...SourceName
    }
    box {
      ...Box
    }
    status
    amount
    figures {
      document {
        ...DocumentName
      }
      page
      amount
      used
    }
  }
}
fragment Requirement on Requirement {
  id
  status
  waived
  reason: plainReason
  item {
    role
    why
    applies
    wholePeriod
    kind {
      id
      label
    }
    alternatives {
      id
    }
  }
  source {
    ...SourceName
  }
  period {
    start
    end
  }
  missingPeriods {
    start
    end
  }
  findings {
    ...Finding
  }
  waivers {
    id
    ground
    reason
    by
    proposed
    start
    end
  }
  boxes {
    ...Box
  }
  citations {
    ...Citation
  }
  question {
    text
    options {
      formats
      kind {
        id
        label
      }
    }
  }
}
fragment Finding on Finding {
  cause
  counted
  reason: plainReason
  covers {
    start
    end
  }
  document {
    ...DocumentName
    kindId
    sources {
      ...SourceName
    }
    periods {
      start
      end
    }
  }
}
fragment OpenQuestion on OpenQuestion {
  id
  cause
  text
  suggestion
  askedAt
  fact {
    type
  }
  choices {
    value
    label
  }
}
fragment DocumentName on Document {
  id
  fileName
  kind {
    label
  }
}
fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}
fragment Box on FormBox {
  id
  number
  label
  confirmed
}
fragment Citation on Citation {
  docId
  title
  locator
  url
}`) as unknown as TypedDocumentString<CoverageQuery, CoverageQueryVariables>;