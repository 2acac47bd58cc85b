import type { Scope } from '../../src/service/caller.js'
import { fileForm } from '../kit/documents/forms.js'

export interface Access {
  /** `open` needs no credentials, `signed-in` no scope, and `link` a client's link and nothing else. */
  readonly needs: Scope | 'signed-in' | 'open' | 'link'
  /** Of the callers who are tied to a taxpayer, those let in: any, the one tied to T-001, or none. */
  readonly tied: 'any' | 'own' | 'none'
  /** For a root field, its arguments and selection. For a route, its query string or whole path. */
  readonly send?: string
  readonly body?: unknown
}

const row = (tied: Access['tied']) => (needs: Access['needs'], send?: string, body?: unknown) => ({
  tied,
  needs,
  send,
  body,
})
const [anyone, ownOrStaff, staff] = [row('any'), row('own'), row('none')]

const KEY = 'taxpayerId: "T-001", taxYear: "2024-25"'
const REST_KEY = { taxpayer_id: 'T-001', tax_year: '2024-25' }
const KEY_QUERY = new URLSearchParams(REST_KEY)
const FILE = '{ base64: "" }'
const GAP = { schedule_id: 'SA102', evidence_id: 'P60' }
const ERRORS = '{ userErrors { code message } }'
const WAIVER = 'gapId: "none", ground: DOES_NOT_APPLY, reason: "A test"'

const casework = (fields = '', who = staff) => who('write', `(input: { ${KEY} ${fields} }) ${ERRORS}`)

/**
 * Who may use each GraphQL root field and each route. Each is sent, as every kind of caller, to a
 * practice in which T-001 is `EMPLOYEE`. It need not succeed: only get past authorisation.
 */
export const ACCESS: Record<string, Access> = {
  'Query.caller': anyone('signed-in', '{ who }'),
  'Mutation.signOut': anyone('signed-in'),
  'Mutation.endSessions': staff('admin', '(who: "nobody")'),
  'Query.policy': anyone('read', '(taxYear: "2024-25") { version }'),
  'Query.policies': anyone('read', '{ version }'),
  'Query.policyStatus': staff('read', '{ flags }'),
  'Query.policyValidation': staff('read', '{ ok }'),
  'Query.policyTest': staff('read', '{ ok }'),
  'Query.policyVersions': staff('read', '{ nodes { hash } }'),
  'Query.policyDiff': staff('read', '(from: { taxYear: "2024-25" }, to: { taxYear: "2025-26" }) { id }'),
  'Query.policyImpact': staff('read', '(taxYear: "2024-25", draft: "version: draft") { checked }'),
  'Query.whatIf': ownOrStaff('read', `(${KEY}) { after }`),
  'Mutation.reloadPolicy': staff('admin', ERRORS),

  'Query.coverage': ownOrStaff('read', `(${KEY}) { sources { name } }`),
  'Query.taxpayer': ownOrStaff('read', '(id: "T-001") { name }'),
  'Query.taxpayers': staff('read', '{ nodes { name } }'),
  'Mutation.clarify': ownOrStaff('write', `(input: { ${KEY}, gapId: "SA102/P60" }) { question { text } }`),

  'Query.portfolio': staff('read', '(taxYear: "2024-25") { clients { nodes { name } } }'),
  'Mutation.askClient': ownOrStaff('write', `(input: { ${KEY} }) { request { text } }`),

  'Query.clientLinks': staff('read', '(taxpayerId: "T-001") { id }'),
  'Mutation.createClientLink': staff('write', `(taxpayerId: "none", taxYear: "2024-25") ${ERRORS}`),
  'Mutation.revokeClientLinks': staff('write', `(taxpayerId: "T-001") ${ERRORS}`),

  'Mutation.uploadDocument': ownOrStaff(
    'write',
    `(input: { ${KEY}, kind: "None", file: ${FILE} }) ${ERRORS}`,
  ),
  'Mutation.importRecords': staff('write', `(input: { files: [${FILE}] }) ${ERRORS}`),
  'Query.importTemplates': anyone('signed-in', '{ name }'),
  'POST /v1/ingest/upload': ownOrStaff('write', `?tag=P60&taxpayer_id=T-001&tax_year=2019-20`, fileForm('')),
  'GET /v1/ingest/download': ownOrStaff('read', `?doc_id=none&${KEY_QUERY}`),
  'POST /v1/ingest/import': staff('write', '?tax_year=2019-20', fileForm('')),
  'GET /v1/ingest/template': anyone('open'),

  'Mutation.addTaxpayer': casework(),
  'Mutation.updateTaxpayer': casework(),
  'Mutation.rollForward': casework(),
  'Mutation.archiveTaxpayer': staff('write', `(id: "none") ${ERRORS}`),
  'Mutation.restoreTaxpayer': staff('write', `(id: "T-001") ${ERRORS}`),
  'Mutation.answerQuestion': casework('questionId: "none", answer: true', ownOrStaff),
  'Mutation.answerQuestionnaire': casework('answers: [{ questionId: "none", value: true }]', ownOrStaff),
  'Mutation.addIncomeSource': casework('incomeType: "none"', ownOrStaff),
  'Mutation.removeIncomeSource': casework('sourceId: "none"', ownOrStaff),
  'Mutation.endSource': casework('sourceId: "none", end: "2024-06-30"', ownOrStaff),
  'Mutation.declareNoIncome': ownOrStaff(
    'write',
    `(input: { taxpayerId: "T-001", taxYear: "2019-20" }) ${ERRORS}`,
  ),
  'Mutation.confirmYear': casework('', ownOrStaff),
  'Mutation.acceptAnswer': casework('questionId: "none"'),
  'Mutation.setSource': casework('sourceId: "none"'),
  'Mutation.removeSource': casework('sourceId: "none"'),
  'Mutation.setIncome': casework('lineId: "none"'),
  'Mutation.removeIncome': casework('lineId: "none"'),
  'Mutation.setExpense': casework('lineId: "none"'),
  'Mutation.removeExpense': casework('lineId: "none"'),
  'Mutation.setDocument': casework('documentId: "none"'),
  'Mutation.assignDocument': casework('documentId: "none", sourceIds: []'),
  'Mutation.verifyDocument': casework('documentId: "none"'),
  'Mutation.rejectDocument': casework('documentId: "none", reason: "A test"'),
  'Mutation.reviewDocument': casework('documentId: "none"'),
  'Mutation.reopenDocument': casework('documentId: "none"'),
  'POST /v1/documents/review': staff('write', '', { ...REST_KEY, doc_id: 'none' }),
  'POST /v1/documents/reject': staff('write', '', { ...REST_KEY, doc_id: 'none', reason: 'A test' }),
  'POST /v1/documents/reopen': staff('write', '', { ...REST_KEY, doc_id: 'none' }),
  'GET /v1/ingest/page': ownOrStaff('read', `?doc_id=none&${KEY_QUERY}`),
  'Mutation.replaceDocument': casework('documentId: "none", replacementId: "none"'),
  'Mutation.proposeReading': casework('documentId: "none", kind: "P60"'),
  'Mutation.acceptReading': casework('documentId: "none"'),
  'Mutation.declineReading': casework('documentId: "none"'),
  'Mutation.removeDocument': casework('documentId: "none"'),
  'Mutation.settleDiscrepancy': casework('discrepancyId: "none", way: ASK_CLIENT'),
  'Mutation.reopenDiscrepancy': casework('discrepancyId: "none"'),
  'Mutation.replyToDiscrepancy': casework('discrepancyId: "none", answer: "A test"', ownOrStaff),
  'Mutation.waiveRequirement': casework(WAIVER),
  'Mutation.proposeWaiver': casework(WAIVER, ownOrStaff),
  'Mutation.approveWaiver': casework('waiverId: "none"'),
  'Mutation.removeWaiver': casework('waiverId: "none"'),

  'Query.auditEntries': staff('read', '{ nodes { replay { sources { name } } } }'),
  'Query.auditEntry': staff('read', '(id: "1") { replay { sources { name } } }'),

  'Query.apiKeys': staff('admin', '{ nodes { name } }'),
  'Mutation.createApiKey': staff('admin', `(input: { name: "A key", scope: READ }) ${ERRORS}`),
  'Mutation.revokeApiKey': staff('admin', `(id: "none") ${ERRORS}`),

  'Subscription.coverageChanged': ownOrStaff('read', '(taxpayerId: "T-001") { id }'),
  'Mutation.recheckCoverage': staff('write', `(taxpayerIds: ["T-001"]) ${ERRORS}`),
  'Query.activity': staff('read', '{ nodes { clientName } }'),
  'Subscription.activityAdded': staff('read', '{ id }'),
  'Query.practice': staff('read', '{ name }'),
  'Mutation.setPractice': staff('admin', `(input: {}) ${ERRORS}`),
  'Query.mailStatus': staff('read', '{ problems }'),
  'Query.requestPreview': staff('read', `(${KEY}) { to }`),
  'Query.mailingPreview': staff('read', '(taxYear: "2024-25") { count }'),
  'Mutation.sendRequest': staff('write', `(${KEY}) ${ERRORS}`),
  'Mutation.sendRequests': staff('write', `(taxYear: "2024-25") ${ERRORS}`),
  'Query.outbox': staff('read', '{ nodes { to } }'),
  'Mutation.downloadMessage': staff('write', `(id: "none") ${ERRORS}`),
  'Mutation.markMessageSent': staff('write', `(id: "none") ${ERRORS}`),
  'Mutation.cancelMessage': staff('write', `(id: "none") ${ERRORS}`),
  'Mutation.retryMessage': staff('write', `(id: "none") ${ERRORS}`),
  'Mutation.retryMessages': staff('write', `(status: FAILED) ${ERRORS}`),
  'Query.chase': staff('read', `(${KEY}) { state }`),
  'Mutation.pauseChase': staff('write', `(${KEY}) ${ERRORS}`),
  'Mutation.resumeChase': staff('write', `(${KEY}) ${ERRORS}`),
  'Query.inbox': staff('read', '{ nodes { text } }'),
  'Mutation.assignMail': staff('write', `(id: "none", ${KEY}) ${ERRORS}`),
  'Mutation.dismissMail': staff('write', `(id: "none") ${ERRORS}`),
  'Mutation.restoreMail': staff('write', `(id: "none") ${ERRORS}`),
  'GET /v1/mail/received': staff('write', '?id=none'),

  'Query.webhooks': staff('admin', '{ url }'),
  'Mutation.createWebhook': staff('admin', `(url: "not a URL") ${ERRORS}`),
  'Mutation.rotateWebhookSecret': staff('admin', `(id: "none") ${ERRORS}`),
  'Mutation.deleteWebhook': staff('admin', `(id: "none") ${ERRORS}`),
  'Mutation.replayDeliveries': staff('admin', `(webhookId: "none") ${ERRORS}`),

  'POST /graphql': anyone('signed-in', '', { query: '{ __typename }' }),
  'GET /graphql': anyone('signed-in', '?query={__typename}'),
  'POST /graphql/graph': staff('read', '', { query: '{ __typename }' }),
  'GET /graphql/graph': staff('read', '?query={__typename}'),

  'POST /c/graphql': anyone('link', '', { query: '{ checklist { name } }' }),

  'POST /mcp': ownOrStaff('read', '', {
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'CheckDocumentCoverage', arguments: REST_KEY },
  }),

  'POST /v1/coverage/check': ownOrStaff('read', '', REST_KEY),
  'POST /v1/coverage/settle': staff('write', '', { ...REST_KEY, discrepancy_id: 'none', way: 'ask_client' }),
  'POST /v1/coverage/clarify': ownOrStaff('write', '', { gap: GAP, context: REST_KEY }),
  'GET /v1/questionnaire': ownOrStaff('read', `?${KEY_QUERY}`),
  'POST /v1/questionnaire/answers': ownOrStaff('write', '', { ...REST_KEY, answers: [] }),
  'POST /v1/questionnaire/add-source': ownOrStaff('write', '', { ...REST_KEY, income_type: 'none' }),
  'POST /v1/questionnaire/remove-source': ownOrStaff('write', '', { ...REST_KEY, source_id: 'none' }),
  'POST /v1/questionnaire/end-source': ownOrStaff('write', '', {
    ...REST_KEY,
    source_id: 'none',
    end: '2024-06-30',
  }),
  'POST /v1/questionnaire/no-income': ownOrStaff('write', '', { ...REST_KEY, tax_year: '2019-20' }),
  'POST /v1/questionnaire/confirm': ownOrStaff('write', '', REST_KEY),
  'POST /v1/questionnaire/accept-answer': staff('write', '', { ...REST_KEY, question_id: 'none' }),
  'GET /v1/coverage/policy': anyone('read'),
  'GET /v1/coverage/validate': staff('read'),
  'POST /admin/coverage/reload': staff('admin'),

  'GET /v1/coverage/pack': ownOrStaff('read', `?${new URLSearchParams(REST_KEY)}`),
  'GET /v1/coverage/pack-key': anyone('open'),
  'GET /auth/sign-in': anyone('open'),
  'GET /auth/callback': anyone('open'),
  'GET /auth/signed-out': anyone('open'),
  'GET /': anyone('open'),
  'GET /console/{file}': anyone('open', '/console/icon.svg'),
  'GET /c/': anyone('open'),
  'GET /c/assets/{file}': anyone('open', '/c/assets/icon.svg'),
  'GET /openapi.json': anyone('open'),
  'GET /healthz': anyone('open'),
  'GET /readyz': anyone('open'),
  'GET /metrics': anyone('open'),
}
