import { otherYearOf } from '../../coverage/documents/placement.js'
import type { Report } from '../../coverage/report.js'
import { whatWentWrong } from '../../coverage/wording/gap-text.js'
import { phrasesOf } from '../../coverage/wording/phrases.js'
import type { Skipped } from '../../intake/containers/unpack.js'
import type { Policy } from '../../policy/policy.js'
import { fill } from '../../policy/template.js'
import type { UploadedPaper } from '../intake/upload-document.js'

/** What came of one paper, in the client's words. */
export interface Receipt {
  readonly outcome: 'accepted' | 'checking' | 'locked' | 'not_used'
  readonly text: string
}

type Template = keyof Policy['definition']['receipt_templates']

/** The client can mend these doubts at once, so they are told. The rest are for staff. */
const FOR_THE_CLIENT = ['damaged', 'blank_form', 'other_taxpayer'] as const

export function receiptFor(report: Report, { document, doubts, duplicate }: UploadedPaper): Receipt {
  const { policy, findings, requirements, readiness } = report
  const say = phrasesOf(policy)
  const isIt = (each: { readonly document?: { readonly doc_id: string } }) =>
    each.document?.doc_id === document.doc_id
  const cause = findings.find(isIt)?.cause
  const met = requirements.filter((each) => each.findings.some((finding) => finding.counted && isIt(finding)))
  const [source, ...otherSources] = new Set(met.map((each) => each.source))
  const sentYear = cause === 'wrong_year' ? otherYearOf(policy, document) : ''
  const values = {
    sent: say.kindOf(document),
    source: otherSources.length > 0 ? '' : say.ofSource(source),
    sent_year: sentYear,
    tax_year: policy.taxYear,
    message: document.rejection_message ?? '',
  }
  const receipt = (outcome: Receipt['outcome'], ...templates: Template[]): Receipt => ({
    outcome,
    text: templates.map((each) => fill(policy.definition.receipt_templates[each], values)).join(' '),
  })

  if (cause === 'rejected') return receipt('not_used', 'rejected')
  if (!document.verified_by) {
    if (document.problem === 'locked') return receipt('locked', 'locked')
    const doubt = FOR_THE_CLIENT.find((each) => doubts.includes(each))
    if (doubt) return receipt('not_used', doubt)
    if (cause === 'unknown_kind' && doubts.includes('illegible')) return receipt('not_used', 'illegible')
  }
  if (cause === 'wrong_year') {
    const isLastYear = Number.parseInt(sentYear, 10) === Number.parseInt(policy.taxYear, 10) - 1
    const isWanted = readiness.tasks.some(
      ({ owner, requirement }) =>
        owner === 'client' && requirement?.kinds.some(({ id }) => id === document.kind),
    )
    return receipt(
      'not_used',
      isLastYear ? 'last_year' : 'other_year',
      isWanted ? 'still_wanted' : 'not_wanted',
    )
  }
  if (cause === 'outside_period') return receipt('not_used', 'other_dates')
  const { requirement } = readiness.tasks.find((task) => task.cause === 'resend_paper' && isIt(task)) ?? {}
  const failed = requirement?.findings.find(isIt)
  if (requirement && failed) return { outcome: 'not_used', text: whatWentWrong(policy, requirement, failed) }

  if (cause === 'unknown_kind') return receipt('checking', 'unsorted')
  if (cause === 'duplicate' || cause === 'superseded') return receipt('accepted', 'duplicate')
  if (met.length === 0) return receipt('checking', 'not_on_list')
  if (cause !== 'verified') return receipt('checking', 'checking')
  return receipt('accepted', duplicate ? 'duplicate' : 'accepted')
}

/** Says why one file of an archive or a message was left out. */
export function skippedReceipt({ definition }: Policy, { name, reason }: Skipped): Receipt {
  return {
    outcome: 'not_used',
    text: fill(definition.receipt_templates.skipped, { file_name: name, reason }),
  }
}
