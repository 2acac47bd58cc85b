/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** What a question takes, besides “not sure”. */
export type AnswerType =
  /** Pounds, as a number. */
  | 'AMOUNT'
  /** The value of one of its `choices`. */
  | 'CHOICE'
  /** A day as `2025-04-05`, or false if it did not happen. */
  | 'DATE'
  /** A number. */
  | 'NUMBER'
  /** A number from 1 to 100. */
  | 'PERCENT'
  /** One line of text. */
  | 'TEXT'
  /** True or false. */
  | 'YES_NO';

/** Why a paper asks nothing more of the client. */
export type PaperState =
  /** It has come, and staff have to look at it. */
  | 'CHECKING'
  /** Staff have agreed to do without it. */
  | 'EXCUSED'
  /** Someone has said that it cannot be sent, and staff have yet to decide. */
  | 'EXCUSE_PROPOSED'
  /** It has come, and will do. */
  | 'RECEIVED';

/** What a file did for the list. */
export type ReceiptOutcome =
  /** It is what was wanted. */
  | 'ACCEPTED'
  /** It is kept for staff to look at, and the client need do nothing. */
  | 'CHECKING'
  /** It needs a password. Send it again with one. */
  | 'LOCKED'
  /** It will not do, and the text says why. */
  | 'NOT_USED';

/** Why a paper cannot be sent. */
export type WaiverGround =
  /** The paper exists, but cannot be had. */
  | 'CANNOT_BE_OBTAINED'
  /** There is no such paper for this client. */
  | 'DOES_NOT_APPLY';

export type ClientQuestionFragment = { id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> };

export type ChecklistFragment = { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } };

export type ChecklistQueryVariables = Exact<{ [key: string]: never; }>;


export type ChecklistQuery = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

export type OpenLinkMutationVariables = Exact<{ [key: string]: never; }>;


export type OpenLinkMutation = { openLink: { expired: boolean, practiceName: string | null } };

export type RenewLinkMutationVariables = Exact<{ [key: string]: never; }>;


export type RenewLinkMutation = { renewLink: boolean };

export type SendPaperMutationVariables = Exact<{
  files: Array<File | { name?: string; base64: string }> | File | { name?: string; base64: string };
  paperId?: string | number | null | undefined;
  password?: string | null | undefined;
}>;


export type SendPaperMutation = { sendPaper: { receipts: Array<{ outcome: ReceiptOutcome, text: string }>, checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } } };

export type ExcusePaperMutationVariables = Exact<{
  paperId: string | number;
  ground: WaiverGround;
  reason: string;
}>;


export type ExcusePaperMutation = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

export type WithdrawExcuseMutationVariables = Exact<{
  paperId: string | number;
}>;


export type WithdrawExcuseMutation = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

export type AnswerMutationVariables = Exact<{
  questionId: string | number;
  value?: boolean | number | string | null | undefined;
  notSure?: boolean | null | undefined;
}>;


export type AnswerMutation = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

export type AddIncomeSourceMutationVariables = Exact<{
  incomeType: string | number;
  name: string;
}>;


export type AddIncomeSourceMutation = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

export type RemoveIncomeSourceMutationVariables = Exact<{
  sourceId: string | number;
}>;


export type RemoveIncomeSourceMutation = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

export type ConfirmYearMutationVariables = Exact<{ [key: string]: never; }>;


export type ConfirmYearMutation = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

export type ReplyToQueryMutationVariables = Exact<{
  queryId: string | number;
  answer: string;
}>;


export type ReplyToQueryMutation = { checklist: { name: string | null, taxYear: string, start: string, end: string, unsortedCount: number, fileNotes: Array<string>, largestFileBytes: number, deadline: { label: string, date: string } | null, wanted: Array<{ id: string, title: string, detail: string | null, again: boolean }>, settled: Array<{ id: string, title: string, state: PaperState, canWithdraw: boolean }>, queries: Array<{ id: string, text: string }>, questionnaire: { confirmed: boolean, confirmation: string, unansweredCount: number, sections: Array<{ id: string, title: string, removableSourceId: string | null, questions: Array<{ id: string, text: string, help: string | null, answerType: AnswerType, required: boolean, answered: boolean, answer: boolean | number | string | null, notSure: boolean, lastYear: boolean | null, needsSource: boolean, choices: Array<{ value: string, label: string }>, adds: Array<{ incomeType: string, label: string, nameQuestion: string }> }> }> } } };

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
export const ClientQuestionFragmentDoc = new TypedDocumentString(`
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
    `, {"fragmentName":"ClientQuestion"}) as unknown as TypedDocumentString<ClientQuestionFragment, unknown>;
export const ChecklistFragmentDoc = new TypedDocumentString(`
    fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}`, {"fragmentName":"Checklist"}) as unknown as TypedDocumentString<ChecklistFragment, unknown>;
export const ChecklistDocument = new TypedDocumentString(`
    query Checklist {
  checklist {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<ChecklistQuery, ChecklistQueryVariables>;
export const OpenLinkDocument = new TypedDocumentString(`
    mutation OpenLink {
  openLink {
    expired
    practiceName
  }
}
    `) as unknown as TypedDocumentString<OpenLinkMutation, OpenLinkMutationVariables>;
export const RenewLinkDocument = new TypedDocumentString(`
    mutation RenewLink {
  renewLink
}
    `) as unknown as TypedDocumentString<RenewLinkMutation, RenewLinkMutationVariables>;
export const SendPaperDocument = new TypedDocumentString(`
    mutation SendPaper($files: [Upload!]!, $paperId: ID, $password: String) {
  sendPaper(files: $files, paperId: $paperId, password: $password) {
    receipts {
      outcome
      text
    }
    checklist {
      ...Checklist
    }
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<SendPaperMutation, SendPaperMutationVariables>;
export const ExcusePaperDocument = new TypedDocumentString(`
    mutation ExcusePaper($paperId: ID!, $ground: WaiverGround!, $reason: String!) {
  checklist: excusePaper(paperId: $paperId, ground: $ground, reason: $reason) {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<ExcusePaperMutation, ExcusePaperMutationVariables>;
export const WithdrawExcuseDocument = new TypedDocumentString(`
    mutation WithdrawExcuse($paperId: ID!) {
  checklist: withdrawExcuse(paperId: $paperId) {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<WithdrawExcuseMutation, WithdrawExcuseMutationVariables>;
export const AnswerDocument = new TypedDocumentString(`
    mutation Answer($questionId: ID!, $value: FactValue, $notSure: Boolean) {
  checklist: answerQuestion(
    questionId: $questionId
    value: $value
    notSure: $notSure
  ) {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<AnswerMutation, AnswerMutationVariables>;
export const AddIncomeSourceDocument = new TypedDocumentString(`
    mutation AddIncomeSource($incomeType: ID!, $name: String!) {
  checklist: addIncomeSource(incomeType: $incomeType, name: $name) {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<AddIncomeSourceMutation, AddIncomeSourceMutationVariables>;
export const RemoveIncomeSourceDocument = new TypedDocumentString(`
    mutation RemoveIncomeSource($sourceId: ID!) {
  checklist: removeIncomeSource(sourceId: $sourceId) {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<RemoveIncomeSourceMutation, RemoveIncomeSourceMutationVariables>;
export const ConfirmYearDocument = new TypedDocumentString(`
    mutation ConfirmYear {
  checklist: confirmYear {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<ConfirmYearMutation, ConfirmYearMutationVariables>;
export const ReplyToQueryDocument = new TypedDocumentString(`
    mutation ReplyToQuery($queryId: ID!, $answer: String!) {
  checklist: replyToQuery(queryId: $queryId, answer: $answer) {
    ...Checklist
  }
}
    fragment ClientQuestion on Question {
  id
  text
  help
  answerType
  choices {
    value
    label
  }
  required
  answered
  answer
  notSure
  lastYear
  needsSource
  adds {
    incomeType
    label
    nameQuestion
  }
}
fragment Checklist on Checklist {
  name
  taxYear
  start
  end
  deadline {
    label
    date
  }
  wanted {
    id
    title
    detail
    again
  }
  settled {
    id
    title
    state
    canWithdraw
  }
  unsortedCount
  fileNotes
  largestFileBytes
  queries {
    id
    text
  }
  questionnaire {
    confirmed
    confirmation
    unansweredCount
    sections {
      id
      title
      removableSourceId
      questions {
        ...ClientQuestion
      }
    }
  }
}`) as unknown as TypedDocumentString<ReplyToQueryMutation, ReplyToQueryMutationVariables>;