/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** For `acceptAnswer`. */
export type AcceptAnswerInput = {
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The task's `questionId`. */
  questionId: string | number;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `acceptReading`. */
export type AcceptReadingInput = {
  /** A name to record beside the caller, such as the person behind an API key. */
  by?: string | null | undefined;
  /** The document's id. */
  documentId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** What happened. */
export type ActivityKind =
  /** A case file changed, as by an answer or an upload. `action` says how. */
  | 'CASE_FILE_CHANGED'
  /** Staff paused the chase for a client. */
  | 'CHASE_PAUSED'
  /** Staff ended that pause. */
  | 'CHASE_RESUMED'
  /** A client opened their link. */
  | 'LINK_OPENED'
  /** An email was filed, assigned or dismissed. */
  | 'MAIL_HANDLED'
  /** An email came in. */
  | 'MAIL_RECEIVED'
  /** A message was refused for the client's address. */
  | 'MESSAGE_BOUNCED'
  /** An attempt to send a message failed. */
  | 'MESSAGE_FAILED'
  /** A message was put in the outbox. */
  | 'MESSAGE_QUEUED'
  /** The mail server took a message, or staff marked it as sent. */
  | 'MESSAGE_SENT'
  /** A message was cancelled, or was no longer needed. */
  | 'MESSAGE_WITHDRAWN';

/** For `addIncomeSource`. */
export type AddIncomeSourceInput = {
  /** When it ended, if it has. */
  end?: string | null | undefined;
  /** Set by staff or an agent who pass on the client's own words. They are then checked as the client's are. */
  fromClient?: boolean | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** From a question's `adds`, or any of the policy's income types. */
  incomeType: string | number;
  /** What it is called, such as the employer's name. */
  name?: string | null | undefined;
  /** When it began, if known. */
  start?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `addTaxpayer`. */
export type AddTaxpayerInput = {
  /** Their address. */
  address?: string | null | undefined;
  /** The one address that their mail goes to. */
  email?: string | null | undefined;
  /** Facts of the taxpayer. Those not listed stay as they are. */
  facts?: Array<FactInput> | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** Their name. */
  name?: string | null | undefined;
  /** Their National Insurance number. It is checked, and stored with no spaces. */
  niNumber?: string | null | undefined;
  /** Their telephone number. */
  phone?: string | null | undefined;
  /** What messages call them, such as "Alex". */
  salutation?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
  /** Their Unique Taxpayer Reference. It is checked, and stored as ten digits. */
  utr?: string | null | undefined;
};

/** One answer: a `value`, or `notSure`. */
export type AnswerInput = {
  /** True in place of a value. Staff then follow the question up. */
  notSure?: boolean | null | undefined;
  /** A question's id. */
  questionId: string | number;
  /** Of the question's `answerType`. */
  value?: boolean | number | string | null | undefined;
};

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

/** For `answerQuestionnaire`. */
export type AnswerQuestionnaireInput = {
  /** At most 100, applied in order. */
  answers: Array<AnswerInput>;
  /** Set by staff or an agent who pass on the client's own words. They are then checked as the client's are. */
  fromClient?: boolean | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** What a question takes, besides "not sure". */
export type AnswerType =
  /** The year's total in pounds, as a number. */
  | 'AMOUNT'
  /** The `value` of one of its `choices`. */
  | 'CHOICE'
  /** A day as `2025-06-30`, or false if the thing did not happen in the year. */
  | 'DATE'
  /** A number. */
  | 'NUMBER'
  /** A number from 1 to 100. */
  | 'PERCENT'
  /** One line of text. */
  | 'TEXT'
  /** True or false. */
  | 'YES_NO';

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

/** A field that is left out stays as it is. */
export type ChaseSettingsInput = {
  /** Days on which it does not write, such as bank holidays. */
  closedDays?: Array<string> | null | undefined;
  /** Whether the gateway reminds and thanks clients by itself. */
  enabled?: boolean | null | undefined;
  /** The hour at which it stops, in UK time. */
  endHour?: number | null | undefined;
  /** The years in which it sends the first request too. In others it only follows up. */
  firstRequestYears?: Array<string> | null | undefined;
  /** The days to wait before each reminder in turn. The last number repeats. */
  intervalDays?: Array<number> | null | undefined;
  /** The most reminders that follow one request. */
  mostReminders?: number | null | undefined;
  /** The hour at which it starts, in UK time. */
  startHour?: number | null | undefined;
  /** Whether chasing ends after the cut-off that the practice's policy gives. */
  stopAtCutOff?: boolean | null | undefined;
  /** The days on which it writes. */
  weekdays?: Array<Weekday> | null | undefined;
};

/** What the chase is doing for one client. */
export type ChaseState =
  /** The last message bounced. Correct the address, or send that message again. */
  | 'BOUNCED'
  /** Every reminder has been sent. A new request starts them again. */
  | 'CAP_REACHED'
  /** Nothing is left to chase. */
  | 'FINISHED'
  /** A message is still in the outbox. */
  | 'MESSAGE_WAITING'
  /** Reminders start once a first request has been sent. */
  | 'NOT_STARTED'
  /** There is no email address on file. */
  | 'NO_ADDRESS'
  /** The practice has not turned chasing on. */
  | 'OFF'
  /** The next message would fall after the practice's cut-off. */
  | 'PAST_CUT_OFF'
  /** Staff have paused it for this client. */
  | 'PAUSED'
  /** A reply from this client is waiting in the inbox. */
  | 'REPLY_WAITING'
  /** A message is planned. */
  | 'SCHEDULED'
  /** Nothing is left for the client to do, or staff must first sort a file of theirs. */
  | 'WAITING_ON_STAFF';

/** Whether a link still opens its page. */
export type ClientLinkStatus =
  /** It works, unless its client is archived. */
  | 'ACTIVE'
  /** It shows nothing, and offers to mail a new link to the address on file. */
  | 'EXPIRED'
  /** It does nothing. */
  | 'REVOKED';

/** For `confirmYear`. */
export type ConfirmYearInput = {
  /** A name to record beside the caller, such as the person behind an API key. */
  by?: string | null | undefined;
  /** Set by staff or an agent who pass on the client's own words. They are then checked as the client's are. */
  fromClient?: boolean | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `declareNoIncome`. */
export type DeclareNoIncomeInput = {
  /** Set by staff or an agent who pass on the client's own words. They are then checked as the client's are. */
  fromClient?: boolean | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** For `declineReading`. */
export type DeclineReadingInput = {
  /** The document's id. */
  documentId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

/** What does not agree. */
export type DiscrepancyCause =
  /** Verified papers give another figure than the stated amount. */
  | 'AMOUNT_DIFFERS'
  /** The client's amount is far below last year's. */
  | 'BELOW_LAST_YEAR'
  /** A paper shows income or a benefit that nothing on file accounts for. */
  | 'UNEXPECTED_PAPER'
  /** A paper's issuer matches no source. */
  | 'UNLISTED_SOURCE';

/** How far it is from settled. */
export type DiscrepancyState =
  /** Staff have accepted it. It opens again if either figure changes. */
  | 'ACCEPTED'
  /** The client has replied, and it waits for staff again. */
  | 'ANSWERED'
  /** Staff have asked the client about it. */
  | 'ASKED'
  /** It waits for staff. */
  | 'OPEN';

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

/** A fact to state. */
export type FactInput = {
  /** Its name in the policy, such as `BenefitInKind`. */
  id: string | number;
  /** Null to state it no longer. */
  value?: boolean | number | string | null | undefined;
};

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

/** What came of a case file, or in a dry run would. */
export type ImportClientOutcome =
  /** A row added to it or changed it. */
  | 'CHANGED'
  /** None of its rows was stored. */
  | 'HELD_BACK'
  /** It was started. */
  | 'NEW'
  /** Its rows say what was there already. */
  | 'UNCHANGED';

/** The files to import. */
export type ImportRecordsInput = {
  /** The clients whose rows are meant as written, though they look like another person's. */
  confirmedIds?: Array<string | number> | null | undefined;
  /** Gives the same answer, and stores nothing. */
  dryRun?: boolean;
  /** CSV and XLSX files, in any order. */
  files: Array<File | { name?: string; base64: string }>;
  /** For rows that give none. */
  taxYear?: string | null | undefined;
};

/** Why an email waited for staff, or was ignored. */
export type InboxReason =
  /** It is an automatic reply or notice. */
  | 'AUTOMATIC'
  /** It says that a message was not delivered. */
  | 'BOUNCE'
  /** It answers an old message, one to a former address or an archived client, or those of two clients. */
  | 'DOUBTFUL_MATCH'
  /** The client wrote, and attached nothing. */
  | 'NOTE'
  /** The attachments were filed, and the client also wrote. */
  | 'NOTE_WITH_FILES'
  /** An attachment could not be filed. */
  | 'NOT_FILED'
  /** It answers no message of ours, and a sender's address alone proves nothing. */
  | 'UNMATCHED'
  /** It is too large or too damaged to take. Open it in the mailbox. */
  | 'UNREADABLE';

/** What has become of an email that came in. */
export type InboxStatus =
  /** It was filed or dismissed. */
  | 'DONE'
  /** Its attachments are being read. */
  | 'FILING'
  /** A machine wrote it. */
  | 'IGNORED'
  /** It needs a member of staff. */
  | 'WAITING';

/** A reason not to write to a client. */
export type MailObstacle =
  /** A message to them is already waiting in the outbox. */
  | 'ALREADY_QUEUED'
  /** They are archived. */
  | 'ARCHIVED'
  /** The last message to their address bounced. */
  | 'BOUNCED'
  /** A file of theirs is waiting to be sorted, and may be what they would be asked for. */
  | 'FILE_WAITING'
  /** There is nothing to ask them. */
  | 'NOTHING_TO_ASK'
  /** They have no email address on file. */
  | 'NO_ADDRESS'
  /** Chasing is paused for them. */
  | 'PAUSED'
  /** They were sent a message in the last 24 hours. */
  | 'RECENTLY_SENT'
  /** A reply from them is waiting in the inbox. */
  | 'REPLY_WAITING'
  /** Their case file cannot be read. */
  | 'UNREADABLE';

/** What a message is for. */
export type MessageKind =
  /** It gives a new link, in place of one that expired. */
  | 'LINK'
  /** It asks again for what is left. */
  | 'REMINDER'
  /** It asks for all that the client owes. */
  | 'REQUEST'
  /** It says that nothing is left. */
  | 'THANKS';

/** How far a message has got. */
export type MessageStatus =
  /** The address was refused. The chase stops until the address changes or staff retry it. */
  | 'BOUNCED'
  /** Staff withdrew it. */
  | 'CANCELLED'
  /** The mail server refused it, or every attempt failed. It is kept until staff retry or cancel it. */
  | 'FAILED'
  /** No mail server was set, so it waits for staff to download or release it. */
  | 'HELD'
  /** By the time that it could leave, it was no longer needed. */
  | 'OBSOLETE'
  /** It will be tried, or tried again. */
  | 'PENDING'
  /** The mail server took it, or staff marked it as sent. */
  | 'SENT'
  /** The mail server was given it and never answered. It is not sent again unless staff say so. */
  | 'UNCERTAIN';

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

/** Whose turn it is. */
export type Party =
  /** The taxpayer. */
  | 'CLIENT'
  /** The practice. */
  | 'STAFF';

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
  /** Has, or has not, a missing paper. One that has come but is in doubt is not missing. With `gap`, that item's. */
  missing?: boolean | null | undefined;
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

/** An order for the list. Clients who tie are in the natural order of their ids. */
export type PortfolioOrder = {
  /** True for the greatest first. */
  descending?: boolean | null | undefined;
  /** What to sort by. */
  field: PortfolioOrderField;
};

/** What the list is sorted by. */
export type PortfolioOrderField =
  /** The number of gaps to chase. */
  | 'GAPS'
  /** The id, in natural order: T-2 comes before T-10. */
  | 'ID'
  /** When they were last asked. Never is the earliest. */
  | 'LAST_ASKED'
  /** The name as it is written, or the id of a client who has none. */
  | 'NAME';

/** Whose turn it is, for a filter. */
export type ReadinessGroup =
  /** Nothing is left for anyone. */
  | 'READY'
  /** The client has a task. */
  | 'WAITING_ON_CLIENT'
  /** The practice has a task. */
  | 'WAITING_ON_STAFF';

/** A reason not to take an uploaded file at its word. */
export type ReadingDoubt =
  /** It is a form that has not been filled in, so it is unsorted. */
  | 'BLANK_FORM'
  /** It does not open. */
  | 'DAMAGED'
  /** Its year or period was not found, or could be read two ways. */
  | 'DATES_UNCLEAR'
  /** Its figures do not add up. */
  | 'FIGURES_DISAGREE'
  /** Its figures were not found, or were found twice and differ. */
  | 'FIGURES_UNCLEAR'
  /** Its text could not be read well enough. */
  | 'ILLEGIBLE'
  /** It needs a password. */
  | 'LOCKED'
  /** It was read, but only a person can tell that it is enough. */
  | 'NEEDS_REVIEW'
  /** It is an offer, a quote or a return's own page, so it is unsorted. */
  | 'NOT_EVIDENCE'
  /** It is dated too early to be the last of the year. */
  | 'NOT_FINAL'
  /** The policy has no patterns for its kind. */
  | 'NO_PATTERNS'
  /** The policy does not list its format for its kind. */
  | 'OTHER_FORMAT'
  /** It is not the kind of document that it was sent as, nor any other, so it is unsorted. */
  | 'OTHER_KIND'
  /** It shows another source's name, reference or address. */
  | 'OTHER_SOURCE'
  /** It shows another person's name or National Insurance number. */
  | 'OTHER_TAXPAYER'
  /** It has too many pages or pixels, or took too much time or memory. */
  | 'OVER_LIMIT'
  /** It should show its source's name or reference, and does not. */
  | 'SOURCE_NOT_NAMED'
  /** It is from an employer or another payer that the case file does not list. */
  | 'UNKNOWN_SOURCE'
  /** It has too few marks of any one kind. */
  | 'UNRECOGNISED';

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

/** For `removeIncomeSource`. */
export type RemoveIncomeSourceInput = {
  /** Set by staff or an agent who pass on the client's own words. They are then checked as the client's are. */
  fromClient?: boolean | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** A section's `sourceId`. */
  sourceId: string | number;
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

/** For `reopenDiscrepancy`. */
export type ReopenDiscrepancyInput = {
  /** The discrepancy's id. */
  discrepancyId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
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

/** For `replyToDiscrepancy`. */
export type ReplyToDiscrepancyInput = {
  /** The client's own words. */
  answer: string;
  /** The discrepancy's id. */
  discrepancyId: string | number;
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

/** For `rollForward`. */
export type RollForwardInput = {
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
};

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

/** A field that is left out stays as it is. Null clears the name or the address. */
export type SetPracticeInput = {
  /** When it reminds its clients. */
  chase?: ChaseSettingsInput | null | undefined;
  /** The name that clients see, on their page and as the sender of mail. */
  name?: string | null | undefined;
  /** Where clients' replies go. Without it, they go to the gateway's own address. */
  replyTo?: string | null | undefined;
};

/** For `settleDiscrepancy`. */
export type SettleDiscrepancyInput = {
  /** A name to record beside the caller, such as the person behind an API key. */
  by?: string | null | undefined;
  /** The discrepancy's id. */
  discrepancyId: string | number;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** For `ASK_CLIENT`. Left out, it is the `suggestedQuestion`. */
  question?: string | null | undefined;
  /** Needed for `ACCEPT`. The client never sees it. */
  reason?: string | null | undefined;
  /** For `ADD_SOURCE`. Left out, it is the paper's issuer. */
  sourceName?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
  /** How. */
  way: Settlement;
};

/** A way to settle a discrepancy. */
export type Settlement =
  /** Leave things as they are, with a reason. */
  | 'ACCEPT'
  /** Add the source that the papers point to, and give them to it. */
  | 'ADD_SOURCE'
  /** Put a question in the client's next request. */
  | 'ASK_CLIENT'
  /** Make the papers' figure the stated amount. */
  | 'TAKE_PAPER_FIGURE';

/** What is to be done. */
export type TaskCause =
  /** The client replies to what staff asked about a discrepancy, with `replyToDiscrepancy`. */
  | 'ANSWER_QUERY'
  /** The client answers an open question, with `answerQuestion`. */
  | 'ANSWER_QUESTION'
  /** Staff check a paper that the reader left. */
  | 'CHECK_PAPER'
  /** The client finishes the questionnaire, and confirms it with `confirmYear`. */
  | 'CONFIRM_YEAR'
  /** Staff correct a name that the policy does not know, with `answerQuestion`. */
  | 'CORRECT_RECORD'
  /** Staff accept or decline a proposed waiver. */
  | 'DECIDE_WAIVER'
  /** The client answers the questions that have opened since the year was confirmed. */
  | 'FINISH_QUESTIONS'
  /** Staff answer a question that the client was not sure of, with `answerQuestionnaire`. */
  | 'FOLLOW_UP'
  /** The client sends a paper in place of one that is locked, unreadable, rejected or the wrong one. */
  | 'RESEND_PAPER'
  /** Staff accept a client's answer with `acceptAnswer`, or answer the question themselves. */
  | 'REVIEW_ANSWER'
  /** The client sends a missing paper, or the days or accounts that are lacking. */
  | 'SEND_PAPER'
  /** Staff correct, replace or reject one of two papers that disagree. */
  | 'SETTLE_CONFLICT'
  /** Staff settle a discrepancy, with `settleDiscrepancy`. */
  | 'SETTLE_DISCREPANCY'
  /** Staff say what a paper is, or reject it. */
  | 'SORT_PAPER';

/** The statuses of messages that surely never left. */
export type UnsentStatus =
  /** Those that failed. */
  | 'FAILED'
  /** Those that were held for want of a mail server. */
  | 'HELD';

/** For `updateTaxpayer`. */
export type UpdateTaxpayerInput = {
  /** Their address. */
  address?: string | null | undefined;
  /** The one address that their mail goes to. */
  email?: string | null | undefined;
  /** Facts of the taxpayer. Those not listed stay as they are. */
  facts?: Array<FactInput> | null | undefined;
  /** Any unique text. A repeat with the same key does nothing, whatever has happened since. */
  idempotencyKey?: string | null | undefined;
  /** Their name. */
  name?: string | null | undefined;
  /** Their National Insurance number. It is checked, and stored with no spaces. */
  niNumber?: string | null | undefined;
  /** Their telephone number. */
  phone?: string | null | undefined;
  /** What messages call them, such as "Alex". */
  salutation?: string | null | undefined;
  /** The case file's year. */
  taxYear: string;
  /** Such as `T-001`. */
  taxpayerId: string | number;
  /** Their Unique Taxpayer Reference. It is checked, and stored as ten digits. */
  utr?: string | null | undefined;
};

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

/** A day of the week. */
export type Weekday =
  /** Friday. */
  | 'FRIDAY'
  /** Monday. */
  | 'MONDAY'
  /** Saturday. */
  | 'SATURDAY'
  /** Sunday. */
  | 'SUNDAY'
  /** Thursday. */
  | 'THURSDAY'
  /** Tuesday. */
  | 'TUESDAY'
  /** Wednesday. */
  | 'WEDNESDAY';

export type CoverageChangedSubscriptionVariables = Exact<{
  taxYear?: string | null | undefined;
  taxpayerId?: string | number | null | undefined;
}>;


export type CoverageChangedSubscription = { coverageChanged: { id: string } };

export type ActivityAddedSubscriptionVariables = Exact<{
  taxYear?: string | null | undefined;
  taxpayerId?: string | number | null | undefined;
}>;


export type ActivityAddedSubscription = { activityAdded: { id: string } };

export type ClientLinksQueryVariables = Exact<{
  taxpayerId: string | number;
}>;


export type ClientLinksQuery = { clientLinks: Array<{ id: string, taxYear: string, status: ClientLinkStatus, createdAt: string, expiresAt: string, openedAt: string | null }> };

export type CreateClientLinkMutationVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type CreateClientLinkMutation = { payload: { issued: { url: string, link: { id: string } } | null, userErrors: Array<{ code: string, message: string }> } };

export type RevokeClientLinksMutationVariables = Exact<{
  taxpayerId: string | number;
  linkId?: string | number | null | undefined;
}>;


export type RevokeClientLinksMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type AddTaxpayerMutationVariables = Exact<{
  input: AddTaxpayerInput;
}>;


export type AddTaxpayerMutation = { payload: { changed: boolean, userErrors: Array<{ code: string, message: string }> } };

export type UpdateTaxpayerMutationVariables = Exact<{
  input: UpdateTaxpayerInput;
}>;


export type UpdateTaxpayerMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type RollForwardMutationVariables = Exact<{
  input: RollForwardInput;
}>;


export type RollForwardMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ClientDetailsFragment = { salutation: string | null, email: string | null, phone: string | null, name: string | null, address: string | null, utr: string | null, niNumber: string | null };

export type TaxpayerYearsQueryVariables = Exact<{
  taxpayerId: string | number;
}>;


export type TaxpayerYearsQuery = { taxpayer: { taxYears: Array<string> } | null };

export type HistoryQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type HistoryQuery = { policy: { documentKinds: Array<{ id: string, label: string }>, facts: Array<{ id: string, label: string }>, boxes: Array<{ id: string, label: string }>, sourceTypes: Array<{ id: string, label: string }>, incomeTypes: Array<{ id: string, label: string }>, expenseCategories: Array<{ id: string, label: string }> }, taxpayer: { caseFile: { sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, income: Array<{ id: string, type: string, source: { id: string } | null }>, expenses: Array<{ id: string, category: string, source: { id: string } | null }>, timeline: { pageInfo: { hasNextPage: boolean }, nodes: Array<{ id: string, action: string, by: string, at: string, edits: Array<{ path: Array<string>, from: string | null, to: string | null }> }> } } | null } | null };

export type ChangeFragment = { id: string, action: string, by: string, at: string, edits: Array<{ path: Array<string>, from: string | null, to: string | null }> };

export type ImportTemplatesQueryVariables = Exact<{ [key: string]: never; }>;


export type ImportTemplatesQuery = { importTemplates: Array<{ name: string, downloadEndpoint: string }> };

export type ImportRecordsMutationVariables = Exact<{
  input: ImportRecordsInput;
}>;


export type ImportRecordsMutation = { payload: { result: { dryRun: boolean, added: number, updated: number, unchanged: number, refused: number, heldBack: number, newCaseFiles: number, notes: Array<string>, refusedCsv: string, clients: Array<{ taxpayerId: string, taxYear: string, name: string | null, outcome: ImportClientOutcome }>, rows: Array<{ file: string, sheet: string | null, row: number, taxpayerId: string | null, needsConfirmation: boolean, faults: Array<{ cell: string | null, column: string | null, message: string }> }> } | null, userErrors: Array<{ code: string, message: string }> } };

export type ImportResultFragment = { dryRun: boolean, added: number, updated: number, unchanged: number, refused: number, heldBack: number, newCaseFiles: number, notes: Array<string>, refusedCsv: string, clients: Array<{ taxpayerId: string, taxYear: string, name: string | null, outcome: ImportClientOutcome }>, rows: Array<{ file: string, sheet: string | null, row: number, taxpayerId: string | null, needsConfirmation: boolean, faults: Array<{ cell: string | null, column: string | null, message: string }> }> };

export type PracticeSettingsQueryVariables = Exact<{ [key: string]: never; }>;


export type PracticeSettingsQuery = { caller: { scopes: Array<Scope> }, practice: { name: string | null, replyTo: string | null, chase: { enabled: boolean, firstRequestYears: Array<string>, intervalDays: Array<number>, mostReminders: number, stopAtCutOff: boolean, weekdays: Array<Weekday>, startHour: number, endHour: number, closedDays: Array<string> } } };

export type SetPracticeMutationVariables = Exact<{
  input: SetPracticeInput;
}>;


export type SetPracticeMutation = { payload: { userErrors: Array<{ code: string, message: string, field: string | null }> } };

export type ClientChaseQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type ClientChaseQuery = { chase: { state: ChaseState, stateText: string, nextKind: MessageKind | null, nextOn: string | null, remindersSent: number, pausedBy: string | null, pausedUntil: string | null } };

export type PauseChaseMutationVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
  lastDay?: string | null | undefined;
}>;


export type PauseChaseMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ResumeChaseMutationVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type ResumeChaseMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ReceivedMailFragment = { id: string, status: InboxStatus, reason: InboxReason | null, reasonText: string | null, taxpayerId: string | null, taxYear: string | null, clientName: string | null, from: string | null, fromName: string | null, subject: string, text: string, downloadEndpoint: string, receivedAt: string, attachments: Array<{ name: string, documentIds: Array<string>, problem: string | null }> };

export type InboxQueryVariables = Exact<{
  status?: Array<InboxStatus> | InboxStatus | null | undefined;
  taxpayerId?: string | number | null | undefined;
  taxYear?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type InboxQuery = { inbox: { nodes: Array<{ id: string, status: InboxStatus, reason: InboxReason | null, reasonText: string | null, taxpayerId: string | null, taxYear: string | null, clientName: string | null, from: string | null, fromName: string | null, subject: string, text: string, downloadEndpoint: string, receivedAt: string, attachments: Array<{ name: string, documentIds: Array<string>, problem: string | null }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ClientsToAssignQueryVariables = Exact<{
  taxYear: string;
  search?: string | null | undefined;
}>;


export type ClientsToAssignQuery = { taxpayers: { nodes: Array<{ id: string, name: string | null }> } };

export type AssignMailMutationVariables = Exact<{
  id: string | number;
  taxpayerId: string | number;
  taxYear: string;
}>;


export type AssignMailMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type DismissMailMutationVariables = Exact<{
  id: string | number;
}>;


export type DismissMailMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type RestoreMailMutationVariables = Exact<{
  id: string | number;
}>;


export type RestoreMailMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ActivityQueryVariables = Exact<{
  taxpayerId?: string | number | null | undefined;
  taxYear?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type ActivityQuery = { activity: { nodes: Array<{ id: string, kind: ActivityKind, action: string | null, taxpayerId: string | null, taxYear: string | null, clientName: string | null, by: string, occurredAt: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type MailStatusQueryVariables = Exact<{ [key: string]: never; }>;


export type MailStatusQuery = { mailStatus: { sends: boolean, receives: boolean, problems: Array<string>, inboxWaiting: number, held: number, failed: number, stuck: number, pending: number } };

export type MessageWordsFragment = { subject: string, text: string };

export type PreviewFragment = { to: string | null, obstacle: MailObstacle | null, obstacleText: string | null, canSend: boolean, content: { subject: string, text: string } | null };

export type RequestPreviewQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type RequestPreviewQuery = { requestPreview: { to: string | null, obstacle: MailObstacle | null, obstacleText: string | null, canSend: boolean, content: { subject: string, text: string } | null } };

export type SetEmailMutationVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
  email?: string | null | undefined;
}>;


export type SetEmailMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type SendRequestMutationVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
  anyway: boolean;
}>;


export type SendRequestMutation = { payload: { message: { status: MessageStatus } | null, userErrors: Array<{ code: string, message: string }> } };

export type MailingPreviewQueryVariables = Exact<{
  taxYear: string;
  filter?: PortfolioFilter | null | undefined;
}>;


export type MailingPreviewQuery = { mailingPreview: { count: number, sample: { to: string | null, obstacle: MailObstacle | null, obstacleText: string | null, canSend: boolean, content: { subject: string, text: string } | null } | null, skipped: Array<{ obstacleText: string, count: number, examples: Array<{ taxpayerId: string, clientName: string | null }> }> } };

export type SendRequestsMutationVariables = Exact<{
  taxYear: string;
  filter?: PortfolioFilter | null | undefined;
}>;


export type SendRequestsMutation = { payload: { mailing: { count: number } | null, userErrors: Array<{ code: string, message: string }> } };

export type MessageFragment = { id: string, kind: MessageKind, status: MessageStatus, taxpayerId: string, taxYear: string, clientName: string | null, to: string, lastOutcome: string | null, nextAttemptAt: string | null, sentAt: string | null, createdAt: string, content: { subject: string, text: string } };

export type OutboxQueryVariables = Exact<{
  status?: Array<MessageStatus> | MessageStatus | null | undefined;
  taxpayerId?: string | number | null | undefined;
  taxYear?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type OutboxQuery = { outbox: { nodes: Array<{ id: string, kind: MessageKind, status: MessageStatus, taxpayerId: string, taxYear: string, clientName: string | null, to: string, lastOutcome: string | null, nextAttemptAt: string | null, sentAt: string | null, createdAt: string, content: { subject: string, text: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type DownloadMessageMutationVariables = Exact<{
  id: string | number;
}>;


export type DownloadMessageMutation = { payload: { file: { fileName: string, eml: string } | null, userErrors: Array<{ code: string, message: string }> } };

export type MarkMessageSentMutationVariables = Exact<{
  id: string | number;
}>;


export type MarkMessageSentMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type CancelMessageMutationVariables = Exact<{
  id: string | number;
}>;


export type CancelMessageMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type RetryMessageMutationVariables = Exact<{
  id: string | number;
}>;


export type RetryMessageMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type RetryMessagesMutationVariables = Exact<{
  status: UnsentStatus;
}>;


export type RetryMessagesMutation = { payload: { queued: number | null, userErrors: Array<{ code: string, message: string }> } };

export type PolicyOverviewQueryVariables = Exact<{
  taxYear: string;
}>;


export type PolicyOverviewQuery = { policyStatus: { loadedAt: string, flags: Array<string>, warnings: Array<{ text: string }>, errors: Array<{ text: string }> }, policy: { version: string, hash: string, sourceFiles: Array<string>, schedules: Array<{ id: string, title: string }>, thresholds: { minOcrConfidence: number, minExtractConfidence: number, conflictTolerance: number, maxHoleDays: number, amountTolerance: number | null, amountTolerancePercent: number | null, leastPartOfLastYear: number | null, legibleFrom: number | null }, parameters: Array<{ id: string, label: string, value: number | null }>, deadlines: Array<{ id: string, label: string, date: string }> } };

export type ScheduleRulesQueryVariables = Exact<{
  taxYear: string;
  id: string | number;
}>;


export type ScheduleRulesQuery = { policy: { sourceTypes: Array<{ id: string, label: string }>, schedule: { id: string, title: string, trigger: { description: string }, neededWhen: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> } | null, neededUnless: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> } | null, guidance: Array<{ docId: string, title: string, locator: string, url: string }>, items: Array<{ id: string, role: Role, per: Array<string>, applies: string | null, wholePeriod: boolean, why: string, neededWhen: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> } | null, neededUnless: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> } | null, conditionalBoxes: Array<{ when: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> }, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }> }>, kind: { label: string }, alternatives: Array<{ label: string }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, origin: { file: string, line: number } | null }> } | null } };

export type EvidenceRuleFragment = { id: string, role: Role, per: Array<string>, applies: string | null, wholePeriod: boolean, why: string, neededWhen: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> } | null, neededUnless: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> } | null, conditionalBoxes: Array<{ when: { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> }, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }> }>, kind: { label: string }, alternatives: Array<{ label: string }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, origin: { file: string, line: number } | null };

export type ExplainedFragment = { text: string, words: string, derivedFacts: Array<{ words: string, fact: { id: string, label: string } }> };

export type PolicyChangesQueryVariables = Exact<{
  from: string;
  to: string;
}>;


export type PolicyChangesQuery = { policyDiff: Array<{ change: PolicyChangeType, area: string, id: string, field: string | null, before: string | null, after: string | null }> };

export type PortfolioQueryVariables = Exact<{
  taxYear: string;
  maxAgeSeconds?: number | null | undefined;
}>;


export type PortfolioQuery = { portfolio: { daysLeft: number | null, failureCount: number, deadline: { date: string, label: string } | null, counts: { total: number }, readiness: { ready: number, waitingOnClient: number, waitingOnStaff: number }, schedules: Array<{ schedule: { id: string, title: string } }>, gaps: Array<{ id: string, taxpayerCount: number, missing: number, item: { kind: { label: string }, schedule: { id: string } } }>, failures: Array<{ taxpayerId: string, message: string }> } };

export type FilingDatesQueryVariables = Exact<{ [key: string]: never; }>;


export type FilingDatesQuery = { policies: Array<{ taxYear: string, deadlines: Array<{ date: string, filing: boolean }> }> };

export type ClientsQueryVariables = Exact<{
  taxYear: string;
  filter: PortfolioFilter;
  orderBy: PortfolioOrder;
  after?: string | null | undefined;
}>;


export type ClientsQuery = { portfolio: { clients: { totalCount: number, offset: number, previousCursor: string | null, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ taxpayerId: string, name: string | null, ready: boolean, waitingOn: Array<Party>, staffTaskCount: number, clientTaskCount: number, schedulesRequired: Array<string>, lastAskedAt: string | null, waiverProposed: boolean, gapItems: Array<{ status: EvidenceStatus, item: { kind: { label: string } } }> }> } } };

export type ClientsCsvQueryVariables = Exact<{
  taxYear: string;
  filter: PortfolioFilter;
  orderBy: PortfolioOrder;
}>;


export type ClientsCsvQuery = { portfolio: { clientsCsv: string } };

export type ClientFragment = { taxpayerId: string, name: string | null, ready: boolean, waitingOn: Array<Party>, staffTaskCount: number, clientTaskCount: number, schedulesRequired: Array<string>, lastAskedAt: string | null, waiverProposed: boolean, gapItems: Array<{ status: EvidenceStatus, item: { kind: { label: string } } }> };

export type QuestionnaireFragment = { confirmed: boolean, confirmedOn: string | null, confirmation: string, canConfirm: boolean, unansweredCount: number, sections: Array<{ id: string, title: string, sourceId: string | null, removable: boolean, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, answeredBy: Party | null, lastYear: boolean | number | string | null, parentId: string | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> };

export type StaffQuestionFragment = { id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, answeredBy: Party | null, lastYear: boolean | number | string | null, parentId: string | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> };

export type AnswerQuestionnaireMutationVariables = Exact<{
  input: AnswerQuestionnaireInput;
}>;


export type AnswerQuestionnaireMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type AddIncomeSourceMutationVariables = Exact<{
  input: AddIncomeSourceInput;
}>;


export type AddIncomeSourceMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type RemoveIncomeSourceMutationVariables = Exact<{
  input: RemoveIncomeSourceInput;
}>;


export type RemoveIncomeSourceMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type DeclareNoIncomeMutationVariables = Exact<{
  input: DeclareNoIncomeInput;
}>;


export type DeclareNoIncomeMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ConfirmYearMutationVariables = Exact<{
  input: ConfirmYearInput;
}>;


export type ConfirmYearMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type AcceptAnswerMutationVariables = Exact<{
  input: AcceptAnswerInput;
}>;


export type AcceptAnswerMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type DocumentToReviewQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
  documentId: string | number;
}>;


export type DocumentToReviewQuery = { policy: { documentKinds: Array<{ id: string, label: string }> }, taxpayer: { caseFile: { document: { kindId: string, date: string | null, taxYear: string | null, issuer: string | null, account: string | null, pages: Array<number>, verifiedBy: string | null, rejectedBy: string | null, rejectionReason: string | null, rejectionMessage: string | null, downloadEndpoint: string | null, pageTexts: Array<string> | null, remarks: Array<string>, id: string, fileName: string | null, proposedReading: { statedTaxYear: string | null, date: string | null, periodStart: string | null, periodEnd: string | null, kind: { label: string } | null, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, values: Array<{ boxId: string, amount: number, page: number | null, box: { label: string } | null }> } | null, pageImages: Array<{ page: number, endpoint: string }>, supersedes: { id: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, values: Array<{ boxId: string, amount: number, page: number | null, box: { label: string } | null }>, kind: { label: string } | null } | null } | null } | null };

export type ReviewedDocumentFragment = { kindId: string, date: string | null, taxYear: string | null, issuer: string | null, account: string | null, pages: Array<number>, verifiedBy: string | null, rejectedBy: string | null, rejectionReason: string | null, rejectionMessage: string | null, downloadEndpoint: string | null, pageTexts: Array<string> | null, remarks: Array<string>, id: string, fileName: string | null, proposedReading: { statedTaxYear: string | null, date: string | null, periodStart: string | null, periodEnd: string | null, kind: { label: string } | null, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, values: Array<{ boxId: string, amount: number, page: number | null, box: { label: string } | null }> } | null, pageImages: Array<{ page: number, endpoint: string }>, supersedes: { id: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, values: Array<{ boxId: string, amount: number, page: number | null, box: { label: string } | null }>, kind: { label: string } | null };

export type FigureFragment = { boxId: string, amount: number, page: number | null, box: { label: string } | null };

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

export type AcceptReadingMutationVariables = Exact<{
  input: AcceptReadingInput;
}>;


export type AcceptReadingMutation = { payload: { review: { lacking: Array<string> } | null, userErrors: Array<{ code: string, message: string }> } };

export type DeclineReadingMutationVariables = Exact<{
  input: DeclineReadingInput;
}>;


export type DeclineReadingMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { caller: { who: string, tenant: string, scopes: Array<Scope>, sessionExpiresAt: string | null }, policies: Array<{ taxYear: string }> };

export type SignOutMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutMutation = { signOut: boolean };

export type YearsInUseQueryVariables = Exact<{ [key: string]: never; }>;


export type YearsInUseQuery = { taxpayers: { nodes: Array<{ taxYears: Array<string> }> } };

export type TaskFragment = { id: string, owner: Party, cause: TaskCause, text: string, questionId: string | null, requirement: { id: string } | null, question: { id: string, cause: OpenQuestionCause, text: string, suggestion: string | null, fact: { type: FactType } | null, choices: Array<{ value: string, label: string }> } | null, document: { id: string } | null, discrepancy: { id: string } | null };

export type DiscrepancyFragment = { id: string, cause: DiscrepancyCause, state: DiscrepancyState, text: string, stated: number | null, compared: number | null, whole: number | null, ways: Array<Settlement>, suggestedQuestion: string, question: string | null, answer: string | null, reason: string | null, settledBy: string | null, documents: Array<{ id: string, issuer: string | null }> };

export type SettleDiscrepancyMutationVariables = Exact<{
  input: SettleDiscrepancyInput;
}>;


export type SettleDiscrepancyMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ReopenDiscrepancyMutationVariables = Exact<{
  input: ReopenDiscrepancyInput;
}>;


export type ReopenDiscrepancyMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

export type ReplyToDiscrepancyMutationVariables = Exact<{
  input: ReplyToDiscrepancyInput;
}>;


export type ReplyToDiscrepancyMutation = { payload: { userErrors: Array<{ code: string, message: string }> } };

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


export type AskClientMutation = { payload: { request: { subject: string, text: string, html: string } | null, userErrors: Array<{ code: string, message: string }> } };

export type CoverageQueryVariables = Exact<{
  taxpayerId: string | number;
  taxYear: string;
}>;


export type CoverageQuery = { coverage: { overallStatus: OverallStatus, evidencePackEndpoint: string, readiness: { ready: boolean, waitingOn: Array<Party>, tasks: Array<{ id: string, owner: Party, cause: TaskCause, text: string, questionId: string | null, requirement: { id: string } | null, question: { id: string, cause: OpenQuestionCause, text: string, suggestion: string | null, fact: { type: FactType } | null, choices: Array<{ value: string, label: string }> } | null, document: { id: string } | null, discrepancy: { id: string } | null }> }, discrepancies: Array<{ id: string, cause: DiscrepancyCause, state: DiscrepancyState, text: string, stated: number | null, compared: number | null, whole: number | null, ways: Array<Settlement>, suggestedQuestion: string, question: string | null, answer: string | null, reason: string | null, settledBy: string | null, documents: Array<{ id: string, issuer: string | null }> }>, questionnaire: { confirmed: boolean, confirmedOn: string | null, confirmation: string, canConfirm: boolean, unansweredCount: number, sections: Array<{ id: string, title: string, sourceId: string | null, removable: boolean, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, answeredBy: Party | null, lastYear: boolean | number | string | null, parentId: string | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> }, caseFile: { archived: boolean, salutation: string | null, email: string | null, phone: string | null, name: string | null, address: string | null, utr: string | null, niNumber: string | null }, policy: { period: { start: string, end: string } }, sources: Array<{ typeId: string, id: string, name: string | null, implied: boolean, type: { label: string } | null }>, gaps: Array<{ id: string, askedAt: Array<string> }>, schedules: Array<{ status: OverallStatus, schedule: { id: string, title: string }, items: Array<{ requirements: Array<{ id: string, status: EvidenceStatus, waived: boolean, explanation: string, reason: string | null, item: { role: Role, why: string, wholePeriod: boolean, kind: { id: string, label: string }, alternatives: Array<{ id: string }> }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, period: { start: string, end: string }, missingPeriods: Array<{ start: string, end: string }>, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, locked: boolean, downloadEndpoint: string | null, id: string, fileName: string | null, proposedReading: { by: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, waivers: Array<{ id: string, ground: WaiverGround | null, reason: string | null, by: string | null, proposed: boolean, start: string | null, end: string | null }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, question: { text: string, options: Array<{ kind: { id: string, label: string } }> } | null }> }> }>, decisions: Array<{ outcome: ScheduleOutcome, explanation: string, schedule: { id: string, title: string }, grounds: Array<{ source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, clauses: Array<{ text: string, figures: string | null, result: boolean | null }> }> }>, openQuestions: Array<{ askedAt: Array<string> }>, assumptions: Array<{ cause: AssumptionCause, text: string }>, request: { subject: string, text: string, html: string } | null, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, locked: boolean, downloadEndpoint: string | null, id: string, fileName: string | null, proposedReading: { by: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, boxValues: Array<{ status: BoxStatus, amount: number | null, schedule: { id: string }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, box: { id: string, number: string, label: string, confirmed: boolean }, figures: Array<{ page: number | null, amount: number, used: boolean, document: { id: string, fileName: string | null, kind: { label: string } | null } }> }> } | null };

export type ReportFragment = { overallStatus: OverallStatus, evidencePackEndpoint: string, readiness: { ready: boolean, waitingOn: Array<Party>, tasks: Array<{ id: string, owner: Party, cause: TaskCause, text: string, questionId: string | null, requirement: { id: string } | null, question: { id: string, cause: OpenQuestionCause, text: string, suggestion: string | null, fact: { type: FactType } | null, choices: Array<{ value: string, label: string }> } | null, document: { id: string } | null, discrepancy: { id: string } | null }> }, discrepancies: Array<{ id: string, cause: DiscrepancyCause, state: DiscrepancyState, text: string, stated: number | null, compared: number | null, whole: number | null, ways: Array<Settlement>, suggestedQuestion: string, question: string | null, answer: string | null, reason: string | null, settledBy: string | null, documents: Array<{ id: string, issuer: string | null }> }>, questionnaire: { confirmed: boolean, confirmedOn: string | null, confirmation: string, canConfirm: boolean, unansweredCount: number, sections: Array<{ id: string, title: string, sourceId: string | null, removable: boolean, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, answeredBy: Party | null, lastYear: boolean | number | string | null, parentId: string | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> }, caseFile: { archived: boolean, salutation: string | null, email: string | null, phone: string | null, name: string | null, address: string | null, utr: string | null, niNumber: string | null }, policy: { period: { start: string, end: string } }, sources: Array<{ typeId: string, id: string, name: string | null, implied: boolean, type: { label: string } | null }>, gaps: Array<{ id: string, askedAt: Array<string> }>, schedules: Array<{ status: OverallStatus, schedule: { id: string, title: string }, items: Array<{ requirements: Array<{ id: string, status: EvidenceStatus, waived: boolean, explanation: string, reason: string | null, item: { role: Role, why: string, wholePeriod: boolean, kind: { id: string, label: string }, alternatives: Array<{ id: string }> }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, period: { start: string, end: string }, missingPeriods: Array<{ start: string, end: string }>, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, locked: boolean, downloadEndpoint: string | null, id: string, fileName: string | null, proposedReading: { by: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, waivers: Array<{ id: string, ground: WaiverGround | null, reason: string | null, by: string | null, proposed: boolean, start: string | null, end: string | null }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, question: { text: string, options: Array<{ kind: { id: string, label: string } }> } | null }> }> }>, decisions: Array<{ outcome: ScheduleOutcome, explanation: string, schedule: { id: string, title: string }, grounds: Array<{ source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, clauses: Array<{ text: string, figures: string | null, result: boolean | null }> }> }>, openQuestions: Array<{ askedAt: Array<string> }>, assumptions: Array<{ cause: AssumptionCause, text: string }>, request: { subject: string, text: string, html: string } | null, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, locked: boolean, downloadEndpoint: string | null, id: string, fileName: string | null, proposedReading: { by: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, boxValues: Array<{ status: BoxStatus, amount: number | null, schedule: { id: string }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, box: { id: string, number: string, label: string, confirmed: boolean }, figures: Array<{ page: number | null, amount: number, used: boolean, document: { id: string, fileName: string | null, kind: { label: string } | null } }> }> };

export type RequirementFragment = { id: string, status: EvidenceStatus, waived: boolean, explanation: string, reason: string | null, item: { role: Role, why: string, wholePeriod: boolean, kind: { id: string, label: string }, alternatives: Array<{ id: string }> }, source: { id: string, name: string | null, implied: boolean, type: { label: string } | null } | null, period: { start: string, end: string }, missingPeriods: Array<{ start: string, end: string }>, findings: Array<{ cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, locked: boolean, downloadEndpoint: string | null, id: string, fileName: string | null, proposedReading: { by: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } }>, waivers: Array<{ id: string, ground: WaiverGround | null, reason: string | null, by: string | null, proposed: boolean, start: string | null, end: string | null }>, boxes: Array<{ id: string, number: string, label: string, confirmed: boolean }>, citations: Array<{ docId: string, title: string | null, locator: string | null, url: string | null }>, question: { text: string, options: Array<{ kind: { id: string, label: string } }> } | null };

export type FindingFragment = { cause: FindingCause, counted: boolean, reason: string, covers: Array<{ start: string, end: string }>, document: { kindId: string, locked: boolean, downloadEndpoint: string | null, id: string, fileName: string | null, proposedReading: { by: string } | null, sources: Array<{ id: string, name: string | null, implied: boolean, type: { label: string } | null }>, periods: Array<{ start: string, end: string }>, kind: { label: string } | null } };

export type OpenQuestionFragment = { id: string, cause: OpenQuestionCause, text: string, suggestion: string | null, fact: { type: FactType } | null, choices: Array<{ value: string, label: string }> };

export type RequestFragment = { subject: string, text: string, html: string };

export type DocumentNameFragment = { id: string, fileName: string | null, kind: { label: string } | null };

export type SourceNameFragment = { id: string, name: string | null, implied: boolean, type: { label: string } | null };

export type BoxFragment = { id: string, number: string, label: string, confirmed: boolean };

export type CitationFragment = { docId: string, title: string | null, locator: string | null, url: string | null };

export type UploadDocumentMutationVariables = Exact<{
  input: UploadDocumentInput;
}>;


export type UploadDocumentMutation = { payload: { upload: { documents: Array<{ duplicate: boolean, doubts: Array<ReadingDoubt>, document: { id: string } }>, skipped: Array<{ name: string, reason: string }> } | null, userErrors: Array<{ code: string, message: string }> } };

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
  refusedCsv
  clients {
    taxpayerId
    taxYear
    name
    outcome
  }
  rows(outcomes: [REFUSED], first: 100) {
    file
    sheet
    row
    taxpayerId
    needsConfirmation
    faults {
      cell
      column
      message
    }
  }
}
    `, {"fragmentName":"ImportResult"}) as unknown as TypedDocumentString<ImportResultFragment, unknown>;
export const ReceivedMailFragmentDoc = new TypedDocumentString(`
    fragment ReceivedMail on ReceivedMail {
  id
  status
  reason
  reasonText
  taxpayerId
  taxYear
  clientName
  from
  fromName
  subject
  text
  downloadEndpoint
  receivedAt
  attachments {
    name
    documentIds
    problem
  }
}
    `, {"fragmentName":"ReceivedMail"}) as unknown as TypedDocumentString<ReceivedMailFragment, unknown>;
export const MessageWordsFragmentDoc = new TypedDocumentString(`
    fragment MessageWords on MessageContent {
  subject
  text
}
    `, {"fragmentName":"MessageWords"}) as unknown as TypedDocumentString<MessageWordsFragment, unknown>;
export const PreviewFragmentDoc = new TypedDocumentString(`
    fragment Preview on RequestPreview {
  to
  obstacle
  obstacleText
  canSend
  content {
    ...MessageWords
  }
}
    fragment MessageWords on MessageContent {
  subject
  text
}`, {"fragmentName":"Preview"}) as unknown as TypedDocumentString<PreviewFragment, unknown>;
export const MessageFragmentDoc = new TypedDocumentString(`
    fragment Message on Message {
  id
  kind
  status
  taxpayerId
  taxYear
  clientName
  to
  lastOutcome
  nextAttemptAt
  sentAt
  createdAt
  content {
    ...MessageWords
  }
}
    fragment MessageWords on MessageContent {
  subject
  text
}`, {"fragmentName":"Message"}) as unknown as TypedDocumentString<MessageFragment, unknown>;
export const ExplainedFragmentDoc = new TypedDocumentString(`
    fragment Explained on Condition {
  text
  words
  derivedFacts {
    words
    fact {
      id
      label
    }
  }
}
    `, {"fragmentName":"Explained"}) as unknown as TypedDocumentString<ExplainedFragment, unknown>;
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
  neededWhen {
    ...Explained
  }
  neededUnless {
    ...Explained
  }
  conditionalBoxes {
    when {
      ...Explained
    }
    boxes {
      ...Box
    }
  }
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
    fragment Explained on Condition {
  text
  words
  derivedFacts {
    words
    fact {
      id
      label
    }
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
  ready
  waitingOn
  staffTaskCount
  clientTaskCount
  schedulesRequired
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
export const FigureFragmentDoc = new TypedDocumentString(`
    fragment Figure on DocumentValue {
  boxId
  amount
  page
  box {
    label
  }
}
    `, {"fragmentName":"Figure"}) as unknown as TypedDocumentString<FigureFragment, unknown>;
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
  remarks
  proposedReading {
    kind {
      label
    }
    source {
      ...SourceName
    }
    statedTaxYear
    date
    periodStart
    periodEnd
    values {
      ...Figure
    }
  }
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
    ...Figure
  }
}
    fragment Figure on DocumentValue {
  boxId
  amount
  page
  box {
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
}`, {"fragmentName":"ReviewedDocument"}) as unknown as TypedDocumentString<ReviewedDocumentFragment, unknown>;
export const OpenQuestionFragmentDoc = new TypedDocumentString(`
    fragment OpenQuestion on OpenQuestion {
  id
  cause
  text
  suggestion
  fact {
    type
  }
  choices {
    value
    label
  }
}
    `, {"fragmentName":"OpenQuestion"}) as unknown as TypedDocumentString<OpenQuestionFragment, unknown>;
export const TaskFragmentDoc = new TypedDocumentString(`
    fragment Task on Task {
  id
  owner
  cause
  text
  questionId
  requirement {
    id
  }
  question {
    ...OpenQuestion
  }
  document {
    id
  }
  discrepancy {
    id
  }
}
    fragment OpenQuestion on OpenQuestion {
  id
  cause
  text
  suggestion
  fact {
    type
  }
  choices {
    value
    label
  }
}`, {"fragmentName":"Task"}) as unknown as TypedDocumentString<TaskFragment, unknown>;
export const DiscrepancyFragmentDoc = new TypedDocumentString(`
    fragment Discrepancy on Discrepancy {
  id
  cause
  state
  text
  stated
  compared
  whole
  ways
  suggestedQuestion
  question
  answer
  reason
  settledBy
  documents {
    id
    issuer
  }
}
    `, {"fragmentName":"Discrepancy"}) as unknown as TypedDocumentString<DiscrepancyFragment, unknown>;
export const StaffQuestionFragmentDoc = new TypedDocumentString(`
    fragment StaffQuestion on Question {
  id
  text
  help
  answerType
  required
  answered
  answer
  notSure
  answeredBy
  lastYear
  parentId
  needsSource
  choices {
    value
    label
  }
  adds {
    incomeType
    label
    nameQuestion
  }
}
    `, {"fragmentName":"StaffQuestion"}) as unknown as TypedDocumentString<StaffQuestionFragment, unknown>;
export const QuestionnaireFragmentDoc = new TypedDocumentString(`
    fragment Questionnaire on Questionnaire {
  confirmed
  confirmedOn
  confirmation
  canConfirm
  unansweredCount
  sections {
    id
    title
    sourceId
    removable
    questions {
      ...StaffQuestion
    }
  }
}
    fragment StaffQuestion on Question {
  id
  text
  help
  answerType
  required
  answered
  answer
  notSure
  answeredBy
  lastYear
  parentId
  needsSource
  choices {
    value
    label
  }
  adds {
    incomeType
    label
    nameQuestion
  }
}`, {"fragmentName":"Questionnaire"}) as unknown as TypedDocumentString<QuestionnaireFragment, unknown>;
export const ClientDetailsFragmentDoc = new TypedDocumentString(`
    fragment ClientDetails on CaseFile {
  salutation
  email
  phone
  name
  address
  utr
  niNumber
}
    `, {"fragmentName":"ClientDetails"}) as unknown as TypedDocumentString<ClientDetailsFragment, unknown>;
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
    locked
    proposedReading {
      by
    }
    downloadEndpoint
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
  explanation
  item {
    role
    why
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
    locked
    proposedReading {
      by
    }
    downloadEndpoint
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
export const RequestFragmentDoc = new TypedDocumentString(`
    fragment Request on ClientRequest {
  subject
  text
  html
}
    `, {"fragmentName":"Request"}) as unknown as TypedDocumentString<RequestFragment, unknown>;
export const ReportFragmentDoc = new TypedDocumentString(`
    fragment Report on Report {
  overallStatus
  evidencePackEndpoint
  readiness {
    ready
    waitingOn
    tasks {
      ...Task
    }
  }
  discrepancies {
    ...Discrepancy
  }
  questionnaire {
    ...Questionnaire
  }
  caseFile {
    ...ClientDetails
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
    }
    outcome
    explanation
    grounds {
      source {
        ...SourceName
      }
      clauses {
        text
        figures
        result
      }
    }
  }
  openQuestions {
    askedAt
  }
  assumptions {
    cause
    text: plainText
  }
  request {
    ...Request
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
    fragment ClientDetails on CaseFile {
  salutation
  email
  phone
  name
  address
  utr
  niNumber
}
fragment Questionnaire on Questionnaire {
  confirmed
  confirmedOn
  confirmation
  canConfirm
  unansweredCount
  sections {
    id
    title
    sourceId
    removable
    questions {
      ...StaffQuestion
    }
  }
}
fragment StaffQuestion on Question {
  id
  text
  help
  answerType
  required
  answered
  answer
  notSure
  answeredBy
  lastYear
  parentId
  needsSource
  choices {
    value
    label
  }
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Task on Task {
  id
  owner
  cause
  text
  questionId
  requirement {
    id
  }
  question {
    ...OpenQuestion
  }
  document {
    id
  }
  discrepancy {
    id
  }
}
fragment Discrepancy on Discrepancy {
  id
  cause
  state
  text
  stated
  compared
  whole
  ways
  suggestedQuestion
  question
  answer
  reason
  settledBy
  documents {
    id
    issuer
  }
}
fragment Requirement on Requirement {
  id
  status
  waived
  reason: plainReason
  explanation
  item {
    role
    why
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
    locked
    proposedReading {
      by
    }
    downloadEndpoint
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
  fact {
    type
  }
  choices {
    value
    label
  }
}
fragment Request on ClientRequest {
  subject
  text
  html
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
    subscription CoverageChanged($taxYear: TaxYear, $taxpayerId: ID) {
  coverageChanged(taxYear: $taxYear, taxpayerId: $taxpayerId) {
    id
  }
}
    `) as unknown as TypedDocumentString<CoverageChangedSubscription, CoverageChangedSubscriptionVariables>;
export const ActivityAddedDocument = new TypedDocumentString(`
    subscription ActivityAdded($taxYear: TaxYear, $taxpayerId: ID) {
  activityAdded(taxYear: $taxYear, taxpayerId: $taxpayerId) {
    id
  }
}
    `) as unknown as TypedDocumentString<ActivityAddedSubscription, ActivityAddedSubscriptionVariables>;
export const ClientLinksDocument = new TypedDocumentString(`
    query ClientLinks($taxpayerId: ID!) {
  clientLinks(taxpayerId: $taxpayerId) {
    id
    taxYear
    status
    createdAt
    expiresAt
    openedAt
  }
}
    `) as unknown as TypedDocumentString<ClientLinksQuery, ClientLinksQueryVariables>;
export const CreateClientLinkDocument = new TypedDocumentString(`
    mutation CreateClientLink($taxpayerId: ID!, $taxYear: TaxYear!) {
  payload: createClientLink(taxpayerId: $taxpayerId, taxYear: $taxYear) {
    issued {
      url
      link {
        id
      }
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<CreateClientLinkMutation, CreateClientLinkMutationVariables>;
export const RevokeClientLinksDocument = new TypedDocumentString(`
    mutation RevokeClientLinks($taxpayerId: ID!, $linkId: ID) {
  payload: revokeClientLinks(taxpayerId: $taxpayerId, linkId: $linkId) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RevokeClientLinksMutation, RevokeClientLinksMutationVariables>;
export const AddTaxpayerDocument = new TypedDocumentString(`
    mutation AddTaxpayer($input: AddTaxpayerInput!) {
  payload: addTaxpayer(input: $input) {
    changed
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AddTaxpayerMutation, AddTaxpayerMutationVariables>;
export const UpdateTaxpayerDocument = new TypedDocumentString(`
    mutation UpdateTaxpayer($input: UpdateTaxpayerInput!) {
  payload: updateTaxpayer(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateTaxpayerMutation, UpdateTaxpayerMutationVariables>;
export const RollForwardDocument = new TypedDocumentString(`
    mutation RollForward($input: RollForwardInput!) {
  payload: rollForward(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RollForwardMutation, RollForwardMutationVariables>;
export const TaxpayerYearsDocument = new TypedDocumentString(`
    query TaxpayerYears($taxpayerId: ID!) {
  taxpayer(id: $taxpayerId) {
    taxYears
  }
}
    `) as unknown as TypedDocumentString<TaxpayerYearsQuery, TaxpayerYearsQueryVariables>;
export const HistoryDocument = new TypedDocumentString(`
    query History($taxpayerId: ID!, $taxYear: TaxYear!) {
  policy(taxYear: $taxYear) {
    documentKinds {
      id
      label
    }
    facts {
      id
      label
    }
    boxes {
      id
      label
    }
    sourceTypes {
      id
      label
    }
    incomeTypes {
      id
      label
    }
    expenseCategories {
      id
      label
    }
  }
  taxpayer(id: $taxpayerId) {
    caseFile(taxYear: $taxYear) {
      sources {
        ...SourceName
      }
      income {
        id
        type
        source {
          id
        }
      }
      expenses {
        id
        category
        source {
          id
        }
      }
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
}
fragment SourceName on Source {
  id
  name
  implied
  type {
    label
  }
}`) as unknown as TypedDocumentString<HistoryQuery, HistoryQueryVariables>;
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
  refusedCsv
  clients {
    taxpayerId
    taxYear
    name
    outcome
  }
  rows(outcomes: [REFUSED], first: 100) {
    file
    sheet
    row
    taxpayerId
    needsConfirmation
    faults {
      cell
      column
      message
    }
  }
}`) as unknown as TypedDocumentString<ImportRecordsMutation, ImportRecordsMutationVariables>;
export const PracticeSettingsDocument = new TypedDocumentString(`
    query PracticeSettings {
  caller {
    scopes
  }
  practice {
    name
    replyTo
    chase {
      enabled
      firstRequestYears
      intervalDays
      mostReminders
      stopAtCutOff
      weekdays
      startHour
      endHour
      closedDays
    }
  }
}
    `) as unknown as TypedDocumentString<PracticeSettingsQuery, PracticeSettingsQueryVariables>;
export const SetPracticeDocument = new TypedDocumentString(`
    mutation SetPractice($input: SetPracticeInput!) {
  payload: setPractice(input: $input) {
    userErrors {
      code
      message
      field
    }
  }
}
    `) as unknown as TypedDocumentString<SetPracticeMutation, SetPracticeMutationVariables>;
export const ClientChaseDocument = new TypedDocumentString(`
    query ClientChase($taxpayerId: ID!, $taxYear: TaxYear!) {
  chase(taxpayerId: $taxpayerId, taxYear: $taxYear) {
    state
    stateText
    nextKind
    nextOn
    remindersSent
    pausedBy
    pausedUntil
  }
}
    `) as unknown as TypedDocumentString<ClientChaseQuery, ClientChaseQueryVariables>;
export const PauseChaseDocument = new TypedDocumentString(`
    mutation PauseChase($taxpayerId: ID!, $taxYear: TaxYear!, $lastDay: Date) {
  payload: pauseChase(
    taxpayerId: $taxpayerId
    taxYear: $taxYear
    lastDay: $lastDay
  ) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<PauseChaseMutation, PauseChaseMutationVariables>;
export const ResumeChaseDocument = new TypedDocumentString(`
    mutation ResumeChase($taxpayerId: ID!, $taxYear: TaxYear!) {
  payload: resumeChase(taxpayerId: $taxpayerId, taxYear: $taxYear) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ResumeChaseMutation, ResumeChaseMutationVariables>;
export const InboxDocument = new TypedDocumentString(`
    query Inbox($status: [InboxStatus!], $taxpayerId: ID, $taxYear: TaxYear, $after: String) {
  inbox(
    status: $status
    taxpayerId: $taxpayerId
    taxYear: $taxYear
    after: $after
  ) {
    nodes {
      ...ReceivedMail
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment ReceivedMail on ReceivedMail {
  id
  status
  reason
  reasonText
  taxpayerId
  taxYear
  clientName
  from
  fromName
  subject
  text
  downloadEndpoint
  receivedAt
  attachments {
    name
    documentIds
    problem
  }
}`) as unknown as TypedDocumentString<InboxQuery, InboxQueryVariables>;
export const ClientsToAssignDocument = new TypedDocumentString(`
    query ClientsToAssign($taxYear: TaxYear!, $search: String) {
  taxpayers(taxYear: $taxYear, search: $search, first: 8) {
    nodes {
      id
      name
    }
  }
}
    `) as unknown as TypedDocumentString<ClientsToAssignQuery, ClientsToAssignQueryVariables>;
export const AssignMailDocument = new TypedDocumentString(`
    mutation AssignMail($id: ID!, $taxpayerId: ID!, $taxYear: TaxYear!) {
  payload: assignMail(id: $id, taxpayerId: $taxpayerId, taxYear: $taxYear) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AssignMailMutation, AssignMailMutationVariables>;
export const DismissMailDocument = new TypedDocumentString(`
    mutation DismissMail($id: ID!) {
  payload: dismissMail(id: $id) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<DismissMailMutation, DismissMailMutationVariables>;
export const RestoreMailDocument = new TypedDocumentString(`
    mutation RestoreMail($id: ID!) {
  payload: restoreMail(id: $id) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RestoreMailMutation, RestoreMailMutationVariables>;
export const ActivityDocument = new TypedDocumentString(`
    query Activity($taxpayerId: ID, $taxYear: TaxYear, $after: String) {
  activity(taxpayerId: $taxpayerId, taxYear: $taxYear, after: $after) {
    nodes {
      id
      kind
      action
      taxpayerId
      taxYear
      clientName
      by
      occurredAt
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<ActivityQuery, ActivityQueryVariables>;
export const MailStatusDocument = new TypedDocumentString(`
    query MailStatus {
  mailStatus {
    sends
    receives
    problems
    inboxWaiting
    held: messageCount(status: [HELD])
    failed: messageCount(status: [FAILED])
    stuck: messageCount(status: [FAILED, BOUNCED, UNCERTAIN])
    pending: messageCount(status: [PENDING])
  }
}
    `) as unknown as TypedDocumentString<MailStatusQuery, MailStatusQueryVariables>;
export const RequestPreviewDocument = new TypedDocumentString(`
    query RequestPreview($taxpayerId: ID!, $taxYear: TaxYear!) {
  requestPreview(taxpayerId: $taxpayerId, taxYear: $taxYear) {
    ...Preview
  }
}
    fragment MessageWords on MessageContent {
  subject
  text
}
fragment Preview on RequestPreview {
  to
  obstacle
  obstacleText
  canSend
  content {
    ...MessageWords
  }
}`) as unknown as TypedDocumentString<RequestPreviewQuery, RequestPreviewQueryVariables>;
export const SetEmailDocument = new TypedDocumentString(`
    mutation SetEmail($taxpayerId: ID!, $taxYear: TaxYear!, $email: String) {
  payload: updateTaxpayer(
    input: {taxpayerId: $taxpayerId, taxYear: $taxYear, email: $email}
  ) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<SetEmailMutation, SetEmailMutationVariables>;
export const SendRequestDocument = new TypedDocumentString(`
    mutation SendRequest($taxpayerId: ID!, $taxYear: TaxYear!, $anyway: Boolean!) {
  payload: sendRequest(
    taxpayerId: $taxpayerId
    taxYear: $taxYear
    anyway: $anyway
  ) {
    message {
      status
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<SendRequestMutation, SendRequestMutationVariables>;
export const MailingPreviewDocument = new TypedDocumentString(`
    query MailingPreview($taxYear: TaxYear!, $filter: PortfolioFilter) {
  mailingPreview(taxYear: $taxYear, filter: $filter) {
    count
    sample {
      ...Preview
    }
    skipped {
      obstacleText
      count
      examples {
        taxpayerId
        clientName
      }
    }
  }
}
    fragment MessageWords on MessageContent {
  subject
  text
}
fragment Preview on RequestPreview {
  to
  obstacle
  obstacleText
  canSend
  content {
    ...MessageWords
  }
}`) as unknown as TypedDocumentString<MailingPreviewQuery, MailingPreviewQueryVariables>;
export const SendRequestsDocument = new TypedDocumentString(`
    mutation SendRequests($taxYear: TaxYear!, $filter: PortfolioFilter) {
  payload: sendRequests(taxYear: $taxYear, filter: $filter) {
    mailing {
      count
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<SendRequestsMutation, SendRequestsMutationVariables>;
export const OutboxDocument = new TypedDocumentString(`
    query Outbox($status: [MessageStatus!], $taxpayerId: ID, $taxYear: TaxYear, $after: String) {
  outbox(
    status: $status
    taxpayerId: $taxpayerId
    taxYear: $taxYear
    after: $after
  ) {
    nodes {
      ...Message
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment MessageWords on MessageContent {
  subject
  text
}
fragment Message on Message {
  id
  kind
  status
  taxpayerId
  taxYear
  clientName
  to
  lastOutcome
  nextAttemptAt
  sentAt
  createdAt
  content {
    ...MessageWords
  }
}`) as unknown as TypedDocumentString<OutboxQuery, OutboxQueryVariables>;
export const DownloadMessageDocument = new TypedDocumentString(`
    mutation DownloadMessage($id: ID!) {
  payload: downloadMessage(id: $id) {
    file {
      fileName
      eml
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<DownloadMessageMutation, DownloadMessageMutationVariables>;
export const MarkMessageSentDocument = new TypedDocumentString(`
    mutation MarkMessageSent($id: ID!) {
  payload: markMessageSent(id: $id) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<MarkMessageSentMutation, MarkMessageSentMutationVariables>;
export const CancelMessageDocument = new TypedDocumentString(`
    mutation CancelMessage($id: ID!) {
  payload: cancelMessage(id: $id) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<CancelMessageMutation, CancelMessageMutationVariables>;
export const RetryMessageDocument = new TypedDocumentString(`
    mutation RetryMessage($id: ID!) {
  payload: retryMessage(id: $id) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RetryMessageMutation, RetryMessageMutationVariables>;
export const RetryMessagesDocument = new TypedDocumentString(`
    mutation RetryMessages($status: UnsentStatus!) {
  payload: retryMessages(status: $status) {
    queued
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RetryMessagesMutation, RetryMessagesMutationVariables>;
export const PolicyOverviewDocument = new TypedDocumentString(`
    query PolicyOverview($taxYear: TaxYear!) {
  policyStatus {
    loadedAt
    flags
    warnings {
      text
    }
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
    thresholds {
      minOcrConfidence
      minExtractConfidence
      conflictTolerance
      maxHoleDays
      amountTolerance
      amountTolerancePercent
      leastPartOfLastYear
      legibleFrom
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
      }
      neededWhen {
        ...Explained
      }
      neededUnless {
        ...Explained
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
  neededWhen {
    ...Explained
  }
  neededUnless {
    ...Explained
  }
  conditionalBoxes {
    when {
      ...Explained
    }
    boxes {
      ...Box
    }
  }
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
fragment Explained on Condition {
  text
  words
  derivedFacts {
    words
    fact {
      id
      label
    }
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
    }
    readiness {
      ready
      waitingOnClient
      waitingOnStaff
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
      missing
      item {
        kind {
          label
        }
        schedule {
          id
        }
      }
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
    query Clients($taxYear: TaxYear!, $filter: PortfolioFilter!, $orderBy: PortfolioOrder!, $after: String) {
  portfolio(taxYear: $taxYear, maxAgeSeconds: 300) {
    clients(filter: $filter, orderBy: $orderBy, first: 50, after: $after) {
      totalCount
      offset
      previousCursor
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
  ready
  waitingOn
  staffTaskCount
  clientTaskCount
  schedulesRequired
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
export const ClientsCsvDocument = new TypedDocumentString(`
    query ClientsCsv($taxYear: TaxYear!, $filter: PortfolioFilter!, $orderBy: PortfolioOrder!) {
  portfolio(taxYear: $taxYear, maxAgeSeconds: 300) {
    clientsCsv(filter: $filter, orderBy: $orderBy)
  }
}
    `) as unknown as TypedDocumentString<ClientsCsvQuery, ClientsCsvQueryVariables>;
export const AnswerQuestionnaireDocument = new TypedDocumentString(`
    mutation AnswerQuestionnaire($input: AnswerQuestionnaireInput!) {
  payload: answerQuestionnaire(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AnswerQuestionnaireMutation, AnswerQuestionnaireMutationVariables>;
export const AddIncomeSourceDocument = new TypedDocumentString(`
    mutation AddIncomeSource($input: AddIncomeSourceInput!) {
  payload: addIncomeSource(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AddIncomeSourceMutation, AddIncomeSourceMutationVariables>;
export const RemoveIncomeSourceDocument = new TypedDocumentString(`
    mutation RemoveIncomeSource($input: RemoveIncomeSourceInput!) {
  payload: removeIncomeSource(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<RemoveIncomeSourceMutation, RemoveIncomeSourceMutationVariables>;
export const DeclareNoIncomeDocument = new TypedDocumentString(`
    mutation DeclareNoIncome($input: DeclareNoIncomeInput!) {
  payload: declareNoIncome(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<DeclareNoIncomeMutation, DeclareNoIncomeMutationVariables>;
export const ConfirmYearDocument = new TypedDocumentString(`
    mutation ConfirmYear($input: ConfirmYearInput!) {
  payload: confirmYear(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ConfirmYearMutation, ConfirmYearMutationVariables>;
export const AcceptAnswerDocument = new TypedDocumentString(`
    mutation AcceptAnswer($input: AcceptAnswerInput!) {
  payload: acceptAnswer(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AcceptAnswerMutation, AcceptAnswerMutationVariables>;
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
  remarks
  proposedReading {
    kind {
      label
    }
    source {
      ...SourceName
    }
    statedTaxYear
    date
    periodStart
    periodEnd
    values {
      ...Figure
    }
  }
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
    ...Figure
  }
}
fragment Figure on DocumentValue {
  boxId
  amount
  page
  box {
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
export const AcceptReadingDocument = new TypedDocumentString(`
    mutation AcceptReading($input: AcceptReadingInput!) {
  payload: acceptReading(input: $input) {
    review {
      lacking
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AcceptReadingMutation, AcceptReadingMutationVariables>;
export const DeclineReadingDocument = new TypedDocumentString(`
    mutation DeclineReading($input: DeclineReadingInput!) {
  payload: declineReading(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<DeclineReadingMutation, DeclineReadingMutationVariables>;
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
export const SettleDiscrepancyDocument = new TypedDocumentString(`
    mutation SettleDiscrepancy($input: SettleDiscrepancyInput!) {
  payload: settleDiscrepancy(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<SettleDiscrepancyMutation, SettleDiscrepancyMutationVariables>;
export const ReopenDiscrepancyDocument = new TypedDocumentString(`
    mutation ReopenDiscrepancy($input: ReopenDiscrepancyInput!) {
  payload: reopenDiscrepancy(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ReopenDiscrepancyMutation, ReopenDiscrepancyMutationVariables>;
export const ReplyToDiscrepancyDocument = new TypedDocumentString(`
    mutation ReplyToDiscrepancy($input: ReplyToDiscrepancyInput!) {
  payload: replyToDiscrepancy(input: $input) {
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<ReplyToDiscrepancyMutation, ReplyToDiscrepancyMutationVariables>;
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
    request {
      ...Request
    }
    userErrors {
      code
      message
    }
  }
}
    fragment Request on ClientRequest {
  subject
  text
  html
}`) as unknown as TypedDocumentString<AskClientMutation, AskClientMutationVariables>;
export const CoverageDocument = new TypedDocumentString(`
    query Coverage($taxpayerId: ID!, $taxYear: TaxYear!) {
  coverage(taxpayerId: $taxpayerId, taxYear: $taxYear) {
    ...Report
  }
}
    fragment ClientDetails on CaseFile {
  salutation
  email
  phone
  name
  address
  utr
  niNumber
}
fragment Questionnaire on Questionnaire {
  confirmed
  confirmedOn
  confirmation
  canConfirm
  unansweredCount
  sections {
    id
    title
    sourceId
    removable
    questions {
      ...StaffQuestion
    }
  }
}
fragment StaffQuestion on Question {
  id
  text
  help
  answerType
  required
  answered
  answer
  notSure
  answeredBy
  lastYear
  parentId
  needsSource
  choices {
    value
    label
  }
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Task on Task {
  id
  owner
  cause
  text
  questionId
  requirement {
    id
  }
  question {
    ...OpenQuestion
  }
  document {
    id
  }
  discrepancy {
    id
  }
}
fragment Discrepancy on Discrepancy {
  id
  cause
  state
  text
  stated
  compared
  whole
  ways
  suggestedQuestion
  question
  answer
  reason
  settledBy
  documents {
    id
    issuer
  }
}
fragment Report on Report {
  overallStatus
  evidencePackEndpoint
  readiness {
    ready
    waitingOn
    tasks {
      ...Task
    }
  }
  discrepancies {
    ...Discrepancy
  }
  questionnaire {
    ...Questionnaire
  }
  caseFile {
    ...ClientDetails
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
    }
    outcome
    explanation
    grounds {
      source {
        ...SourceName
      }
      clauses {
        text
        figures
        result
      }
    }
  }
  openQuestions {
    askedAt
  }
  assumptions {
    cause
    text: plainText
  }
  request {
    ...Request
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
  explanation
  item {
    role
    why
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
    locked
    proposedReading {
      by
    }
    downloadEndpoint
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
  fact {
    type
  }
  choices {
    value
    label
  }
}
fragment Request on ClientRequest {
  subject
  text
  html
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
export const UploadDocumentDocument = new TypedDocumentString(`
    mutation UploadDocument($input: UploadDocumentInput!) {
  payload: uploadDocument(input: $input) {
    upload {
      documents {
        duplicate
        doubts
        document {
          id
        }
      }
      skipped {
        name
        reason
      }
    }
    userErrors {
      code
      message
    }
  }
}
    `) as unknown as TypedDocumentString<UploadDocumentMutation, UploadDocumentMutationVariables>;